package org.tempi.process.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tempi.core.value.Value;

/**
 * A definition such as {@code Chain(n) = if n > 0 then Cell(n) | Chain(n - 1)}. Since {@code if} binds tighter than {@code |},
 * it calls itself for ever, but once its conditions have turned false for good, all that it adds is {@code 0}.
 */
public record Countdown(Program.Procedure definition, List<Condition> conditions, Term.Call next) {
    public static Optional<Countdown> of(Program.Procedure definition) {
        Term body = definition.body();
        if (!(body instanceof Term.Sum || body instanceof Term.Parallel)
                || definition.parameters().isEmpty()) {
            return Optional.empty();
        }
        List<Condition> conditions = new ArrayList<>();
        List<Term> others = new ArrayList<>();
        for (Term operand : body.children()) {
            if (operand instanceof Term.If choice && choice.alternative() instanceof Term.Nil) {
                conditions.add(choice.condition());
            } else {
                others.add(operand);
            }
        }
        boolean fits = others.size() == 1
                && others.get(0) instanceof Term.Call call
                && call.name().equals(definition.name())
                && IntStream.range(0, call.arguments().size())
                        .allMatch(i -> isStep(
                                call.arguments().get(i), definition.parameters().get(i)));
        return fits ? Optional.of(new Countdown(definition, conditions, (Term.Call) others.get(0))) : Optional.empty();
    }

    private static boolean isStep(Expr argument, String parameter) {
        return argument.equals(new Expr.Variable(parameter))
                || argument instanceof Expr.Binary binary
                        && binary.right().isClosed()
                        && isStep(binary.left(), parameter)
                        && (binary.operator() == Expr.Operator.PLUS || binary.operator() == Expr.Operator.MINUS);
    }

    /** Whether every condition is false for these arguments and for all that follow them. */
    boolean isSpent(Valuation now) {

        // A call that is never made need not be within the types of the parameters.
        Valuation later = now.only(definition.parameters(), now.values(next.arguments()));
        return !later.equals(now)
                && conditions.stream().allMatch(condition -> !now.holds(condition) && isSettled(condition, now, later));
    }

    private static boolean isSettled(Condition condition, Valuation now, Valuation later) {
        if (condition instanceof Condition.Truth truth) {
            return stays(truth.value(), now, later);
        }
        if (condition instanceof Condition.Compare compare) {
            if (stays(compare.left(), now, later) && stays(compare.right(), now, later)) {
                return true;
            }
            if (!isLinear(compare.left(), now) || !isLinear(compare.right(), now)) {
                return false;
            }
            long gap = (long) now.of(compare.left()) - now.of(compare.right());
            long change = (long) later.of(compare.left()) - later.of(compare.right()) - gap;
            return change == 0
                    || Long.signum(change) == Long.signum(gap)
                    || gap == 0 && compare.order().accepts(0) == compare.order().accepts(Long.signum(change));
        }
        return condition.parts().stream().allMatch(part -> isSettled(part, now, later));
    }

    private static boolean stays(Expr expression, Valuation now, Valuation later) {
        return expression
                .variables()
                .allMatch(name -> now.values().get(name).equals(later.values().get(name)));
    }

    private static boolean isLinear(Expr expression, Valuation now) {
        return expression.isLinear()
                && expression.variables().allMatch(name -> now.values().get(name) instanceof Value.Int);
    }
}
