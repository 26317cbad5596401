package org.tempi.lts.explicit;

import java.util.BitSet;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Label;

/** Makes endless runs of silent steps visible to branching bisimilarity, as a loop with a label of its own. */
final class Divergence {
    /** No action has this number. */
    private static final int MARK = Integer.MAX_VALUE - 1;

    private Divergence() {}

    /** The system with such a loop at each state of a silent cycle; the same one if there is none. */
    static Lts marked(Lts lts, Classes cycles, Budget budget) {
        BitSet onCycle = new BitSet();
        for (int state = 0; state < lts.states(); state++) {
            budget.spend(1);
            onCycle.set(state, lts.staysWithin(state, cycles));
        }
        if (onCycle.isEmpty()) {
            return lts;
        }
        Lts.Builder marked = new Lts.Builder(lts.states(), lts.transitions() + onCycle.cardinality());
        for (int state = 0; state < lts.states(); state++) {
            for (int step = lts.offsets()[state]; step < lts.offsets()[state + 1]; step++) {
                marked.addStep(lts.labels()[step], lts.targets()[step]);
            }
            if (onCycle.get(state)) {
                marked.addStep(MARK, state);
            }
            marked.endState(lts.inoperable().get(state));
        }
        return marked.build();
    }

    /** Turns the marks into silent loops, in place. */
    static Lts unmarked(Lts lts) {
        for (int step = 0; step < lts.transitions(); step++) {
            if (lts.labels()[step] == MARK) {
                lts.labels()[step] = Label.TAU;
            }
        }
        return lts;
    }
}
