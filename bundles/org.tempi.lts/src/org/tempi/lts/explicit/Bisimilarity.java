package org.tempi.lts.explicit;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;

/** The bisimilarities that partition refinement decides on a finite system. */
public enum Bisimilarity {
    STRONG,
    BRANCHING,
    WEAK,
    /** Branching bisimilarity that tells an endless run of silent steps from none. It keeps deadlocks and stable failures. */
    DIVERGENCE;

    /**
     * The classes of a system.
     *
     * @param separation for two classes, the round that parted them, which bounds the depth of a formula that does; not known for branching
     */
    public record Partition(Classes classes, Optional<IntBinaryOperator> separation) {
        public boolean relates(int one, int other) {
            return classes.of(one) == classes.of(other);
        }
    }

    public Partition partition(Lts lts, Budget budget) {
        return partition(lts, true, budget);
    }

    /** @param bySignatures false skips the methods that are quicker on most systems, and so lets tests reach the last resort */
    public Partition partition(Lts lts, boolean bySignatures, Budget budget) {
        if (this == STRONG) {
            Refinement refinement = new Refinement(lts, new int[0], bySignatures, budget);
            return new Partition(refinement.classes(), Optional.of(refinement.separation()));
        }
        Classes cycles = SilentCycles.of(lts, budget);
        Lts seen = this == DIVERGENCE ? Divergence.marked(lts, cycles, budget) : lts;
        // Without cycles, the components only give an order, and the system need not be copied.
        Classes branching = cycles.count() == lts.states()
                ? new Refinement(seen, cycles.ofState(), bySignatures, budget).classes()
                : cycles.then(new Refinement(
                                BRANCHING.quotient(seen, cycles, budget),
                                IntStream.range(0, cycles.count()).toArray(),
                                bySignatures,
                                budget)
                        .classes());
        return this == WEAK ? weaken(lts, branching, budget) : new Partition(branching, Optional.empty());
    }

    /** Weak bisimilarity, which saturates only the quotient by the given branching bisimilarity. */
    public static Partition weaken(Lts lts, Classes branching, Budget budget) {
        Lts reduced = BRANCHING.quotient(lts, branching, budget);
        Classes order = SilentCycles.of(reduced, budget);
        Partition weak = STRONG.partition(saturate(BRANCHING.quotient(reduced, order, budget), budget), budget);
        return new Partition(branching.then(order).then(weak.classes()), weak.separation());
    }

    /** The system whose states are the given classes, each of which must lie within one class of this bisimilarity. */
    public Lts quotient(Lts lts, Classes classes, Budget budget) {
        if (this == DIVERGENCE) {
            Lts marked = Divergence.marked(lts, SilentCycles.of(lts, budget), budget);
            return Divergence.unmarked(BRANCHING.quotient(marked, classes, budget));
        }
        Quotient quotient = new Quotient(lts, classes, budget);
        return this == STRONG ? quotient.byFirstMembers() : quotient.withoutSilentLoops();
    }

    /** The weak steps of a system in which every silent step leads to a lower state. */
    private static Lts saturate(Lts lts, Budget budget) {
        long[][] silent = new long[lts.states()][];
        long[][] weak = new long[lts.states()][];
        LongArrayList steps = new LongArrayList();
        for (int state = 0; state < lts.states(); state++) {
            steps.clear();
            steps.add(Steps.of(Label.TAU, state));
            for (int i = lts.offsets()[state]; i < lts.offsets()[state + 1]; i++) {
                if (lts.labels()[i] == Label.TAU) {
                    steps.addElements(steps.size(), silent[lts.targets()[i]]);
                }
            }
            budget.spend(steps.size());
            silent[state] = Steps.sorted(steps);
        }
        Lts.Builder saturated = new Lts.Builder();
        for (int state = 0; state < lts.states(); state++) {
            steps.clear();
            steps.add(Steps.of(Label.TAU, state));
            for (int i = lts.offsets()[state]; i < lts.offsets()[state + 1]; i++) {
                if (lts.labels()[i] == Label.TAU) {
                    steps.addElements(steps.size(), weak[lts.targets()[i]]);
                } else {
                    for (long after : silent[lts.targets()[i]]) {
                        steps.add(Steps.of(lts.labels()[i], Steps.target(after)));
                    }
                }
            }
            budget.spend(steps.size());
            weak[state] = Steps.sorted(steps);
            saturated.addState(weak[state], lts.inoperable().get(state));
        }
        return saturated.build();
    }
}
