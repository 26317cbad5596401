package org.tempi.rewriting.reduce;

import java.math.BigInteger;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Numeral;

/** The built-in operations on numerals. */
final class Arithmetic {
    /** About 1.26 million digits. One multiplication cannot be interrupted, and this keeps it near a second. */
    private static final int MOST_BITS = 1 << 22;

    private Arithmetic() {}

    static boolean compare(Builtin comparison, Numeral left, Numeral right) {
        int order = left.compareTo(right);
        return switch (comparison) {
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            default -> order >= 0;
        };
    }

    static boolean isComparison(Builtin builtin) {
        return builtin.compareTo(Builtin.LESS) >= 0 && builtin.compareTo(Builtin.AT_LEAST) <= 0;
    }

    /** Null for a division by zero. */
    static Numeral compute(Builtin operation, Numeral left, Numeral right, Budget budget) {
        if (right.fitsLong()
                && right.longValue() == 0
                && (operation == Builtin.DIVIDE || operation == Builtin.REMAINDER)) {
            return null;
        }
        if (left.fitsLong() && right.fitsLong() && isSafe(operation, left.longValue(), right.longValue())) {
            return Numeral.of(small(operation, left.longValue(), right.longValue()));
        }
        BigInteger one = left.value();
        BigInteger other = right.value();
        budget.spend(1 + (one.bitLength() + other.bitLength()) / 256);
        if (operation == Builtin.TIMES && one.bitLength() + other.bitLength() > MOST_BITS) {
            throw new LimitReached(LimitReached.Kind.SHAPE, "a product has more than 1.2 million digits");
        }
        return Numeral.of(large(operation, one, other));
    }

    /** Whether the result surely fits a long. */
    private static boolean isSafe(Builtin operation, long left, long right) {
        if (operation == Builtin.TIMES) {
            return Math.multiplyHigh(left, right) == left * right >> 63;
        }
        return left >> 62 == left >> 63 && right >> 62 == right >> 63;
    }

    private static long small(Builtin operation, long left, long right) {
        return switch (operation) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case TIMES -> left * right;
            case DIVIDE -> Math.floorDiv(left, right);
            default -> Math.floorMod(left, right);
        };
    }

    private static BigInteger large(Builtin operation, BigInteger left, BigInteger right) {
        return switch (operation) {
            case PLUS -> left.add(right);
            case MINUS -> left.subtract(right);
            case TIMES -> left.multiply(right);
            default -> {
                BigInteger[] truncated = left.divideAndRemainder(right);
                boolean roundedUp = truncated[1].signum() == -right.signum();
                if (operation == Builtin.DIVIDE) {
                    yield roundedUp ? truncated[0].subtract(BigInteger.ONE) : truncated[0];
                }
                yield roundedUp ? truncated[1].add(right) : truncated[1];
            }
        };
    }
}
