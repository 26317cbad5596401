package org.tempi.lts.timer;

import java.util.List;
import org.tempi.lts.zone.Zone;

/**
 * Numbered locations, each with some timers that count down together. Actions do not depend on the timers. The zone that is passed
 * with a location only serves to choose among symmetric targets.
 */
public interface TimedSystem {
    /** The jump from nowhere, which starts each timer at one value. */
    Jump start();

    /** The actions of a location, or at least one of each set of symmetric ones. */
    List<Jump> actions(int location, Zone zone);

    /** What one timer does when it runs out. Those that run out in the same tick can do so in any order. */
    Jump expiry(int location, int timer, Zone zone);

    boolean letsTimePass(int location);

    default boolean isInoperable(int location) {
        return false;
    }

    /** The states of the calculus that a location stands for at this point of a replay, one for each side. */
    int[] states(TickRun replay, int location, int[] values);
}
