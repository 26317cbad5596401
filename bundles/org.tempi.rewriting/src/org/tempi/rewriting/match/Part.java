package org.tempi.rewriting.match;

import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/**
 * An argument of an associative pattern, with the share of the subject's arguments that it can stand for.
 *
 * @param times how often it occurs, if the operation is commutative
 */
record Part(Term term, Pattern pattern, int times, boolean takesNone, boolean takesMany) {
    static Part of(Operation operation, Term term, Pattern pattern, int times) {
        if (term instanceof Variable variable) {
            return new Part(
                    term,
                    pattern,
                    times,
                    operation.unit().filter(variable.sort()::holds).isPresent(),
                    variable.sort().isGreatest()
                            || operation.ranks().stream()
                                    .anyMatch(rank -> rank.result().isWithin(variable.sort())));
        }
        boolean collapses = !(pattern instanceof Pattern.Ground)
                && ((Application) term).operation().unit().isPresent();
        return new Part(term, pattern, times, collapses && operation.unit().isPresent(), collapses);
    }

    /** Its value if it is a variable that has one, or else null. */
    Term valueIn(Bindings bindings) {
        return pattern instanceof Pattern.Slot slot ? bindings.values()[slot.index] : null;
    }

    /** A term as the arguments of an associative operation. */
    static Term[] elements(Operation operation, Term term) {
        if (term.tag() == operation.index()) {
            return ((Application) term).toArray();
        }
        return term.equals(operation.unit().orElse(null)) ? new Term[0] : new Term[] {term};
    }
}
