package org.tempi.rewriting.refute;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/** Looks for the shortest context that tells two terms apart. */
final class Experiments {
    private static final int FILLINGS = 4;

    /** Two terms in one context, and their values. */
    record Pair(Term left, Term right, Term leftValue, Term rightValue) {}

    /** @param observed whether some observation gave both the same value, and none gave them stuck values that differ */
    record Outcome(Optional<Pair> distinction, boolean observed) {}

    private final Evaluator evaluator;
    private final Map<Sort, List<UnaryOperator<Term>>> contexts = new HashMap<>();

    Experiments(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Breadth first. Only states, and the terms that it starts from, are put into further contexts. */
    Outcome run(Pair start, int most) {
        Deque<Pair> pending = new ArrayDeque<>(List.of(start));
        Set<List<Term>> seen = new HashSet<>();
        boolean agreed = false;
        boolean stuck = false;
        int tried = 0;
        while (!pending.isEmpty() && tried < most) {
            Pair pair = pending.poll();
            for (UnaryOperator<Term> context : contextsFor(pair)) {
                tried++;
                Term left = evaluator.value(context.apply(pair.leftValue()));
                Term right = evaluator.value(context.apply(pair.rightValue()));
                Supplier<Pair> wrapped =
                        () -> new Pair(context.apply(pair.left()), context.apply(pair.right()), left, right);
                if (evaluator.differ(left, right)) {
                    return new Outcome(Optional.of(wrapped.get()), true);
                } else if (!evaluator.signature.sortOf(left).isHidden()) {
                    agreed |= evaluator.areSame(left, right);
                    stuck |= !evaluator.areSame(left, right);
                } else if (!left.equals(right) && seen.add(List.of(left, right))) {
                    pending.add(wrapped.get());
                }
            }
        }
        return new Outcome(Optional.empty(), agreed && !stuck);
    }

    private List<UnaryOperator<Term>> contextsFor(Pair pair) {
        return evaluator.signature.sorts().stream()
                .filter(sort -> sort.holds(pair.leftValue()) && sort.holds(pair.rightValue()))
                .flatMap(sort -> contexts.computeIfAbsent(sort, this::around).stream())
                .toList();
    }

    private List<UnaryOperator<Term>> around(Sort sort) {
        List<UnaryOperator<Term>> found = new ArrayList<>();
        for (Operation operation : evaluator.signature.operations()) {
            for (Rank rank : operation.builtin().isEmpty() ? operation.ranks() : List.<Rank>of()) {
                for (int place = 0; place < operation.arity(); place++) {
                    if (rank.arguments().get(place).equals(sort)) {
                        addFillings(operation, rank, place, found);
                    }
                }
            }
        }
        return found;
    }

    private void addFillings(Operation operation, Rank rank, int place, List<UnaryOperator<Term>> found) {
        Names names = new Names(List.of());
        List<Variable> others =
                new ArrayList<>(rank.arguments().stream().map(names::fresh).toList());
        others.remove(place);
        evaluator.samples.offer(others, FILLINGS * Math.max(1, others.size()), values -> {
            found.add(term -> {
                List<Term> arguments = new ArrayList<>(values.values());
                arguments.add(place, term);
                return operation.apply(arguments);
            });
            return false;
        });
    }
}
