package org.tempi.lts.explicit;

import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Label;

/** The steps of a system backwards. Those into state s are numbered from {@code offsets[s]} up to {@code offsets[s + 1]}. */
final class Predecessors {
    final int[] offsets;

    /** Each source is doubled, plus 1 if its step is silent. */
    private final int[] entries;

    private final int[] steps;

    private Predecessors(Lts lts, boolean withSteps, Budget budget) {
        offsets = new int[lts.states() + 1];
        entries = new int[lts.transitions()];
        steps = new int[withSteps ? entries.length : 0];
        for (int i = 0; i < entries.length; i++) {
            offsets[lts.targets()[i]]++;
        }
        for (int state = 0; state < lts.states(); state++) {
            offsets[state + 1] += offsets[state];
        }
        for (int state = 0; state < lts.states(); state++) {
            for (int i = lts.offsets()[state]; i < lts.offsets()[state + 1]; i++) {
                int index = --offsets[lts.targets()[i]];
                entries[index] = 2 * state + (lts.labels()[i] == Label.TAU ? 1 : 0);
                if (withSteps) {
                    steps[index] = i;
                }
            }
        }
        budget.spend(entries.length);
    }

    static Predecessors of(Lts lts, Budget budget) {
        return new Predecessors(lts, false, budget);
    }

    /** With {@link #step}, at twice the memory. */
    static Predecessors withSteps(Lts lts, Budget budget) {
        return new Predecessors(lts, true, budget);
    }

    int source(int index) {
        return entries[index] >> 1;
    }

    boolean isSilent(int index) {
        return (entries[index] & 1) != 0;
    }

    /** The number that the step has in the system. */
    int step(int index) {
        return steps[index];
    }
}
