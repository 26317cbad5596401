package org.tempi.lts.timer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;

/** Takes a run step by step by the calculus's own rules, on states whose timers hold ticks. A step that they lack ends it. */
public final class TickRun {
    public sealed interface Event {}

    /** Side 0 is the left one, or the only one. */
    public record Step(int side, int label, int from, int to) implements Event {}

    public record Wait(int ticks, Tuple states) implements Event {}

    /** The fresh names are numbered anew. */
    public record Renaming(TransitionSystem.Canonical canonical) implements Event {}

    /** In a game, the next step is the attacker's. There is none if the label is the tick, or if the side is inoperable. */
    public record Attack(int side, int label) implements Event {}

    /** What follows may lead back to here. */
    public record Loop() implements Event {}

    private final TimerSystem system;
    private final List<Event> events = new ArrayList<>();
    private final List<Swap> swaps = new ArrayList<>();
    private final Tuple start;
    private int[] states;

    public TickRun(TimerSystem system, int... starts) {
        this.system = system;
        start = new Tuple(starts);
        states = starts.clone();
    }

    public TransitionSystem system() {
        return system;
    }

    public Tuple start() {
        return start;
    }

    public List<Event> events() {
        return events;
    }

    /** The symmetries that have been applied to the locations so far, and not to the states. */
    List<Swap> swaps() {
        return swaps;
    }

    /** @param values those of the timers after the step, among which is any that it chooses */
    void step(int side, int label, int target, Tuple scope, int[] values) {
        long[] steps = system.actions(
                states[side],
                scope,
                (least, most) -> IntStream.concat(IntStream.of(0), IntStream.of(values))
                        .filter(value -> least <= value && value <= most)
                        .distinct()
                        .toArray());
        require(Arrays.binarySearch(steps, Steps.of(label, target)) >= 0);
        events.add(new Step(side, label, states[side], target));
        states[side] = target;
    }

    void attack(int side, int label) {
        events.add(new Attack(side, label));
    }

    void rename(Tuple formerNames, int... renamed) {
        states = renamed.clone();
        events.add(new Renaming(new TransitionSystem.Canonical(Position.of(0, renamed), formerNames)));
    }

    /** Lets time pass, at most until a timer runs out. */
    public void pass(int ticks) {
        for (int side = 0; side < states.length; side++) {
            require(system.steadyTicks(states[side]) >= ticks);
            states[side] = system.afterTicks(states[side], ticks);
        }
        events.add(new Wait(ticks, new Tuple(states.clone())));
    }

    public void beginLoop() {
        events.add(new Loop());
    }

    public void expect(int[] expected) {
        require(Arrays.equals(states, expected));
    }

    private static void require(boolean agrees) {
        if (!agrees) {
            throw new NotCovered("a run that was found on zones could not be replayed on ticks");
        }
    }
}
