package org.tempi.symbolic;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** A constant plus multiples of real variables, none of them with the factor 0. */
public record Affine(Map<String, Rational> factors, Rational constant) {
    public static Affine of(Rational constant) {
        return new Affine(Map.of(), constant);
    }

    public static Affine of(String variable) {
        return new Affine(Map.of(variable, Rational.ONE), Rational.ZERO);
    }

    public boolean isConstant() {
        return factors.isEmpty();
    }

    public Affine plus(Affine other) {
        Map<String, Rational> sum = new TreeMap<>(factors);
        other.factors.forEach((variable, factor) -> sum.merge(variable, factor, Rational::plus));
        sum.values().removeIf(factor -> factor.signum() == 0);
        return new Affine(sum, constant.plus(other.constant));
    }

    public Affine minus(Affine other) {
        return plus(other.times(Rational.ONE.negate()));
    }

    public Affine times(Rational scale) {
        Map<String, Rational> scaled = new TreeMap<>();
        factors.forEach((variable, factor) -> scaled.put(variable, factor.times(scale)));
        return scale.signum() == 0 ? of(Rational.ZERO) : new Affine(scaled, constant.times(scale));
    }

    public Affine substitute(Function<String, Affine> values) {
        return factors.entrySet().stream()
                .map(term -> values.apply(term.getKey()).times(term.getValue()))
                .reduce(of(constant), Affine::plus);
    }

    public Rational valueAt(Function<String, Rational> values) {
        return substitute(variable -> of(values.apply(variable))).constant();
    }
}
