package org.tempi.algebra.axiom;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Expr;

/**
 * Shows that conditions on integers cannot hold together, by cases and Fourier-Motzkin elimination. It may miss a
 * contradiction, but never reports a false one.
 */
record Contradictions(boolean fixedConstants, Budget budget) {
    private record Claimed(Condition condition, boolean truth) {}

    boolean among(List<Condition> conditions) {
        return refutes(
                conditions.stream()
                        .map(condition -> new Claimed(condition, true))
                        .toList(),
                List.of(),
                Set.of());
    }

    private boolean refutes(List<Claimed> pending, List<Linear> bounds, Set<Claimed> atoms) {
        budget.spend(4);
        if (pending.isEmpty()) {
            return isInfeasible(bounds);
        }
        Condition condition = pending.get(0).condition();
        boolean truth = pending.get(0).truth();
        List<Claimed> rest = pending.subList(1, pending.size());
        if (condition instanceof Condition.Fresh) {
            return atoms.contains(new Claimed(condition, !truth))
                    || refutes(rest, bounds, Set.copyOf(join(List.copyOf(atoms), List.of(pending.get(0)))));
        }
        if (condition instanceof Condition.Compare compare) {
            Linear gap = Linear.of(compare.left(), fixedConstants).minus(Linear.of(compare.right(), fixedConstants));
            Linear opposite = Linear.of(0).minus(gap);
            Linear one = Linear.of(1);
            Map<Integer, List<Linear>> bySign =
                    Map.of(-1, List.of(opposite.minus(one)), 0, List.of(gap, opposite), 1, List.of(gap.minus(one)));
            List<Integer> signs = Stream.of(-1, 0, 1)
                    .filter(sign -> compare.order().accepts(sign) == truth)
                    .toList();
            if (signs.size() == 2 && signs.contains(0)) {
                return refutes(rest, join(bounds, List.of(signs.contains(1) ? gap : opposite)), atoms);
            }
            return signs.stream().allMatch(sign -> refutes(rest, join(bounds, bySign.get(sign)), atoms));
        }
        boolean partsTruth = truth != condition instanceof Condition.Negated;
        List<Claimed> parts = condition.parts().stream()
                .map(part -> new Claimed(part, partsTruth))
                .toList();
        return condition instanceof Condition.Any == truth && !(condition instanceof Condition.Negated)
                ? parts.stream().allMatch(part -> refutes(join(List.of(part), rest), bounds, atoms))
                : refutes(join(parts, rest), bounds, atoms);
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** @param bounds expressions that are at least 0 */
    private boolean isInfeasible(List<Linear> bounds) {
        budget.spend(bounds.size());
        if (bounds.stream()
                .anyMatch(bound -> bound.isConstant() && bound.constant().signum() < 0)) {
            return true;
        }
        List<Linear> open = bounds.stream()
                .filter(bound -> !bound.isConstant())
                .map(Linear::tightened)
                .distinct()
                .toList();
        if (open.isEmpty()) {
            return false;
        }
        Expr unknown = open.get(0).coefficients().keySet().iterator().next();
        List<Linear> reduced = new ArrayList<>(open.stream()
                .filter(bound -> bound.coefficient(unknown).signum() == 0)
                .toList());
        for (Linear lower : open) {
            for (Linear upper : open) {
                budget.spend(1);
                if (lower.coefficient(unknown).signum() > 0
                        && upper.coefficient(unknown).signum() < 0) {
                    reduced.add(lower.times(upper.coefficient(unknown).negate())
                            .plus(upper.times(lower.coefficient(unknown))));
                }
            }
        }
        return isInfeasible(reduced);
    }
}
