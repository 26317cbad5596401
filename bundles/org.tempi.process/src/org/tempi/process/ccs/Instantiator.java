package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Tuple;
import org.tempi.process.semantics.Unfolding;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;
import org.tempi.process.term.Valuation;

/** Turns terms into ground nodes, and unfolds the calls that no prefix guards. */
final class Instantiator {
    /**
     * What a call unfolds to.
     *
     * @param source the definition's call with its parameters as arguments, or the {@code rec} itself
     * @param enclosing the {@code rec} variables in scope around the source
     */
    record Template(Term source, List<String> parameters, Term body, Map<String, Integer> enclosing) {}

    private record RecKey(int occurrence, List<String> parameters, Map<String, Integer> enclosing) {}

    private final Program program;
    private final NodeTable nodes;
    private final Alphabet alphabet;
    private final Budget budget;
    private final List<Template> templates = new ArrayList<>();
    private final Map<String, Integer> definitions = new HashMap<>();
    private final Map<Term, Integer> occurrences = new IdentityHashMap<>();
    private final Map<RecKey, Integer> recs = new HashMap<>();
    private final Int2IntMap heads = new Int2IntOpenHashMap();
    private final Int2IntMap callers = new Int2IntOpenHashMap();
    private final Int2ObjectMap<ChannelSet> setNames = new Int2ObjectOpenHashMap<>();
    private final Unfolding<Node.Call> unfolding =
            new Unfolding<>(call -> template(call).body(), this::describe);

    Instantiator(Program program, NodeTable nodes, Alphabet alphabet, Budget budget) {
        this.program = program;
        this.nodes = nodes;
        this.alphabet = alphabet;
        this.budget = budget;
    }

    int start(Term term) {
        return head(ground(term, Valuation.EMPTY, Map.of()));
    }

    Template template(Node.Call call) {
        return templates.get(call.template());
    }

    /** The call that first unfolded to a node, or else the node. */
    int folded(int node) {
        return callers.getOrDefault(node, node);
    }

    /** How the user wrote the restriction that a map came from, if it did. */
    Optional<ChannelSet> writtenSet(int map) {
        return Optional.ofNullable(setNames.get(map));
    }

    Valuation valuation(Node.Call call) {
        Map<String, Integer> values = new HashMap<>();
        List<String> parameters = template(call).parameters();
        for (int i = 0; i < parameters.size(); i++) {
            values.put(parameters.get(i), call.arguments().get(i));
        }
        return new Valuation(values);
    }

    private String describe(Node.Call call) {
        Term source = template(call).source();
        return source instanceof Term.Rec rec
                ? rec.variable()
                : TermPrinter.print(valuation(call).applyTo(source));
    }

    /** The node with every unguarded call unfolded. */
    int head(int number) {
        Node node = nodes.get(number);
        if (node instanceof Node.Prefix || node instanceof Node.Delay || node instanceof Node.Interval) {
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
            Template template = template(call);
            Map<String, Integer> variables = new HashMap<>(template.enclosing());
            if (template.source() instanceof Term.Rec rec) {
                variables.put(rec.variable(), number);
            }
            Valuation values = valuation(call);
            Term body = template.source() instanceof Term.Call defined
                    ? program.definitionOf(defined).bodyFor(values)
                    : template.body();
            int head = unfolding.unfold(call, () -> head(ground(body, values, variables)));
            if (head != NodeTable.NIL) {
                callers.putIfAbsent(head, number);
            }
            return head;
        }
        if (node instanceof Node.Choice choice) {
            return nodes.choice(
                    IntArrayList.wrap(choice.alternatives().map(this::head).values()));
        }
        if (node instanceof Node.Parallel parallel) {
            int[] counted = parallel.counted().values().clone();
            for (int i = 0; i < counted.length; i += 2) {
                counted[i] = head(counted[i]);
            }
            return nodes.counted(IntArrayList.wrap(counted));
        }
        if (node instanceof Node.Mapped mapped) {
            return nodes.mapped(mapped.map(), head(mapped.body()));
        }
        Node.Timeout timeout = (Node.Timeout) node;
        return nodes.number(new Node.Timeout(head(timeout.body()), timeout.fallback(), timeout.ticks()));
    }

