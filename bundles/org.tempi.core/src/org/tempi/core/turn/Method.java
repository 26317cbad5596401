package org.tempi.core.turn;

import java.util.Optional;

/**
 * One way to settle a question, among several that a {@link Scheduler} runs. It keeps between turns whatever it can go on from.
 *
 * @param <R> the answer
 */
public interface Method<R> {
    /**
     * @param round counts from 0
     * @param effort what may be spent, in the budget's units of work; a method that is the better bet takes a multiple
     */
    record Turn(int round, long effort) {}

    /** The answer, if this turn finds it. Running out of effort or of states is no answer, and no exception. */
    Optional<R> take(Turn turn);

    /** A try with any effort, once the states have run out. To let the limit pass from here ends the question. */
    default Optional<R> lastResort() {
        return Optional.empty();
    }
}
