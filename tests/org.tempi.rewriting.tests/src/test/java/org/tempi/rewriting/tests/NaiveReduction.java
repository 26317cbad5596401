package org.tempi.rewriting.tests;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Innermost reduction without axioms, by substitution. It gives up on whatever is stuck where a value is needed. */
final class NaiveReduction {
    private static final Set<String> CALLS = Set.of("k", "f", "g", "h", "p");

    static final class GaveUp extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final List<TreeRule> equations;
    private int fuel = 3000;

    NaiveReduction(List<TreeRule> equations) {
        this.equations = equations;
    }

    Tree reduce(Tree tree) {
        if (fuel-- < 0) {
            throw new GaveUp();
        }
        List<Tree> parts = tree.parts();
        return switch (tree.name()) {
            case "if" -> reduce(parts.get(isTrue(parts.get(0)) ? 1 : 2));
            case "and" -> truth(isTrue(parts.get(0)) && isTrue(parts.get(1)));
            case "or" -> truth(isTrue(parts.get(0)) || isTrue(parts.get(1)));
            case "implies" -> truth(!isTrue(parts.get(0)) || isTrue(parts.get(1)));
            case "not" -> truth(!isTrue(parts.get(0)));
            case "==" -> truth(value(reduce(parts.get(0))).equals(value(reduce(parts.get(1)))));
            case "<" -> truth(number(parts.get(0)).compareTo(number(parts.get(1))) < 0);
            case ">=" -> truth(number(parts.get(0)).compareTo(number(parts.get(1))) >= 0);
            case "+", "-", "*", "/", "%" ->
                Tree.of(calculate(tree.name(), number(parts.get(0)), number(parts.get(1)))
                        .toString());
            default -> rewrite(tree.map(this::reduce));
        };
    }

    private static BigInteger calculate(String symbol, BigInteger left, BigInteger right) {
        if (right.signum() == 0 && "/%".contains(symbol) || left.bitLength() > 500) {
            throw new GaveUp();
        }
        return switch (symbol) {
            case "+" -> left.add(right);
            case "-" -> left.subtract(right);
            case "*" -> left.multiply(right);
            case "/" ->
                new BigDecimal(left)
                        .divide(new BigDecimal(right), RoundingMode.FLOOR)
                        .toBigInteger();
            default -> left.subtract(right.multiply(calculate("/", left, right)));
        };
    }

    boolean isTrue(Tree condition) {
        return value(reduce(condition)).equals(Tree.TRUE);
    }

    private BigInteger number(Tree tree) {
        return new BigInteger(value(reduce(tree)).name());
    }

    private static Tree value(Tree tree) {
        if (tree.subtrees().anyMatch(part -> CALLS.contains(part.name()))) {
            throw new GaveUp();
        }
        return tree;
    }

    private static Tree truth(boolean value) {
        return value ? Tree.TRUE : Tree.FALSE;
    }

    private Tree rewrite(Tree tree) {
        for (boolean otherwise : new boolean[] {false, true}) {
            for (TreeRule rule : equations) {
                Map<String, Tree> values = new HashMap<>();
                if (rule.otherwise() == otherwise && matches(rule.left(), tree, values)) {
                    if (otherwise) {
                        tree.parts().forEach(NaiveReduction::value);
                    }
                    if (isTrue(rule.condition().substitute(values))) {
                        return reduce(rule.right().substitute(values));
                    }
                }
            }
        }
        return tree;
    }

    private static boolean matches(Tree pattern, Tree subject, Map<String, Tree> values) {
        if (pattern.isVariable()) {
            return values.computeIfAbsent(pattern.name(), name -> subject).equals(subject)
                    && NaiveMatching.fits(pattern.name(), subject);
        }
        return pattern.name().equals(subject.name())
                && IntStream.range(0, pattern.parts().size())
                        .allMatch(i ->
                                matches(pattern.parts().get(i), subject.parts().get(i), values));
    }
}
