package org.tempi.lts.network;

import java.util.Arrays;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.lts.explicit.Classes;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.explicit.SilentCycles;
import org.tempi.lts.system.Label;

/** How far a network may be shrunk. Parallel composition and restriction keep each equivalence, also under maximal progress. */
public enum Reduction {
    NONE,
    STRONG,
    /** Branching bisimilarity that tells an endless run of silent steps from none. Without time, that keeps deadlocks exactly. */
    DIVERGENT,
    BRANCHING;

    /** Stands for a silent cycle during refinement. No action has this number. */
    private static final int DIVERGES = Integer.MAX_VALUE - 1;

    /** As far as a bisimilarity allows. */
    public static Reduction within(Bisimilarity bisimilarity) {
        return bisimilarity == Bisimilarity.STRONG ? STRONG : BRANCHING;
    }

    public boolean skipsSilentSteps() {
        return this == DIVERGENT || this == BRANCHING;
    }

    Classes classes(Lts lts, Budget budget) {
        return bisimilarity().partition(marked(lts, budget), budget).classes();
    }

    Component minimise(Component component, Budget budget) {

        Lts marked = marked(component.lts(), budget);
        Classes classes = bisimilarity().partition(marked, budget).classes().inOrderFrom(0);
        int[] members = this == DIVERGENT ? settledMembers(marked, classes) : classes.firstMembers();
        Component.Origin origin = component.origin();
        Component least = new Component(
                bisimilarity().quotient(marked, classes, budget),
                Arrays.stream(component.entries()).map(classes::of).toArray(),
                (state, processes) -> origin.describe(members[state], processes));
        return this == DIVERGENT ? least.relabel(label -> label == DIVERGES ? Label.TAU : label) : least;
    }

    private Bisimilarity bisimilarity() {
        return skipsSilentSteps() ? Bisimilarity.BRANCHING : Bisimilarity.STRONG;
    }

    /** With a visible loop at each state of a silent cycle, if those count. */
    private Lts marked(Lts lts, Budget budget) {
        if (this != DIVERGENT) {
            return lts;
        }
        Classes cycles = SilentCycles.of(lts, budget);
        Lts.Builder marked = new Lts.Builder(lts.states(), lts.transitions());
        for (int state = 0; state < lts.states(); state++) {
            for (int step = lts.offsets()[state]; step < lts.offsets()[state + 1]; step++) {
                marked.addStep(lts.labels()[step], lts.targets()[step]);
            }
            if (staysWithin(lts, state, cycles)) {
                marked.addStep(DIVERGES, state);
            }
            marked.endState(false);
        }
        return marked.build();
    }

    private static boolean staysWithin(Lts lts, int state, Classes classes) {
        for (int step = lts.offsets()[state]; step < lts.offsets()[state + 1]; step++) {
            if (lts.labels()[step] == Label.TAU && classes.of(lts.targets()[step]) == classes.of(state)) {
                return true;
            }
        }
        return false;
    }

    /** Where a class has one, a member with no silent step left within it, so that a deadlock is shown by a term that is stuck. */
    private static int[] settledMembers(Lts lts, Classes classes) {
        int[] members = classes.firstMembers();
        for (int state = lts.states() - 1; state >= 0; state--) {
            if (!staysWithin(lts, state, classes)) {
                members[classes.of(state)] = state;
            }
        }
        return members;
    }
}
