package org.tempi.process.term;

import java.util.Set;
import java.util.function.Function;

/**
 * Tells which inputs and outputs a process can never have, going by its text. Whether it gets to a prefix is not asked, so
 * conditions and matches count as true. In doubt, an action is possible.
 */
public sealed interface PossibleActions permits CcsActions, PiActions {
    /** For any number of processes of one program. */
    static Function<Term, PossibleActions> in(Program program) {
        if (!program.calculus().passesNames()) {
            return process -> new CcsActions(program, process);
        }
        NameUse freeNames = new NameUse(program, NameUse.Role.ANY);
        return process -> new PiActions(program, freeNames, process);
    }

    /** @param unknown the names that the formula has bound, which may be any that were private or new */
    boolean mayMatch(Message pattern, Set<String> unknown);

    /** Whether the action is written in the process, although it may be restricted or relabelled. */
    boolean isWritten(Message pattern);
}
