package org.tempi.symbolic;

import java.util.List;
import java.util.function.Function;
import org.tempi.core.number.Order;

/** A condition of linear real arithmetic, without quantifiers. */
public sealed interface Constraint {
    Constraint TRUE = new Junction(true, List.of());

    /** {@code difference} compared with 0. */
    record Atom(Affine difference, Order order) implements Constraint {}

    /** A conjunction if {@code all}, else a disjunction. */
    record Junction(boolean all, List<Constraint> operands) implements Constraint {}

    record Negation(Constraint operand) implements Constraint {}

    default Constraint substitute(Function<String, Affine> values) {
        if (this instanceof Atom atom) {
            return new Atom(atom.difference().substitute(values), atom.order());
        }
        return this instanceof Junction junction
                ? new Junction(
                        junction.all(),
                        junction.operands().stream()
                                .map(operand -> operand.substitute(values))
                                .toList())
                : new Negation(((Negation) this).operand().substitute(values));
    }

    default boolean holdsAt(Function<String, Rational> values) {
        if (this instanceof Atom atom) {
            return atom.order().accepts(atom.difference().valueAt(values).signum());
        }
        return this instanceof Junction junction
                ? junction.operands().stream().anyMatch(operand -> operand.holdsAt(values) != junction.all())
                        != junction.all()
                : !((Negation) this).operand().holdsAt(values);
    }
}
