package org.tempi.process.term;

import java.util.List;
import java.util.function.UnaryOperator;
import org.tempi.core.number.Order;

/** A condition on values, as in {@code if} and {@code where}. */
public sealed interface Condition {
    Condition TRUE = new All(List.of());
    Condition FALSE = new Any(List.of());

    record Compare(Order order, Expr left, Expr right) implements Condition {}

    record All(List<Condition> operands) implements Condition {}

    record Any(List<Condition> operands) implements Condition {}

    record Negated(Condition operand) implements Condition {}

    /** A Boolean value. */
    record Truth(Expr value) implements Condition {}

    /** In a law: the channel is not free in the process that the variable stands for. */
    record Fresh(Channel channel, Term.ProcessVariable process) implements Condition {}

    default Condition mapExpressions(UnaryOperator<Expr> mapping) {
        if (this instanceof Compare compare) {
            return new Compare(compare.order(), mapping.apply(compare.left()), mapping.apply(compare.right()));
        }
        if (this instanceof All all) {
            return new All(all.operands().stream()
                    .map(operand -> operand.mapExpressions(mapping))
                    .toList());
        }
        if (this instanceof Any any) {
            return new Any(any.operands().stream()
                    .map(operand -> operand.mapExpressions(mapping))
                    .toList());
        }
        if (this instanceof Truth truth) {
            return new Truth(mapping.apply(truth.value()));
        }
        if (this instanceof Fresh fresh) {
            return new Fresh(fresh.channel().mapIndex(mapping), fresh.process());
        }
        return new Negated(((Negated) this).operand().mapExpressions(mapping));
    }

    /** The conditions that this one is made of. */
    default List<Condition> parts() {
        return this instanceof All all
                ? all.operands()
                : this instanceof Any any
                        ? any.operands()
                        : this instanceof Negated negated ? List.of(negated.operand()) : List.of();
    }
}
