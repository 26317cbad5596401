package org.tempi.lts.system;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Optional;
import java.util.function.IntFunction;

/** A system whose ticks are silent steps, for the relations that ignore those. Its states are those of the timed one. */
public record UntimedSystem(TransitionSystem timed) implements TransitionSystem {
    @Override
    public Alphabet alphabet() {
        return timed.alphabet();
    }

    @Override
    public long[] steps(int state, Tuple scope) {
        long[] all = timed.steps(state, scope);
        LongArrayList steps = new LongArrayList(all.length);
        for (long step : all) {
            if (Steps.label(step) != Label.TICK) {
                steps.add(step);
            } else if (Steps.target(step) != state) {
                // The states of a wait in which nothing else can happen are all alike.
                int idle = all.length == 1 ? timed.steadyTicks(state) : 0;
                steps.add(Steps.of(Label.TAU, idle > 1 ? timed.afterTicks(state, idle) : Steps.target(step)));
            }
        }
        return Steps.sorted(steps);
    }

    @Override
    public String describe(int state, IntFunction<String> spelling) {
        return timed.describe(state, spelling);
    }

    @Override
    public boolean isInoperable(int state) {
        return timed.isInoperable(state);
    }

    @Override
    public Optional<String> handshake(int state, int target) {
        return timed.handshake(state, target);
    }

    @Override
    public Tuple scope(Position position) {
        return timed.scope(position);
    }

    @Override
    public Canonical canonical(Position position) {
        return timed.canonical(position);
    }
}
