package org.tempi.lts.system;

import java.util.Optional;
import java.util.function.IntFunction;

/** A model as the relations and the logic see it: numbered states and their steps, the tick among them. */
public interface TransitionSystem {
    /** A position with its fresh names renumbered. The fresh name with index i was {@code formerNames.get(i)}. */
    record Canonical(Position position, Tuple formerNames) {}

    Alphabet alphabet();

    /**
     * The steps of a state, sorted as {@link Steps} does.
     *
     * @param scope the names that the environment may send, besides new ones; at least those of the state
     */
    long[] steps(int state, Tuple scope);

    /** A state as the user would write it, given how to write its fresh names. */
    String describe(int state, IntFunction<String> spelling);

    default boolean isInoperable(int state) {
        return false;
    }

    /** The channel of the handshake behind a silent step, if there is one. */
    default Optional<String> handshake(int state, int target) {
        return Optional.empty();
    }

    /** The names that the environment knows at a position, sorted. */
    default Tuple scope(Position position) {
        return Tuple.EMPTY;
    }

    /** Renumbers fresh names from 0, so that positions which differ only in their choice mostly coincide. */
    default Canonical canonical(Position position) {
        return new Canonical(position, Tuple.EMPTY);
    }

    /** How many ticks a state surely lets pass before its actions change, and without a silent step. */
    default int steadyTicks(int state) {
        return 0;
    }

    /** The state after some ticks, no more than {@link #steadyTicks} of them. */
    default int afterTicks(int state, int ticks) {
        throw new IllegalArgumentException("no steady ticks");
    }
}
