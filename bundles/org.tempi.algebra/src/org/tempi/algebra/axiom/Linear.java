package org.tempi.algebra.axiom;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tempi.process.term.Expr;

/** A constant plus multiples of unknowns. Whatever is not linear, such as {@code n % 2}, counts as one unknown. */
record Linear(Map<Expr, BigInteger> coefficients, BigInteger constant) {
    static Linear of(long constant) {
        return new Linear(Map.of(), BigInteger.valueOf(constant));
    }

    /** @param fixedConstants whether a {@code const} counts as its value, or as an unknown */
    static Linear of(Expr expression, boolean fixedConstants) {
        if (expression instanceof Expr.Literal literal) {
            return of(literal.value());
        }
        if (expression instanceof Expr.Named named && fixedConstants) {
            return of(named.value());
        }
        if (expression instanceof Expr.Binary binary) {
            Linear left = of(binary.left(), fixedConstants);
            Linear right = of(binary.right(), fixedConstants);
            if (binary.operator() == Expr.Operator.PLUS || binary.operator() == Expr.Operator.MINUS) {
                return binary.operator() == Expr.Operator.PLUS ? left.plus(right) : left.minus(right);
            }
            if (binary.operator() == Expr.Operator.TIMES && (left.isConstant() || right.isConstant())) {
                return left.isConstant() ? right.times(left.constant) : left.times(right.constant);
            }
            if (binary.operator() == Expr.Operator.MODULO
                    && left.isConstant()
                    && right.isConstant()
                    && right.constant.signum() != 0) {
                return new Linear(Map.of(), left.constant.mod(right.constant.abs()));
            }
        }
        return new Linear(Map.of(expression, BigInteger.ONE), BigInteger.ZERO);
    }

    boolean isConstant() {
        return coefficients.isEmpty();
    }

    BigInteger coefficient(Expr unknown) {
        return coefficients.getOrDefault(unknown, BigInteger.ZERO);
    }

    Linear plus(Linear other) {
        Map<Expr, BigInteger> sum = new LinkedHashMap<>(coefficients);
        other.coefficients.forEach((unknown, factor) -> sum.merge(unknown, factor, BigInteger::add));
        sum.values().removeIf(factor -> factor.signum() == 0);
        return new Linear(sum, constant.add(other.constant));
    }

    Linear minus(Linear other) {
        return plus(other.times(BigInteger.ONE.negate()));
    }

    Linear times(BigInteger factor) {
        Map<Expr, BigInteger> scaled = new LinkedHashMap<>();
        coefficients.forEach((unknown, own) -> scaled.put(unknown, own.multiply(factor)));
        return factor.signum() == 0 ? of(0) : new Linear(scaled, constant.multiply(factor));
    }

    /** For {@code this >= 0} over the integers, the strongest form with the same solutions. */
    Linear tightened() {
        BigInteger divisor = coefficients.values().stream()
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE);
        Map<Expr, BigInteger> divided = new LinkedHashMap<>();
        coefficients.forEach((unknown, factor) -> divided.put(unknown, factor.divide(divisor)));
        return new Linear(divided, constant.subtract(constant.mod(divisor)).divide(divisor));
    }

    /** As an expression, with what is added before what is subtracted; nothing if a number is too large for the language. */
    Optional<Expr> toExpr() {
        if (Stream.concat(Stream.of(constant), coefficients.values().stream())
                .anyMatch(number -> number.abs().bitLength() > 31)) {
            return Optional.empty();
        }
        Expr result = null;
        for (int sign : List.of(1, -1)) {
            List<Expr> parts = new ArrayList<>();
            coefficients.forEach((unknown, factor) -> {
                if (factor.signum() == sign) {
                    parts.add(
                            factor.abs().equals(BigInteger.ONE)
                                    ? unknown
                                    : new Expr.Binary(
                                            Expr.Operator.TIMES,
                                            Expr.of(factor.abs().intValue()),
                                            unknown));
                }
            });
            if (constant.signum() == sign) {
                parts.add(Expr.of(constant.abs().intValue()));
            }
            for (Expr part : parts) {
                result = result == null && sign > 0
                        ? part
                        : new Expr.Binary(
                                sign > 0 ? Expr.Operator.PLUS : Expr.Operator.MINUS,
                                result == null ? Expr.of(0) : result,
                                part);
            }
        }
        return Optional.of(isConstant() ? Expr.of(constant.intValue()) : result);
    }
}