    private int ground(Term term, Valuation values, Map<String, Integer> variables) {
        if (term instanceof Term.Prefix prefix) {
            return nodes.number(
                    new Node.Prefix(action(prefix.action(), values), ground(prefix.body(), values, variables)));
        }
        if (term instanceof Term.Call call) {
            int[] arguments = call.arguments().stream().mapToInt(values::of).toArray();
            return nodes.number(new Node.Call(
                    definitions.computeIfAbsent(call.name(), name -> define(program.definitionOf(call))),
                    new Tuple(arguments)));
        }
        if (term instanceof Term.Sum || term instanceof Term.Parallel) {
            IntList operands = new IntArrayList();
            for (Term operand : term.children()) {
                operands.add(ground(operand, values, variables));
            }
            return term instanceof Term.Sum ? nodes.choice(operands) : nodes.parallel(operands);
        }
        if (term instanceof Term.Indexed indexed) {
            IntList operands = new IntArrayList();
            int last = values.of(indexed.to());
            for (long i = values.of(indexed.from()); i <= last; i++) {
                budget.spend(1);
                operands.add(ground(indexed.body(), values.with(indexed.variable(), (int) i), variables));
            }
            return indexed.parallel() ? nodes.parallel(operands) : nodes.choice(operands);
        }
        if (term instanceof Term.If choice) {
            return ground(
                    values.holds(choice.condition()) ? choice.consequence() : choice.alternative(), values, variables);
        }
        if (term instanceof Term.Delay delay) {
            int ticks = values.duration(delay.ticks());
            int next = ground(delay.body(), values, variables);
            return ticks == 0 ? next : nodes.number(new Node.Delay(ticks, next));
        }
        if (term instanceof Term.Interval interval) {
            return nodes.number(new Node.Interval(
                    values.least(interval), values.of(interval.to()), ground(interval.body(), values, variables)));
        }
        if (term instanceof Term.Timeout timeout) {
            int ticks = values.duration(timeout.ticks());
            int fallback = ground(timeout.fallback(), values, variables);
            return ticks == 0
                    ? fallback
                    : nodes.number(new Node.Timeout(ground(timeout.body(), values, variables), fallback, ticks));
        }
        if (term instanceof Term.Restrict restrict) {
            return nodes.mapped(restriction(restrict.channels(), values), ground(restrict.body(), values, variables));
        }
        if (term instanceof Term.Relabel relabel) {
            return nodes.mapped(relabelling(values.of(relabel)), ground(relabel.body(), values, variables));
        }
        if (term instanceof Term.Rec rec) {
            return recursion(rec, values, variables);
        }
        return term instanceof Term.Variable variable ? variables.get(variable.name()) : NodeTable.NIL;
    }

    private int define(Program.Procedure definition) {
        Term source = new Term.Call(
                definition.name(),
                definition.parameters().stream().<Expr>map(Expr.Variable::new).toList());
        templates.add(new Template(source, definition.parameters(), definition.body(), Map.of()));
        return templates.size() - 1;
    }

    private int recursion(Term.Rec rec, Valuation values, Map<String, Integer> variables) {
        List<String> parameters = values.values().keySet().stream().sorted().toList();
        int occurrence = occurrences.computeIfAbsent(rec, unseen -> occurrences.size());
        int template = recs.computeIfAbsent(new RecKey(occurrence, parameters, variables), key -> {
            templates.add(new Template(rec, parameters, rec.body(), variables));
            return templates.size() - 1;
        });
        return nodes.number(new Node.Call(
                template,
                new Tuple(parameters.stream().mapToInt(values.values()::get).toArray())));
    }

    private int action(Action action, Valuation values) {
        return action.subject()
                .map(channel -> Actions.of(alphabet.name(values.of(channel).word()), action instanceof Action.Output))
                .orElse(Actions.TAU);
    }

    private int restriction(ChannelSet channels, Valuation values) {
        Int2IntMap changes = new Int2IntOpenHashMap();
        values.of(channels).forEach(channel -> {
            budget.spend(1);
            changes.put(alphabet.name(channel.word()), Actions.BLOCKED);
        });
        int map = nodes.number(new ChannelMap(changes));
        setNames.putIfAbsent(map, channels.mapIndices(index -> Expr.of(values.of(index))));
        return map;
    }

    private int relabelling(Map<Channel, Channel> pairs) {
        Int2IntMap changes = new Int2IntOpenHashMap();
        pairs.forEach((original, replacement) -> {
            if (!original.equals(replacement)) {
                changes.put(alphabet.name(original.word()), alphabet.name(replacement.word()));
            }
        });
        return nodes.number(new ChannelMap(changes));
    }
}
