package org.tempi.process.relation;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.tempi.core.turn.Method;

/**
 * Structural congruence implies every other relation. It is asked when the first turns have settled nothing.
 *
 * @param congruent whether the terms of the contest are structurally congruent
 */
record ByCongruence(Contest contest, BooleanSupplier congruent) implements Method<Decision> {
    @Override
    public Optional<Decision> take(Turn turn) {
        return (turn.round() == 1 || contest.budget().isOutOfStates()) && congruent.getAsBoolean()
                ? Optional.of(contest.assumed())
                : Optional.empty();
    }
}
