package org.tempi.lts.timer;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;

/**
 * A timed calculus whose running delays and timeouts can hold marks, which are below -1, in place of ticks. No action depends on
 * what a timer holds, so the calculus's own rules show where each mark goes.
 */
public interface TimerSystem extends TransitionSystem {
    /** What {@code t[least..most]} may leave in its timer. */
    interface Choice {
        /** Enough to tell which steps there are, if not where they all lead. */
        Choice SHORTEST = (least, most) -> new int[] {least};

        /** Every value, as the calculus has it. A range that alone passes the limit of states is refused before it is listed. */
        static Choice every(Budget budget) {
            return (least, most) -> {
                budget.expectStates(1L + most - least);
                budget.spend((most - least) / 8);
                return IntStream.rangeClosed(least, most).toArray();
            };
        }

        int[] among(int least, int most);
    }

    /** The steps of a state but for the tick, sorted. */
    long[] actions(int state, Tuple scope, Choice choice);

    /**
     * Replaces what each running timer holds. One that gets 0 runs out. They are visited in an order that depends as little as
     * can be on what they hold, and a timeout before the timers that it would discard.
     */
    int retime(int state, IntUnaryOperator replacement);
}
