package org.tempi.lts.network;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Label;

/**
 * Finds silent steps of a network that commute with every other step, and so change nothing that branching bisimilarity
 * sees; after Lang and Mateescu, "Partial Order Reductions Using Compositional Confluence Detection". Ticks do not count as
 * other steps, since a silent step rules them out.
 */
final class Confluence {
    /** A state with more steps is not looked into, since the test takes the cube of their number. */
    private static final int MOST_STEPS = 256;

    /** Among more steps than this, as for the messages of an input, the test nearly always fails at the first. */
    private static final int FEW_STEPS = 16;

    private Confluence() {}

    /**
     * The steps of a component that commute with all its others, and that the network can take in one way only.
     *
     * @param labels negative for the actions that happen only in handshakes
     */
    static BitSet of(Lts lts, Int2ObjectMap<IntList> owners, IntUnaryOperator labels, Budget budget) {
        IntPredicate exclusive =
                action -> owners.containsKey(action) && owners.get(action).size() == 1 && labels.applyAsInt(action) < 0;
        BitSet confluent = new BitSet();
        for (int step = 0; step < lts.transitions(); step++) {
            int label = lts.labels()[step];
            confluent.set(
                    step,
                    label == Label.TAU
                            || exclusive.test(label)
                                    && exclusive.test(label ^ 1)
                                    && !owners.get(label).equals(owners.get(label ^ 1)));
        }
        for (boolean shrank = true; shrank; ) {
            shrank = false;
            for (int state = 0; state < lts.states(); state++) {
                for (int step = lts.offsets()[state]; step < lts.offsets()[state + 1]; step++) {
                    if (confluent.get(step) && !commutes(lts, state, step, confluent, budget)) {
                        confluent.clear(step);
                        shrank = true;
                    }
                }
            }
        }
        return confluent;
    }

    private static boolean commutes(Lts lts, int state, int step, BitSet confluent, Budget budget) {
        int steps = lts.offsets()[state + 1] - lts.offsets()[state];
        budget.spend(steps <= MOST_STEPS ? steps * Math.min(steps, FEW_STEPS) : 1);
        return steps <= MOST_STEPS
                && stepsOf(lts, state)
                        .filter(other -> other != step && lts.labels()[other] != Label.TICK)
                        .allMatch(other -> lts.labels()[other] != lts.labels()[step]
                                && stepsOf(lts, lts.targets()[other])
                                        .filter(later ->
                                                confluent.get(later) && lts.labels()[later] == lts.labels()[step])
                                        .anyMatch(later -> stepsOf(lts, lts.targets()[step])
                                                .anyMatch(closing -> lts.labels()[closing] == lts.labels()[other]
                                                        && lts.targets()[closing] == lts.targets()[later])));
    }

    private static IntStream stepsOf(Lts lts, int state) {
        return IntStream.range(lts.offsets()[state], lts.offsets()[state + 1]);
    }
}
