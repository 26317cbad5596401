package org.tempi.rewriting.replay;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tempi.rewriting.proof.Certificate;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;

/** Arithmetic. A polynomial gives a coefficient to each product, and a product a power to each term that is not arithmetic. */
final class Integers {
    private static final Map<Term, Integer> ONE = Map.of();

    private record Form(Map<Map<Term, Integer>, BigInteger> parts) {
        static Form of(BigInteger number) {
            return new Form(number.signum() == 0 ? Map.of() : Map.of(ONE, number));
        }

        Form plus(BigInteger factor, Form other) {
            Map<Map<Term, Integer>, BigInteger> sum = new HashMap<>(parts);
            other.parts.forEach((product, number) -> sum.merge(product, number.multiply(factor), BigInteger::add));
            sum.values().removeIf(number -> number.signum() == 0);
            return new Form(sum);
        }

        Form minus(Form other) {
            return plus(BigInteger.ONE.negate(), other);
        }

        Form times(Form other) {
            Form result = ZERO;
            for (Map.Entry<Map<Term, Integer>, BigInteger> part : parts.entrySet()) {
                Map<Map<Term, Integer>, BigInteger> shifted = new HashMap<>();
                other.parts.forEach((product, number) -> {
                    Map<Term, Integer> powers = new HashMap<>(product);
                    part.getKey().forEach((term, power) -> powers.merge(term, power, Integer::sum));
                    shifted.put(powers, number);
                });
                result = result.plus(part.getValue(), new Form(shifted));
            }
            return result;
        }

        boolean isConstant() {
            return parts.keySet().stream().allMatch(Map::isEmpty);
        }

        BigInteger constant() {
            return parts.getOrDefault(ONE, BigInteger.ZERO);
        }

        Form rounded() {
            BigInteger common = minus(of(constant())).parts.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
            if (common.signum() == 0) {
                return this;
            }
            Map<Map<Term, Integer>, BigInteger> divided = new HashMap<>(parts);
            divided.replaceAll((product, number) -> floor(number, common));
            return ZERO.plus(BigInteger.ONE, new Form(divided));
        }
    }

    private static final Form ZERO = Form.of(BigInteger.ZERO);
    private static final Form UNIT = Form.of(BigInteger.ONE);

    private final Signature signature;

    Integers(Signature signature) {
        this.signature = signature;
    }

    private static BigInteger floor(BigInteger dividend, BigInteger divisor) {
        return divisor.signum() < 0
                ? floor(dividend.negate(), divisor.negate())
                : dividend.subtract(dividend.mod(divisor)).divide(divisor);
    }

    boolean areSame(Term one, Term other) {
        return signature.integer().holds(one)
                && signature.integer().holds(other)
                && form(one).equals(form(other));
    }

    /** Whether two equalities of integers differ only by what was moved to the other side. */
    boolean saySame(Term one, Term other) {
        return one.is(Builtin.EQUAL)
                && other.is(Builtin.EQUAL)
                && (difference(one).equals(difference(other)) || difference(one).equals(ZERO.minus(difference(other))));
    }

    private Form difference(Term term) {
        Rejected.unless(term.arguments().stream().allMatch(signature.integer()::holds), "a term is no integer");
        return form(term.arguments().get(0)).minus(form(term.arguments().get(1)));
    }

    private Form form(Term term) {
        if (term instanceof Numeral numeral) {
            return Form.of(numeral.value());
        }
        List<Term> operands = term.arguments();
        if (term.is(Builtin.NEGATE)) {
            return ZERO.minus(form(operands.get(0)));
        } else if (term.is(Builtin.PLUS)) {
            return form(operands.get(0)).plus(BigInteger.ONE, form(operands.get(1)));
        } else if (term.is(Builtin.MINUS)) {
            return form(operands.get(0)).minus(form(operands.get(1)));
        } else if (term.is(Builtin.TIMES)) {
            return form(operands.get(0)).times(form(operands.get(1)));
        } else if ((term.is(Builtin.DIVIDE) || term.is(Builtin.REMAINDER))
                && operands.get(1) instanceof Numeral divisor
                && divisor.value().signum() != 0) {
            return term.is(Builtin.DIVIDE)
                    ? quotient(operands.get(0), divisor.value())
                    : remainder(operands.get(0), divisor.value());
        }
        return unknown(term);
    }

