package org.tempi.algebra.replay;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.tempi.process.term.Expr;

/** What a name or an expression means at some place. */
sealed interface Value {
    /** A channel or a name that nothing in the term binds. */
    record Free(String spelling) implements Value {}

    /** What a binder binds, by the number of such things further out. */
    record Bound(int level) implements Value {}

    /** A constant plus multiples of unknowns. */
    record Amount(Map<Unknown, BigInteger> factors, BigInteger constant) implements Value {
        static Amount of(long constant) {
            return new Amount(Map.of(), BigInteger.valueOf(constant));
        }

        static Amount of(Unknown unknown) {
            return new Amount(Map.of(unknown, BigInteger.ONE), BigInteger.ZERO);
        }

        static Amount of(Expr.Operator operator, Amount left, Amount right) {
            Amount opaque = of(new Compound(operator, left, right));
            return switch (operator) {
                case PLUS -> left.add(BigInteger.ONE, right);
                case MINUS -> left.add(BigInteger.ONE.negate(), right);
                case TIMES ->
                    left.isKnown()
                            ? of(0).add(left.constant, right)
                            : right.isKnown() ? of(0).add(right.constant, left) : opaque;
                case DIVIDE -> opaque;
                case MODULO ->
                    left.isKnown() && right.isKnown() && right.constant.signum() != 0
                            ? new Amount(Map.of(), left.constant.mod(right.constant.abs()))
                            : opaque;
            };
        }

        boolean isKnown() {
            return factors.isEmpty();
        }

        /** The value, if it is known and fits an integer of the language. */
        Optional<Integer> known() {
            return isKnown() && constant.bitLength() < Integer.SIZE
                    ? Optional.of(constant.intValue())
                    : Optional.empty();
        }

        /** This plus a multiple of another. */
        Amount add(BigInteger times, Amount other) {
            Map<Unknown, BigInteger> all = new LinkedHashMap<>(factors);
            for (Map.Entry<Unknown, BigInteger> entry : other.factors.entrySet()) {
                BigInteger factor = all.getOrDefault(entry.getKey(), BigInteger.ZERO)
                        .add(entry.getValue().multiply(times));
                all.compute(entry.getKey(), (unknown, old) -> factor.signum() == 0 ? null : factor);
            }
            return new Amount(all, constant.add(other.constant.multiply(times)));
        }
    }

    /** An integer of which only the assumptions tell. */
    sealed interface Unknown {}

    record Time(Expr.TimeVariable variable) implements Unknown {}

    record Parameter(Expr.Variable variable) implements Unknown {}

    /** The index of a {@code sum} or {@code par}. */
    record Index(int level) implements Unknown {}

    /** What is not linear. */
    record Compound(Expr.Operator operator, Amount left, Amount right) implements Unknown {}
}
