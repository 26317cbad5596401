package org.tempi.lts.timer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.zone.Reset;
import org.tempi.lts.zone.Zone;

/** The states of a calculus in which each running timer holds only its own number, and the steps between them. */
public final class Locations {
    /** Up to so many ticks, a time is short: going through it tick by tick costs little. */
    public static final int SHORT = 32;

    private static final int MOST_TIMERS = 128;

    /** Marks count down from here: first the timers, then the ranges that a timer can start in. */
    private static final int FIRST_MARK = -2;

    record Step(int label, int target, Reset reset) {}

    private record Range(int least, int most) {}

    private record Scoped(int location, Tuple scope) {}

    private final TimerSystem system;
    private final Budget budget;
    private final Numbering<Range> ranges = new Numbering<>();
    private final Map<Scoped, List<Step>> steps = new HashMap<>();
    private final Map<Tuple, Step> expiries = new HashMap<>();
    private final TimerSystem.Choice marking = this::marks;
    private int longest;
    private int shortest = Integer.MAX_VALUE;

    public Locations(TimerSystem system, Budget budget) {
        this.system = system;
        this.budget = budget;
    }

    public TimerSystem system() {
        return system;
    }

    Budget budget() {
        return budget;
    }

    /** The most that a timer has been started with so far. */
    public int longest() {
        return longest;
    }

    /** Of the ranges that timers have been started in so far, the least upper end. */
    public int shortest() {
        return shortest;
    }

    /** The step to the location of a state whose timers hold ticks, or marks of an earlier location. */
    Step locate(int label, int state) {
        Reset.Builder reset = new Reset.Builder();
        int[] timers = {0};
        int location = system.retime(state, held -> {
            requireRoomFor(timers[0] + 1);
            int index = FIRST_MARK - held;
            if (held < 0 && index < MOST_TIMERS) {
                reset.keep(index);
            } else {
                Range range = held > 0 ? new Range(held, held) : ranges.get(index - MOST_TIMERS);
                reset.start(range.least(), duration(range.most()));
                shortest = Math.min(shortest, range.most());
            }
            return FIRST_MARK - timers[0]++;
        });
        return new Step(label, location, reset.build());
    }

    static void requireRoomFor(int timers) {
        if (timers > MOST_TIMERS) {
            throw new NotCovered("more than " + MOST_TIMERS + " timers run at once");
        }
    }

    /** Notes a number of ticks that a timer must be able to hold. */
    public int duration(long ticks) {
        if (ticks > Zone.LONGEST) {
            throw new NotCovered("a time is longer than 2^30 ticks");
        }
        longest = Math.max(longest, (int) ticks);
        return (int) ticks;
    }

    /** The actions of a location, the silent ones first. */
    List<Step> steps(int location, Tuple scope) {
        Scoped key = new Scoped(location, scope);
        List<Step> found = steps.get(key);
        if (found == null) {
            found = Arrays.stream(system.actions(location, scope, marking))
                    .mapToObj(step -> locate(Steps.label(step), Steps.target(step)))
                    .distinct()
                    .toList();
            steps.put(key, found);
        }
        budget.spend(1);
        return found;
    }

    /** A wait of 0 ticks starts no timer, and so leads elsewhere than the rest of its range. */
    private int[] marks(int least, int most) {
        int mark = FIRST_MARK - MOST_TIMERS - ranges.number(new Range(Math.max(1, least), most));
        return most == 0 ? new int[] {0} : least == 0 ? new int[] {0, mark} : new int[] {mark};
    }

    /** Maximal progress: time passes exactly where there is no silent step. */
    boolean letsTimePass(int location, Tuple scope) {
        List<Step> actions = steps(location, scope);
        return !system.isInoperable(location)
                && (actions.isEmpty() || actions.get(0).label() != Label.TAU);
    }

    Step expiry(int location, int timer) {
        Tuple key = Tuple.of(location, timer);
        Step found = expiries.get(key);
        if (found == null) {
            found = locate(Label.TICK, system.retime(location, mark -> mark == FIRST_MARK - timer ? 0 : mark));
            expiries.put(key, found);
        }
        return found;
    }

    /** The state of the calculus in which the timers of a location hold some values. */
    int state(int location, int[] values) {
        return system.retime(location, mark -> values[FIRST_MARK - mark]);
    }
}
