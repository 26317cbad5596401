package org.tempi.lang.automata;

import java.util.List;
import java.util.stream.IntStream;
import org.tempi.core.number.Order;
import org.tempi.lang.lowering.Broken;
import org.tempi.lang.lowering.ExpressionLowering;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.And;
import org.tempi.lang.tempi.Arithmetic;
import org.tempi.lang.tempi.Constant;
import org.tempi.lang.tempi.Expression;
import org.tempi.lang.tempi.Inequality;
import org.tempi.lang.tempi.Minus;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.Not;
import org.tempi.lang.tempi.Numeral;
import org.tempi.lang.tempi.Or;
import org.tempi.symbolic.Affine;
import org.tempi.symbolic.Constraint;
import org.tempi.symbolic.Rational;

/** Lowers guards, conditions and values over the real numbers, and reports what is not linear. */
record RealLowering(ExpressionLowering integers) {
    Affine value(Expression expression) {
        if (expression instanceof Numeral numeral) {
            return Affine.of(Rational.parse(numeral.getText()));
        }
        if (expression instanceof NameReference reference) {
            return Scopes.value(reference).orElse(null) instanceof Constant constant
                    ? Affine.of(Rational.of(integers.number(constant, reference)))
                    : Affine.of(reference.getName());
        }
        if (expression instanceof Minus minus) {
            return value(minus.getOperand()).times(Rational.ONE.negate());
        }
        Arithmetic arithmetic = (Arithmetic) expression;
        Affine result = value(arithmetic.getOperands().get(0));
        for (int i = 0; i < arithmetic.getOperators().size(); i++) {
            result = apply(
                    arithmetic,
                    arithmetic.getOperators().get(i),
                    result,
                    value(arithmetic.getOperands().get(i + 1)));
        }
        return result;
    }

    private static Affine apply(Arithmetic place, String operator, Affine left, Affine right) {
        if (operator.equals("+") || operator.equals("-")) {
            return operator.equals("+") ? left.plus(right) : left.minus(right);
        }
        if (operator.equals("*") && (left.isConstant() || right.isConstant())) {
            return left.isConstant() ? right.times(left.constant()) : left.times(right.constant());
        }
        if (operator.equals("/") && right.isConstant() && right.constant().signum() != 0) {
            return left.times(right.constant().inverse());
        }
        if (operator.equals("/") && right.isConstant()) {
            Unit.of(place).report(place, Code.DIVISION_BY_ZERO, "this divides by zero");
        } else {
            Unit.of(place)
                    .report(
                            place,
                            Code.NOT_LINEAR,
                            "this is not linear: "
                                    + (operator.equals("%")
                                            ? "real numbers have no %"
                                            : operator.equals("*")
                                                    ? "one factor must be a number"
                                                    : "the divisor must be a number"));
        }
        throw new Broken();
    }

    /** A condition that is left out is true. */
    Constraint condition(Expression expression) {
        if (expression == null) {
            return Constraint.TRUE;
        }
        if (expression instanceof Or or) {
            return new Constraint.Junction(
                    false, or.getOperands().stream().map(this::condition).toList());
        }
        if (expression instanceof And and) {
            return new Constraint.Junction(
                    true, and.getOperands().stream().map(this::condition).toList());
        }
        if (expression instanceof Not not) {
            return new Constraint.Negation(condition(not.getOperand()));
        }
        if (expression instanceof NameReference truth) {
            return new Constraint.Junction(truth.getName().equals("true"), List.of());
        }
        Inequality chain = (Inequality) expression;
        List<Affine> operands = chain.getOperands().stream().map(this::value).toList();
        return new Constraint.Junction(
                true,
                IntStream.range(0, chain.getOperators().size())
                        .<Constraint>mapToObj(i -> new Constraint.Atom(
                                operands.get(i).minus(operands.get(i + 1)),
                                Order.of(chain.getOperators().get(i))))
                        .toList());
    }
}
