package org.tempi.rewriting.survey;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.RuleIndex;
import org.tempi.rewriting.theory.Theory;

/** Which operations the equations of each operation mention. */
public final class Calls {
    private final Theory theory;
    private final RuleIndex index;
    private final Map<Operation, Set<Operation>> callees = new HashMap<>();
    private final Map<Operation, Set<Operation>> reached = new HashMap<>();
    private final Map<Operation, Integer> heights = new HashMap<>();

    public Calls(Theory theory) {
        this.theory = theory;
        index = new RuleIndex(theory.signature(), theory.equations());
        Set<Operation> seen = new HashSet<>();
        for (Rule rule : theory.equations()) {
            if (rule.left() instanceof Application left) {
                number(left.operation(), seen);
            }
        }
    }

    private void number(Operation operation, Set<Operation> seen) {
        if (seen.add(operation)) {
            calleesOf(operation).forEach(callee -> number(callee, seen));
            heights.put(operation, heights.size() + 1);
        }
    }

    public List<Rule> rulesFor(Operation operation) {
        return index.rulesFor(operation);
    }

    /** Greater than for what the operation calls, unless that calls it too, and than for what was defined before it. */
    public int height(Operation operation) {
        return heights.getOrDefault(operation, 0);
    }

    public static List<Term> termsOf(Rule rule) {
        return Stream.concat(Stream.of(rule.left(), rule.right()), rule.condition().stream())
                .toList();
    }

    /** Built-in ones too. */
    public static Set<Operation> operationsIn(List<Term> terms) {
        Set<Operation> operations = new LinkedHashSet<>();
        for (Term term : terms) {
            Terms.find(term, part -> {
                if (part instanceof Application application) {
                    operations.add(application.operation());
                }
                return false;
            });
        }
        return operations;
    }

    private Set<Operation> calleesOf(Operation operation) {
        return callees.computeIfAbsent(
                operation,
                caller -> operationsIn(rulesFor(caller).stream()
                        .flatMap(rule -> termsOf(rule).stream())
                        .toList()));
    }

    /** Those in the terms, and all that they lead to. */
    public Set<Operation> reachable(List<Term> terms) {
        return closure(operationsIn(terms));
    }

    private Set<Operation> closure(Set<Operation> start) {
        Set<Operation> found = new LinkedHashSet<>(start);
        Deque<Operation> pending = new ArrayDeque<>(start);
        while (!pending.isEmpty()) {
            calleesOf(pending.pop()).stream().filter(found::add).forEach(pending::add);
        }
        return found;
    }

    /** Whether reducing a term may come to an operation. */
    public boolean leadsTo(Term term, Operation operation) {
        return operationsIn(List.of(term)).stream()
                .anyMatch(called -> reached.computeIfAbsent(called, start -> closure(Set.of(start)))
                        .contains(operation));
    }

    /** The equations that the terms lead to, and those that bear on any term, since they are about constructors or built-in operations. */
    public List<Rule> equationsBehind(List<Term> terms) {
        Set<Operation> start = operationsIn(terms);
        theory.signature().operations().stream()
                .filter(operation -> operation.builtin().isPresent()
                        || operation.ranks().stream().anyMatch(Rank::constructor))
                .forEach(start::add);
        Set<Rule> rules = new HashSet<>();
        closure(start).forEach(operation -> rules.addAll(rulesFor(operation)));
        return theory.equations().stream().filter(rules::contains).toList();
    }
}
