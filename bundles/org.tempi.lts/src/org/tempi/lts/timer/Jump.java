package org.tempi.lts.timer;

import org.tempi.lts.zone.Reset;

/** A change of location that takes no time. */
public record Jump(int label, int target, Reset reset, Trail trail) {
    /** How to do the same on the states of the calculus. */
    public interface Trail {
        Trail NONE = (replay, before, after) -> {};

        /** @param before the values of the timers */
        void follow(TickRun replay, int[] before, int[] after);
    }
}