    private static Form unknown(Term term) {
        return new Form(Map.of(Map.of(term, 1), BigInteger.ONE));
    }

    private Form quotient(Term dividend, BigInteger divisor) {
        return dividend instanceof Numeral numeral
                ? Form.of(floor(numeral.value(), divisor))
                : unknown(signature.operation(Builtin.DIVIDE).apply(dividend, Numeral.of(divisor)));
    }

    private Form remainder(Term dividend, BigInteger divisor) {
        return form(dividend).plus(divisor.negate(), quotient(dividend, divisor));
    }

    void check(Certificate certificate, Statement known) {
        if (certificate instanceof Certificate.Apart apart) {
            Operation less = signature.operation(Builtin.LESS);
            Term equality = signature.equal(apart.left(), apart.right());
            difference(equality);
            Rejected.unless(known.facts().contains(signature.not(equality)), "integers are not known to differ");
            check(apart.less(), known.assuming(less.apply(apart.left(), apart.right())));
            check(apart.greater(), known.assuming(less.apply(apart.right(), apart.left())));
        } else {
            Form bound = form(((Certificate.Contradiction) certificate).bound(), known.facts());
            Rejected.unless(bound.isConstant() && bound.constant().signum() < 0, "the arithmetic does not add up");
        }
    }

    private Form form(Certificate.Bound bound, List<Term> facts) {
        Form form;
        if (bound instanceof Certificate.Sum sum) {
            Rejected.unless(sum.factor().signum() > 0 && sum.otherFactor().signum() > 0, "a factor is not positive");
            form = ZERO.plus(sum.factor(), form(sum.bound(), facts)).plus(sum.otherFactor(), form(sum.other(), facts));
        } else if (bound instanceof Certificate.Product product) {
            form = form(product.bound(), facts).times(form(product.other(), facts));
        } else if (bound instanceof Certificate.Square square) {
            form = form(square.root()).times(form(square.root()));
        } else if (bound instanceof Certificate.Remainder division) {
            Rejected.unless(division.divisor().signum() > 0, "a divisor is not positive");
            Form rest = remainder(division.dividend(), division.divisor());
            form = division.fromAbove()
                    ? Form.of(division.divisor()).minus(UNIT).minus(rest)
                    : rest;
        } else {
            Certificate.Given given = (Certificate.Given) bound;
            Rejected.unless(facts.contains(given.comparison()), "a comparison is not a fact");
            form = given(given.comparison(), given.mirrored());
        }
        return form.rounded();
    }

    private Form given(Term comparison, boolean mirrored) {
        if (comparison.is(Builtin.NOT) && !comparison.arguments().get(0).is(Builtin.EQUAL)) {
            Term denied = comparison.arguments().get(0);
            Rejected.unless(!denied.is(Builtin.NOT), "a fact is no comparison");
            return ZERO.minus(given(denied, mirrored)).minus(UNIT);
        } else if (comparison.is(Builtin.AT_LEAST) || comparison.is(Builtin.EQUAL) && !mirrored) {
            return difference(comparison);
        } else if (comparison.is(Builtin.AT_MOST) || comparison.is(Builtin.EQUAL)) {
            return ZERO.minus(difference(comparison));
        } else if (comparison.is(Builtin.GREATER)) {
            return difference(comparison).minus(UNIT);
        }
        Rejected.unless(comparison.is(Builtin.LESS), "a fact is no comparison");
        return ZERO.minus(difference(comparison)).minus(UNIT);
    }
}
