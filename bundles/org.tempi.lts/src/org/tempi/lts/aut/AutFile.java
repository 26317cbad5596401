package org.tempi.lts.aut;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Numbering;

/**
 * A transition system as a file of mCRL2 or CADP holds it, cut down to what its initial state reaches.
 *
 * @param names the number that each state has in the file
 */
public record AutFile(Lts lts, int initial, IntUnaryOperator names) {
    /** The text of a file is not in the Aldebaran format. */
    public static final class Malformed extends IOException {
        private static final long serialVersionUID = 1L;

        private final long line;

        Malformed(long line, String message) {
            super(message);
            this.line = line;
        }

        public long line() {
            return line;
        }
    }

    /** Labels for one or several files, with the silent step and the tick where every system has them. */
    public static Numbering<String> newLabels() {
        Numbering<String> labels = new Numbering<>();
        List.of("tau", "tick").forEach(labels::number);
        return labels;
    }

    static AutFile reachable(Lts lts, int initial) {
        BitSet reached = new BitSet(lts.states());
        IntArrayList pending = new IntArrayList(Math.min(lts.states(), lts.transitions() + 1));
        pending.add(initial);
        reached.set(initial);
        for (int next = 0; next < pending.size(); next++) {
            int state = pending.getInt(next);
            for (int i = lts.offsets()[state]; i < lts.offsets()[state + 1]; i++) {
                if (!reached.get(lts.targets()[i])) {
                    reached.set(lts.targets()[i]);
                    pending.add(lts.targets()[i]);
                }
            }
        }
        if (pending.size() == lts.states()) {
            return new AutFile(lts, initial, state -> state);
        }
        int[] kept = reached.stream().toArray();
        Lts.Builder part = new Lts.Builder();
        for (int state : kept) {
            for (int i = lts.offsets()[state]; i < lts.offsets()[state + 1]; i++) {
                part.addStep(lts.labels()[i], Arrays.binarySearch(kept, lts.targets()[i]));
            }
            part.endState(false);
        }
        return new AutFile(part.build(), Arrays.binarySearch(kept, initial), state -> kept[state]);
    }

    /** The quotient, whose initial state is 0. */
    public Lts reduce(Bisimilarity bisimilarity, Budget budget) {
        return bisimilarity.quotient(
                lts, bisimilarity.partition(lts, budget).classes().inOrderFrom(initial), budget);
    }
}
