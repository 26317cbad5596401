package org.tempi.symbolic;

import java.util.List;
import java.util.Optional;

/** A valid timed automaton with data. */
public record DataAutomaton(String name, List<String> parameters, String initial, List<Transition> transitions) {
    public enum Direction {
        DELAY,
        INPUT,
        OUTPUT
    }

    /** What an answer must have in common with an edge. */
    public record Port(Direction direction, String channel, boolean carriesValue) {}

    /**
     * @param variable what a delay or an input binds; its guard speaks of the new value
     * @param value what an output sends
     */
    public record Transition(
            String source,
            String target,
            Port port,
            Optional<String> variable,
            Optional<Affine> value,
            Constraint guard) {}
}
