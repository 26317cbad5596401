package org.tempi.algebra.replay;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.tempi.core.budget.Budget;
import org.tempi.core.number.Order;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Expr;

/** What follows from conditions on integers and on fresh channels. It may miss a consequence, but claims no false one. */
final class Assumptions {
    /** One way for conditions to be true: amounts that are not negative, and channels that are fresh or are not. */
    private record Way(Set<Value.Amount> naturals, Map<Condition.Fresh, Boolean> fresh) {
        static final Way ANY = new Way(Set.of(), Map.of());

        static Way of(Value.Amount... naturals) {
            return new Way(new LinkedHashSet<>(List.of(naturals)), Map.of());
        }
    }

    private final List<Way> ways;
    private final Budget budget;
    private final Map<Condition, Boolean> consequences = new HashMap<>();

    Assumptions(Budget budget) {
        this(List.of(Way.ANY), budget);
    }

    private Assumptions(List<Way> ways, Budget budget) {
        this.ways = ways;
        this.budget = budget;
    }

    Assumptions and(Condition condition) {
        return new Assumptions(narrow(ways, condition, true), budget);
    }

    boolean imply(Condition condition) {
        return consequences.computeIfAbsent(
                condition, unseen -> narrow(ways, condition, false).isEmpty());
    }

    boolean imply(Expr left, Order order, Expr right) {
        return imply(new Condition.Compare(order, left, right));
    }

    boolean implyEqual(Value.Amount one, Value.Amount other) {
        Value.Amount gap = Value.Amount.of(Expr.Operator.MINUS, one, other);
        return gap.isKnown()
                ? gap.constant().signum() == 0
                : combine(ways, signs(gap, sign -> sign != 0)).isEmpty();
    }

    /** The ways that are left if a condition has a truth value too. */
    private List<Way> narrow(List<Way> given, Condition condition, boolean truth) {
        if (condition instanceof Condition.Negated negated) {
            return narrow(given, negated.operand(), !truth);
        }
        if (condition instanceof Condition.Fresh fresh) {
            return combine(given, List.of(new Way(Set.of(), Map.of(fresh, truth))));
        }
        if (condition instanceof Condition.Compare compare) {
            Value.Amount gap =
                    Scope.EMPTY.amount(new Expr.Binary(Expr.Operator.MINUS, compare.left(), compare.right()));
            return combine(given, signs(gap, sign -> compare.order().accepts(sign) == truth));
        }
        if (condition instanceof Condition.All != truth) {
            return condition.parts().stream()
                    .flatMap(part -> narrow(given, part, truth).stream())
                    .distinct()
                    .toList();
        }
        List<Way> left = given;
        for (Condition part : condition.parts()) {
            left = narrow(left, part, truth);
        }
        return left;
    }

    private static List<Way> signs(Value.Amount gap, IntPredicate allowed) {
        Value.Amount negated = Value.Amount.of(Expr.Operator.MINUS, Value.Amount.of(0), gap);
        Value.Amount slack = Value.Amount.of(allowed.test(0) ? 0 : 1);
        List<Way> found = new ArrayList<>();
        if (allowed.test(1)) {
            found.add(Way.of(Value.Amount.of(Expr.Operator.MINUS, gap, slack)));
        }
        if (allowed.test(-1)) {
            found.add(Way.of(Value.Amount.of(Expr.Operator.MINUS, negated, slack)));
        }
        return found.isEmpty() ? List.of(Way.of(gap, negated)) : found;
    }

    private List<Way> combine(List<Way> given, List<Way> others) {
        List<Way> both = new ArrayList<>();
        for (Way one : given) {
            for (Way other : others) {
                Map<Condition.Fresh, Boolean> fresh = new HashMap<>(one.fresh());
                Set<Value.Amount> naturals = new LinkedHashSet<>(one.naturals());
                naturals.addAll(other.naturals());
                boolean agree = other.fresh().entrySet().stream()
                        .allMatch(entry -> fresh.computeIfAbsent(entry.getKey(), unseen -> entry.getValue())
                                .equals(entry.getValue()));
                if (agree && maySolve(naturals)) {
                    both.add(new Way(naturals, fresh));
                }
            }
        }
        return both;
    }

    /** Eliminates one unknown after another, after Fourier and Motzkin, and rounds since they are integers. */
    private boolean maySolve(Set<Value.Amount> naturals) {
        Set<Value.Amount> rows = naturals;
        while (rows.stream().noneMatch(row -> row.isKnown() && row.constant().signum() < 0)) {
            Optional<Value.Unknown> unknown = rows.stream()
                    .flatMap(row -> row.factors().keySet().stream())
                    .findFirst();
            if (unknown.isEmpty()) {
                return true;
            }
            Function<Value.Amount, BigInteger> factor =
                    row -> row.factors().getOrDefault(unknown.get(), BigInteger.ZERO);
            Map<Integer, List<Value.Amount>> bySign = rows.stream()
                    .map(Assumptions::rounded)
                    .collect(Collectors.groupingBy(row -> factor.apply(row).signum()));
            rows = new LinkedHashSet<>(bySign.getOrDefault(0, List.of()));
            for (Value.Amount rising : bySign.getOrDefault(1, List.of())) {
                for (Value.Amount falling : bySign.getOrDefault(-1, List.of())) {
                    budget.spend(1);
                    rows.add(Value.Amount.of(0)
                            .add(factor.apply(falling).abs(), rising)
                            .add(factor.apply(rising), falling));
                }
            }
            budget.spend(1);
        }
        return false;
    }

    private static Value.Amount rounded(Value.Amount row) {
        BigInteger common = row.factors().values().stream()
                .reduce(BigInteger::gcd)
                .orElse(BigInteger.ONE)
                .abs();
        Map<Value.Unknown, BigInteger> factors = new LinkedHashMap<>(row.factors());
        factors.replaceAll((unknown, factor) -> factor.divide(common));
        BigInteger[] quotient = row.constant().divideAndRemainder(common);
        return new Value.Amount(factors, quotient[1].signum() < 0 ? quotient[0].subtract(BigInteger.ONE) : quotient[0]);
    }
}
