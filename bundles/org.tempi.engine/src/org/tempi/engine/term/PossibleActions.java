package org.tempi.engine.term;

import java.util.Set;

/**
 * Tells which inputs and outputs a process can never have, going by its text. Whether it gets to a prefix is not asked, so
 * conditions and matches count as true. In doubt, an action is possible.
 */
public sealed interface PossibleActions permits CcsActions, PiActions {
    static PossibleActions of(Program program, Term process) {
        return program.calculus().passesNames() ? new PiActions(program, process) : new CcsActions(program, process);
    }

    /** @param unknown the names that the formula has bound, which may be any that were private or new */
    boolean mayMatch(Formula.Message pattern, Set<String> unknown);

    /** Whether the action is written in the process, although it may be restricted or relabelled. */
    boolean isWritten(Formula.Message pattern);
}
