package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tempi.core.value.Value;
import org.tempi.process.semantics.Unfolding;
import org.tempi.process.term.Action;
import org.tempi.process.term.Pattern;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;
import org.tempi.process.term.Valuation;

/** Unfolds the calls that no prefix guards, and gives inputs their values. */
final class Instantiator {
    private final Program program;
    private final NodeTable nodes;
    private final Templates templates;
    private final Grounder grounder;
    private final Faults faults;
    private final Int2IntMap heads = new Int2IntOpenHashMap();
    private final Int2IntMap callers = new Int2IntOpenHashMap();
    private final Unfolding<Node.Call> unfolding;

    Instantiator(Program program, NodeTable nodes, Templates templates, Grounder grounder, Faults faults) {
        this.program = program;
        this.nodes = nodes;
        this.templates = templates;
        this.grounder = grounder;
        this.faults = faults;
        unfolding = new Unfolding<>(call -> templates.of(call).body(), this::describe);
    }

    int start(Term term, Valuation empty) {
        return unfolded(grounder.ground(term, empty, Map.of()));
    }

    /** The call that first unfolded to a node, or else the node. */
    int folded(int node) {
        return callers.getOrDefault(node, node);
    }

    private String describe(Node.Call call) {
        return templates.of(call).source() instanceof Term.Rec rec
                ? rec.variable()
                : TermPrinter.print(templates.written(call));
    }

    /** The node with every unguarded call unfolded, or a {@link Node.Fault}. */
    int head(int number) {
        int head = heads.getOrDefault(number, -1);
        if (head >= 0) {
            return head;
        }
        return isGuard(nodes.get(number))
                ? number
                : Faults.recovering(() -> unfolded(number), error -> {
                    int fault = nodes.number(new Node.Fault(faults.action(error), number));
                    heads.put(number, fault);
                    return fault;
                });
    }

    /** What an input becomes with a message, or -1 if that does not match. */
    int received(int number, List<Value> message) {
        Node.Call call = ((Node.Receive) nodes.get(number)).input();
        Templates.Template template = templates.of(call);
        Term.Prefix prefix = (Term.Prefix) template.source();
        return Faults.recovering(
                () -> Pattern.match(((Action.Receive) prefix.action()).patterns(), message, templates.valuation(call))
                        .map(values -> head(grounder.guarded(prefix.body(), values, template.enclosing())))
                        .orElse(-1),
                error -> nodes.number(new Node.Fault(faults.action(error), number)));
    }

    private static boolean isGuard(Node node) {
        return node instanceof Node.Prefix
                || node instanceof Node.Delay
                || node instanceof Node.Interval
                || node instanceof Node.Receive
                || node instanceof Node.Fault;
    }

    private int unfolded(int number) {
        Node node = nodes.get(number);
        if (isGuard(node)) {
            return number;
        }
        int head = heads.getOrDefault(number, -1);
        if (head < 0) {
            head = unfold(number, node);
            heads.put(number, head);
        }
        return head;
    }

    private int unfold(int number, Node node) {
        if (node instanceof Node.Call call) {
            Templates.Template template = templates.of(call);
            Map<String, Integer> variables = new HashMap<>(template.enclosing());
            if (template.kind() == Templates.Kind.REC) {
                variables.put(((Term.Rec) template.source()).variable(), number);
            }
            Valuation values = templates.valuation(call);
            Term body = template.kind() == Templates.Kind.DEFINITION
                    ? program.definitionOf((Term.Call) template.source()).bodyFor(values)
                    : template.body();
            int head = unfolding.unfold(call, () -> unfolded(grounder.ground(body, values, variables)));
            if (head != NodeTable.NIL) {
                callers.putIfAbsent(head, number);
            }
            return head;
        }
        if (node instanceof Node.Choice choice) {
            return nodes.choice(
                    IntArrayList.wrap(choice.alternatives().map(this::unfolded).values()));
        }
        if (node instanceof Node.Parallel parallel) {
            int[] counted = parallel.counted().values().clone();
            for (int i = 0; i < counted.length; i += 2) {
                counted[i] = unfolded(counted[i]);
            }
            return nodes.counted(IntArrayList.wrap(counted));
        }
        if (node instanceof Node.Mapped mapped) {
            return nodes.mapped(mapped.map(), unfolded(mapped.body()));
        }
        Node.Timeout timeout = (Node.Timeout) node;
        return nodes.number(new Node.Timeout(unfolded(timeout.body()), timeout.fallback(), timeout.ticks()));
    }
}
