package org.tempi.rewriting.match;

import java.util.function.BooleanSupplier;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Term;

/** An operation that is commutative or has a unit, but is not associative. */
final class PairPattern extends Pattern {
    private final Operation operation;
    private final Pattern left;
    private final Pattern right;

    PairPattern(Operation operation, Pattern left, Pattern right) {
        this.operation = operation;
        this.left = left;
        this.right = right;
    }

    @Override
    boolean match(Term subject, Bindings bindings, BooleanSupplier accept) {
        bindings.budget.spend(1);
        if (subject.tag() == operation.index()) {
            Term first = ((Application) subject).first();
            Term second = ((Application) subject).second();
            if (both(first, second, bindings, accept)
                    || operation.isCommutative() && !first.equals(second) && both(second, first, bindings, accept)) {
                return true;
            }
        }
        Term unit = operation.unit().orElse(null);
        return unit != null
                && (both(subject, unit, bindings, accept)
                        || !subject.equals(unit) && both(unit, subject, bindings, accept));
    }

    private boolean both(Term first, Term second, Bindings bindings, BooleanSupplier accept) {
        return left.match(first, bindings, () -> right.match(second, bindings, accept));
    }
}
