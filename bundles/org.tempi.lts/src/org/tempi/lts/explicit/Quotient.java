package org.tempi.lts.explicit;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;

/** Builds the system whose states are classes of the states of another. */
final class Quotient {
    private static final int RECENT_STEPS = 1 << 10;

    private final Lts lts;
    private final Classes classes;
    private final Budget budget;
    private final LongArrayList steps = new LongArrayList();

    /** The members of a class have mostly the same steps, so those seen lately are not collected again. */
    private final long[] recentSteps = new long[RECENT_STEPS];

    private final int[] recentClasses = new int[RECENT_STEPS];

    Quotient(Lts lts, Classes classes, Budget budget) {
        this.lts = lts;
        this.classes = classes;
        this.budget = budget;
    }

    /** For classes of strong bisimilarity, in which one member has the steps of all. */
    Lts byFirstMembers() {
        int[] first = classes.firstMembers();
        int most = Arrays.stream(first)
                .map(state -> lts.offsets()[state + 1] - lts.offsets()[state])
                .sum();
        Lts.Builder quotient = new Lts.Builder(first.length, most);
        for (int state : first) {
            steps.clear();
            for (int i = lts.offsets()[state]; i < lts.offsets()[state + 1]; i++) {
                steps.add(Steps.of(lts.labels()[i], classes.of(lts.targets()[i])));
            }
            add(state, quotient);
        }
        return quotient.build();
    }

    /** With the steps of all members, but for the silent ones within a class. */
    Lts withoutSilentLoops() {
        int[] first = new int[classes.count()];
        int[] next = new int[lts.states()];
        Arrays.fill(first, -1);
        Arrays.fill(recentClasses, -1);
        for (int state = lts.states() - 1; state >= 0; state--) {
            next[state] = first[classes.of(state)];
            first[classes.of(state)] = state;
        }
        Lts.Builder quotient =
                new Lts.Builder(first.length, (int) ((long) lts.transitions() * first.length / lts.states()));
        for (int block = 0; block < first.length; block++) {
            steps.clear();
            for (int state = first[block]; state >= 0; state = next[state]) {
                collect(state, block);
            }
            add(first[block], quotient);
        }
        return quotient.build();
    }

    private void collect(int state, int block) {
        long loop = Steps.of(Label.TAU, block);
        for (int i = lts.offsets()[state]; i < lts.offsets()[state + 1]; i++) {
            long step = Steps.of(lts.labels()[i], classes.of(lts.targets()[i]));
            int slot = (int) HashCommon.mix(step) & RECENT_STEPS - 1;
            if (recentSteps[slot] != step || recentClasses[slot] != block) {
                recentSteps[slot] = step;
                recentClasses[slot] = block;
                if (step != loop) {
                    steps.add(step);
                }
            }
        }
    }

    private void add(int member, Lts.Builder quotient) {
        budget.spend(1 + steps.size());
        long[] all = steps.elements();
        int distinct = Steps.sortDistinct(all, steps.size());
        for (int i = 0; i < distinct; i++) {
            quotient.addStep(Steps.label(all[i]), Steps.target(all[i]));
        }
        quotient.endState(lts.inoperable().get(member));
    }
}
