package org.tempi.process.explore;

import java.util.List;
import org.tempi.core.text.Phrases;

/** A state space as it is shown, one state at a time. State 0 is the initial one. */
public interface Graph {
    /** @param ticks how many ticks the arc stands for; 0 for an action */
    record Arc(String label, int ticks, int target) {
        public static Arc ticks(int count, int target) {
            return new Arc(count == 1 ? "tick" : Phrases.count(count, "tick"), count, target);
        }
    }

    List<Arc> arcs(int state);

    /** The state in the user's terms. */
    String describe(int state);
}
