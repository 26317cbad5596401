package org.tempi.convert.cafeobj;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** One declaration of an operator. Those of one form and the same kinds are a family, and one operation in Tempi. */
final class Operator {
    enum Trait {
        CONSTRUCTOR,
        ASSOCIATIVE,
        COMMUTATIVE,
        GROUPS_LEFT,
        GROUPS_RIGHT
    }

    final Form form;
    final List<Sort> arguments;
    final Sort result;
    final Set<Trait> traits;
    final OptionalInt precedence;
    final Optional<Builtin> builtin;
    /** Set later, since it may be declared after the operator. */
    Optional<Term> unit = Optional.empty();

    Operator(
            Form form,
            List<Sort> arguments,
            Sort result,
            Set<Trait> traits,
            OptionalInt precedence,
            Optional<Builtin> builtin) {
        this.form = form;
        this.arguments = arguments;
        this.result = result;
        this.traits = traits;
        this.precedence = precedence;
        this.builtin = builtin;
    }

    boolean is(Builtin meaning) {
        return builtin.equals(Optional.of(meaning));
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    boolean isPolymorphic() {
        return arguments.contains(Library.ANY);
    }

    @Override
    public String toString() {
        return "'" + form + "'";
    }
}
