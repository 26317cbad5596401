package org.tempi.lang.theories;

import java.util.List;
import java.util.Optional;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;

/**
 * One way to resolve the names in a term.
 *
 * @param kind some sort of its kind
 * @param operation what the name or symbol on top was taken for, although its axioms may leave another on top of the term
 * @param arguments the operands, each in the reading that fits
 * @param isAmbiguous whether another reading of the same kind is as good
 */
record Reading(Term term, Sort kind, Optional<Operation> operation, List<Chosen> arguments, boolean isAmbiguous) {
    /** An operand in one of its readings. */
    record Chosen(Operand operand, Reading reading) {}

    static Reading leaf(Term term, Sort sort) {
        return new Reading(term, sort, Optional.empty(), List.of(), false);
    }

    Reading ambiguous() {
        return new Reading(term, kind, operation, arguments, true);
    }

    Reading with(Term other) {
        return new Reading(other, kind, operation, arguments, isAmbiguous);
    }
}
