package org.tempi.rewriting.reduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tempi.core.budget.Budget;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;

/**
 * Boolean terms as binary decision diagrams over their stuck parts (Bryant, "Graph-Based Algorithms for Boolean Function
 * Manipulation"). Equivalent terms get the same number.
 */
final class Propositions {
    static final int FALSE = 0;
    static final int TRUE = 1;

    private record Triple(int test, int high, int low) {}

    private final Signature signature;
    private final Budget budget;
    private final Map<Term, Integer> diagrams = new HashMap<>();
    private final Map<Triple, Integer> numbers = new HashMap<>();
    private final Map<Triple, Integer> choices = new HashMap<>();
    private final List<Triple> nodes =
            new ArrayList<>(List.of(new Triple(-1, FALSE, FALSE), new Triple(-1, TRUE, TRUE)));

    Propositions(Signature signature, Budget budget) {
        this.signature = signature;
        this.budget = budget;
    }

    int size() {
        return diagrams.size() + choices.size();
    }

    int of(Term term) {
        Integer known = diagrams.get(term);
        if (known == null) {
            known = build(term);
            diagrams.put(term, known);
        }
        return known;
    }

    private int build(Term term) {
        budget.spend(1);
        Builtin builtin =
                term instanceof Application top ? top.operation().builtin().orElse(null) : null;
        List<Term> parts = term.arguments();
        if (builtin == null
                || builtin.isArithmetic()
                || !builtin.isConnective() && !parts.stream().allMatch(signature.bool()::holds)) {
            // A later atom is tested first, so that a chain that grows to the right adds one node a link.
            return node(nodes.size(), TRUE, FALSE);
        }
        return switch (builtin) {
            case TRUE -> TRUE;
            case FALSE -> FALSE;
            case NOT -> choose(of(parts.get(0)), FALSE, TRUE);
            case AND -> choose(of(parts.get(0)), of(parts.get(1)), FALSE);
            case OR -> choose(of(parts.get(0)), TRUE, of(parts.get(1)));
            case IMPLIES -> choose(of(parts.get(0)), of(parts.get(1)), TRUE);
            case EQUAL -> choose(of(parts.get(0)), of(parts.get(1)), choose(of(parts.get(1)), FALSE, TRUE));
            default -> choose(of(parts.get(0)), of(parts.get(1)), of(parts.get(2)));
        };
    }

    private int choose(int test, int high, int low) {
        if (test <= TRUE || high == low) {
            return test == FALSE ? low : high;
        }
        if (high == TRUE && low == FALSE) {
            return test;
        }
        Triple key = new Triple(test, high, low);
        Integer known = choices.get(key);
        if (known == null) {
            budget.spend(2);
            int atom = Math.max(atomOf(test), Math.max(atomOf(high), atomOf(low)));
            known = node(
                    atom,
                    choose(given(test, atom, true), given(high, atom, true), given(low, atom, true)),
                    choose(given(test, atom, false), given(high, atom, false), given(low, atom, false)));
            choices.put(key, known);
        }
        return known;
    }

    private int atomOf(int diagram) {
        return nodes.get(diagram).test();
    }

    private int given(int diagram, int atom, boolean value) {
        Triple node = nodes.get(diagram);
        return node.test() != atom ? diagram : value ? node.high() : node.low();
    }

    private int node(int atom, int high, int low) {
        return high == low
                ? high
                : numbers.computeIfAbsent(new Triple(atom, high, low), node -> {
                    nodes.add(node);
                    return nodes.size() - 1;
                });
    }
}
