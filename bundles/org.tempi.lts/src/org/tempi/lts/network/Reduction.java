package org.tempi.lts.network;

import java.util.Arrays;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.lts.explicit.Classes;
import org.tempi.lts.explicit.Lts;

/** How far a network may be shrunk. Parallel composition and restriction keep each equivalence, also under maximal progress. */
public enum Reduction {
    NONE,
    STRONG,
    /** Branching bisimilarity that tells an endless run of silent steps from none. Without time, that keeps deadlocks exactly. */
    DIVERGENT,
    BRANCHING;

    /** As far as a bisimilarity allows. */
    public static Reduction within(Bisimilarity bisimilarity) {
        return switch (bisimilarity) {
            case STRONG -> STRONG;
            case DIVERGENCE -> DIVERGENT;
            case BRANCHING, WEAK -> BRANCHING;
        };
    }

    public boolean skipsSilentSteps() {
        return this == DIVERGENT || this == BRANCHING;
    }

    Classes classes(Lts lts, Budget budget) {
        return bisimilarity().partition(lts, budget).classes();
    }

    Component minimise(Component component, Budget budget) {
        Lts lts = component.lts();
        Classes classes = classes(lts, budget).inOrderFrom(0);
        int[] members = this == DIVERGENT ? settledMembers(lts, classes) : classes.firstMembers();
        Component.Origin origin = component.origin();
        return new Component(
                bisimilarity().quotient(lts, classes, budget),
                Arrays.stream(component.entries()).map(classes::of).toArray(),
                (state, processes) -> origin.describe(members[state], processes));
    }

    private Bisimilarity bisimilarity() {
        return switch (this) {
            case NONE, STRONG -> Bisimilarity.STRONG;
            case DIVERGENT -> Bisimilarity.DIVERGENCE;
            case BRANCHING -> Bisimilarity.BRANCHING;
        };
    }

    /** Where a class has one, a member with no silent step left within it, so that a deadlock is shown by a term that is stuck. */
    private static int[] settledMembers(Lts lts, Classes classes) {
        int[] members = classes.firstMembers();
        for (int state = lts.states() - 1; state >= 0; state--) {
            if (!lts.staysWithin(state, classes)) {
                members[classes.of(state)] = state;
            }
        }
        return members;
    }
}
