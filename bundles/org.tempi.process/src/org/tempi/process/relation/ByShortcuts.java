package org.tempi.process.relation;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.tempi.core.turn.Method;

/**
 * Lets {@link PiShortcuts} try a relation between π terms on smaller systems.
 *
 * @param receives whether the terms have been seen to take values from the environment
 */
record ByShortcuts(Contest contest, PiShortcuts shortcuts, BooleanSupplier receives) implements Method<Decision> {
    @Override
    public Optional<Decision> take(Turn turn) {
        return shortcuts
                .decideWithin(turn.effort() * ByRefinement.SHARE, receives.getAsBoolean())
                .map(found -> found.related() ? contest.assumed() : found);
    }
}
