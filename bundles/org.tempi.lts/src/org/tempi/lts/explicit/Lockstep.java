package org.tempi.lts.explicit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.tempi.core.budget.Budget;

/**
 * Parts the states of a block that can silently reach a step of a slice from those that cannot. Both sets are searched in turns,
 * so the work is that of finding the smaller one.
 */
final class Lockstep {
    /** A search backwards along the silent steps within the block, which does a constant amount of work at a time. */
    private abstract class Search {
        final IntArrayList found = new IntArrayList();

        /** For each state, the last split in which this search met it. */
        final int[] met = new int[blockOf.length];

        private int expanded;
        private int step;
        private int end;

        void reset() {
            found.clear();
            expanded = 0;
            step = 0;
            end = 0;
        }

        /** Looks at one more state to start from, and tells whether there was one. */
        abstract boolean seed();

        abstract void meet(int predecessor);

        /** Tells whether the search has ended with at most half of the block. */
        boolean advance() {
            if (found.size() > slice.block.size / 2 || seed()) {
                return false;
            }
            if (step < end) {
                int source = predecessors.source(step);
                if (predecessors.isSilent(step)
                        && blockOf[source] == slice.block.number
                        && source != found.getInt(expanded - 1)) {
                    meet(source);
                }
                step++;
            } else if (branching && expanded < found.size()) {
                step = predecessors.offsets[found.getInt(expanded)];
                end = predecessors.offsets[found.getInt(expanded++) + 1];
            } else {
                return true;
            }
            return false;
        }
    }

    private final class Reaching extends Search {
        private int nextStep;

        @Override
        boolean seed() {
            if (nextStep == IntLists.END) {
                return false;
            }
            meet(slices.source(nextStep));
            nextStep = slices.after(nextStep);
            return true;
        }

        @Override
        void meet(int state) {
            if (met[state] != splits) {
                met[state] = splits;
                found.add(state);
            }
        }
    }

    private final class Avoiding extends Search {
        private final int[] unsettledSteps = new int[blockOf.length];
        private int nextBottom;
        private int laterBottoms;

        @Override
        boolean seed() {
            if (nextBottom == IntLists.END) {
                nextBottom = laterBottoms;
                laterBottoms = IntLists.END;
            }
            if (nextBottom == IntLists.END) {
                return false;
            }
            addUnlessInSlice(nextBottom);
            nextBottom = bottoms.next(nextBottom);
            return true;
        }

        @Override
        void meet(int state) {
            if (met[state] != splits) {
                met[state] = splits;
                unsettledSteps[state] = inertSteps[state];
            }
            if (--unsettledSteps[state] == 0) {
                addUnlessInSlice(state);
            }
        }

        private void addUnlessInSlice(int state) {
            if (!slices.has(state, slice.splitter)) {
                found.add(state);
            }
        }
    }

    /** The smaller part, which holds until the next split; it may be empty. */
    record Half(IntList states, boolean reaches) {}

    private final boolean branching;
    private final int[] blockOf;
    private final int[] inertSteps;
    private final IntLists bottoms;
    private final Predecessors predecessors;
    private final Slices slices;
    private final Budget budget;
    private final Reaching reaching;
    private final Avoiding avoiding;
    private Slices.Slice slice;
    private int splits;

    /** @param inertSteps for each state, the number of its silent steps to other states of its block */
    Lockstep(
            boolean branching,
            int[] blockOf,
            int[] inertSteps,
            IntLists bottoms,
            Predecessors predecessors,
            Slices slices,
            Budget budget) {
        this.branching = branching;
        this.blockOf = blockOf;
        this.inertSteps = inertSteps;
        this.bottoms = bottoms;
        this.predecessors = predecessors;
        this.slices = slices;
        this.budget = budget;
        reaching = new Reaching();
        avoiding = new Avoiding();
    }

    /** @param onlyNewBottoms whether the checked bottom states are known to have a step in the slice */
    Half smallerHalf(Slices.Slice splitting, boolean onlyNewBottoms) {
        slice = splitting;
        splits++;
        reaching.reset();
        reaching.nextStep = slice.firstStep;
        avoiding.reset();
        avoiding.nextBottom = slice.block.newBottoms;
        avoiding.laterBottoms = onlyNewBottoms ? IntLists.END : slice.block.checkedBottoms;
        while (!avoiding.advance()) {
            if (reaching.advance()) {
                return new Half(reaching.found, true);
            }
            budget.spend(1);
        }
        return new Half(avoiding.found, false);
    }
}
