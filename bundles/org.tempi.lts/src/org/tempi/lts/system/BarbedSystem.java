package org.tempi.lts.system;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A system as barbed relations see it: silent steps and ticks stay, and every input or output becomes a barb that leads to
 * one dead end. Bisimilarity of this system is barbed bisimilarity of the other.
 */
public final class BarbedSystem implements TransitionSystem {
    private static final int DEAD_END = 0;

    private final TransitionSystem inner;

    public BarbedSystem(TransitionSystem inner) {
        this.inner = inner;
    }

    @Override
    public Alphabet alphabet() {
        return inner.alphabet();
    }

    /** The number here of a state of the other system. */
    public static int stateOf(int inner) {
        return inner + 1;
    }

    @Override
    public long[] steps(int state, Tuple scope) {
        LongArrayList steps = new LongArrayList();
        for (long step : state == DEAD_END ? Steps.NONE : inner.steps(state - 1, Tuple.EMPTY)) {
            Label label = alphabet().label(Steps.label(step));
            steps.add(
                    switch (label.kind()) {
                        case INPUT -> barb(Label.Kind.INPUT_BARB, label);
                        case OUTPUT -> barb(Label.Kind.OUTPUT_BARB, label);
                        default -> Steps.of(Steps.label(step), Steps.target(step) + 1);
                    });
        }
        return Steps.sorted(steps);
    }

    private long barb(Label.Kind kind, Label action) {
        return Steps.of(alphabet().number(Label.of(kind, alphabet().channelOf(action.channel()))), DEAD_END);
    }

    @Override
    public String describe(int state, IntFunction<String> spelling) {
        return state == DEAD_END ? "0" : inner.describe(state - 1, spelling);
    }

    @Override
    public boolean isInoperable(int state) {
        return state != DEAD_END && inner.isInoperable(state - 1);
    }

    @Override
    public Optional<String> handshake(int state, int target) {
        return inner.handshake(state - 1, target - 1);
    }

    @Override
    public int steadyTicks(int state) {
        return state == DEAD_END ? 0 : inner.steadyTicks(state - 1);
    }

    @Override
    public int afterTicks(int state, int ticks) {
        return inner.afterTicks(state - 1, ticks) + 1;
    }
}
