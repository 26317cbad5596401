package org.tempi.lts.explicit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;

/**
 * Strong and branching bisimilarity by signature refinement. A round looks only at states with a successor that changed
 * block, and the largest part of a block keeps its number, so a state changes block at most log n times. Branching signatures
 * are inductive, after Martens and Laveaux, "Faster Signature Refinement for Branching Bisimilarity Minimization".
 *
 * <p>{@link Sweeps} go first. A state with many steps, or with a long silent path behind it, can be looked at in very many rounds; then {@link Halving} takes over.
 */
final class Refinement {
    private static final int FEWEST_STATES_TO_SWEEP = 1000;

    /** Signatures may take the work of so many passes over the system. */
    private static final int MOST_PASSES = 24;

    private static final long LEAST_PATIENCE = 1_000_000;

    /** In a signature, the label of a silent step within the block. Its target is a class of this round, plus 1. */
    private static final int INERT = Integer.MAX_VALUE;

    /** The class of the states of a block that this round does not look at. */
    private static final int UNTOUCHED = -1;

    private final Lts lts;
    private final boolean branching;
    private final int[] rank;
    private final int[] byRank;
    private final Budget budget;
    private final int[] blockOf;
    private final int[] classOf;
    private final int[] members;
    private final int[] place;
    private final SplitHistory history = new SplitHistory();
    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private final IntArrayList dirtyCounts = new IntArrayList();
    private final IntArrayList dirtyBlocks = new IntArrayList();
    private final IntArrayList newlyDirty = new IntArrayList();
    private final IntArrayList moved = new IntArrayList();
    private final Signatures signatures = new Signatures();
    private int[] classEnds = new int[16];
    private int[] scratch = new int[16];

    /**
     * @param rank for branching bisimilarity, a numbering of the states in which every silent step but a loop leads to a lower number; else empty
     * @param bySignatures false leaves everything to {@link Halving}
     */
    Refinement(Lts lts, int[] rank, boolean bySignatures, Budget budget) {
        this.lts = lts;
        this.rank = rank;
        branching = rank.length > 0;
        byRank = new int[rank.length];
        for (int state = 0; state < rank.length; state++) {
            byRank[rank[state]] = state;
        }
        this.budget = budget;
        blockOf = new int[lts.states()];
        history.splitFrom(0);
        int inoperable = lts.inoperable().cardinality();
        if (inoperable > 0 && inoperable < lts.states()) {
            int block = history.splitFrom(0);
            lts.inoperable().stream().forEach(state -> blockOf[state] = block);
        }
        if (bySignatures && lts.states() >= FEWEST_STATES_TO_SWEEP) {
            Sweeps.refine(lts, byRank, blockOf, history, budget);
        }
        int unsettled = history.blocks() < lts.states() ? lts.states() : 0;
        classOf = new int[unsettled];
        members = new int[unsettled];
        place = new int[unsettled];
        if (unsettled > 0 && !(bySignatures && refine())) {
            Halving.refine(lts, branching, blockOf, history, budget);
        }
    }

    Classes classes() {
        return new Classes(history.blocks(), blockOf);
    }

    /** The round that parted two blocks. For strong bisimilarity, a formula of that modal depth tells them apart. */
    IntBinaryOperator separation() {
        return history::separation;
    }

    /** Lays the blocks out side by side, with all their members dirty. */
    private void listMembers() {
        dirtyCounts.size(history.blocks());
        int[] sizes = dirtyCounts.elements();
        for (int block : blockOf) {
            sizes[block]++;
        }
        starts.ensureCapacity(history.blocks());
        int start = 0;
        for (int block = 0; block < history.blocks(); block++) {
            starts.add(start);
            start += sizes[block];
            if (sizes[block] > 1) {
                dirtyBlocks.add(block);
            } else {
                sizes[block] = 0;
            }
        }
        ends.addAll(starts);
        int[] free = ends.elements();
        for (int i = 0; i < members.length; i++) {
            int state = branching ? byRank[i] : i;
            place[state] = free[blockOf[state]]++;
            members[place[state]] = state;
        }
    }

    /** Tells whether the partition is final, and gives up if that takes too long. */
    private boolean refine() {
        long limit = budget.work() + Math.max(LEAST_PATIENCE, MOST_PASSES * ((long) lts.states() + lts.transitions()));
        listMembers();
        int firstNew = splitDirtyBlocks();
        if (firstNew == history.blocks()) {
            return true;
        }
        Predecessors predecessors = Predecessors.of(lts, budget);
        while (firstNew < history.blocks() && budget.work() < limit) {
            markAffected(firstNew, predecessors);
            firstNew = splitDirtyBlocks();
        }
        return firstNew == history.blocks();
    }

    /** One round. Gives the number of the first new block. */
    private int splitDirtyBlocks() {
        history.nextRound();
        int firstNew = history.blocks();
        for (int i = 0; i < dirtyBlocks.size(); i++) {
            split(dirtyBlocks.getInt(i));
        }
        dirtyBlocks.clear();
        // Only now, so that every signature of a round speaks of the same partition.
        renumber(firstNew);
        return firstNew;
    }

    private void addBlock(int start, int end, int parent) {
        starts.add(start);
        ends.add(end);
        dirtyCounts.add(0);
        history.splitFrom(parent);
    }

    private void renumber(int firstNew) {
        for (int block = firstNew; block < starts.size(); block++) {
            for (int i = starts.getInt(block); i < ends.getInt(block); i++) {
                blockOf[members[i]] = block;
            }
        }
    }

    /** Moves a state among the dirty ones, which stand first in their block. */
    private void mark(int state) {
        int block = blockOf[state];
        int start = starts.getInt(block);
        int free = start + dirtyCounts.getInt(block);
        if (place[state] < free || ends.getInt(block) - start == 1) {
            return;
        }
        if (free == start) {
            dirtyBlocks.add(block);
        }
        dirtyCounts.set(block, free - start + 1);
        members[place[state]] = members[free];
        place[members[free]] = place[state];
        members[free] = state;
        place[state] = free;
        if (branching) {
            newlyDirty.add(state);
        }
    }

    private void markAffected(int firstNew, Predecessors predecessors) {
        moved.clear();
        // Marking reorders the members, so the moved states are listed first.

        for (int block = firstNew; block < starts.size(); block++) {
            moved.addElements(moved.size(), members, starts.getInt(block), ends.getInt(block) - starts.getInt(block));
        }
        for (int k = 0; k < moved.size(); k++) {
            int state = moved.getInt(k);
            if (branching) {
                mark(state);
            }
            for (int i = predecessors.offsets[state]; i < predecessors.offsets[state + 1]; i++) {
                mark(predecessors.source(i));
            }
            budget.spend(1);
        }
        while (!newlyDirty.isEmpty()) {
            int state = newlyDirty.popInt();
            for (int i = predecessors.offsets[state]; i < predecessors.offsets[state + 1]; i++) {
                if (predecessors.isSilent(i) && blockOf[predecessors.source(i)] == blockOf[state]) {
                    mark(predecessors.source(i));
                }
            }
        }
    }

    private void split(int block) {
        int start = starts.getInt(block);
        int dirtyEnd = start + dirtyCounts.set(block, 0);
        if (branching) {
            for (int i = start; i < dirtyEnd; i++) {
                members[i] = rank[members[i]];
            }
            Arrays.sort(members, start, dirtyEnd);
            for (int i = start; i < dirtyEnd; i++) {
                members[i] = byRank[members[i]];
                place[members[i]] = i;
            }
        }
        signatures.clear();
        for (int i = start; i < dirtyEnd; i++) {
            classOf[members[i]] = classify(members[i], block, dirtyEnd);
        }
        int classes = signatures.count();
        if (classes == 1 && dirtyEnd == ends.getInt(block)) {
            return;
        }
        groupByClass(start, dirtyEnd, classes);
        // The untouched states follow as one more class.
        classEnds[classes] = ends.getInt(block);
        int largest = 0;
        for (int part = 1; part <= classes; part++) {
            if (classEnds[part] - classEnds[part - 1]
                    > classEnds[largest] - (largest == 0 ? start : classEnds[largest - 1])) {
                largest = part;
            }
        }
        for (int part = 0; part <= classes; part++) {
            int from = part == 0 ? start : classEnds[part - 1];
            if (part == largest) {
                starts.set(block, from);
                ends.set(block, classEnds[part]);
            } else if (from < classEnds[part]) {
                addBlock(from, classEnds[part], block);
            }
        }
    }

    private int classify(int state, int block, int dirtyEnd) {
        int latest = UNTOUCHED;
        int end = lts.offsets()[state + 1];
        for (int i = lts.offsets()[state]; i < end; i++) {
            int target = lts.targets()[i];
            if (branching && lts.labels()[i] == Label.TAU && blockOf[target] == block) {
                if (target == state) {
                    continue;
                }
                int targetClass = place[target] < dirtyEnd ? classOf[target] : UNTOUCHED;
                latest = Math.max(latest, targetClass);
                signatures.add(Steps.of(INERT, targetClass + 1));
            } else {
                signatures.add(Steps.of(lts.labels()[i], blockOf[target]));
            }
        }
        budget.spend(1 + end - lts.offsets()[state]);
        // Only the latest class can have steps to all the others. A dirty state never is like the untouched ones.
        return latest != UNTOUCHED && signatures.dropIfWithin(latest, Steps.of(INERT, latest + 1))
                ? latest
                : signatures.finish();
    }

    private void groupByClass(int start, int end, int classes) {
        classEnds = IntArrays.grow(classEnds, classes + 1, 0);
        scratch = IntArrays.grow(scratch, end - start, 0);
        Arrays.fill(classEnds, 0, classes + 1, 0);
        System.arraycopy(members, start, scratch, 0, end - start);
        for (int i = 0; i < end - start; i++) {
            classEnds[classOf[scratch[i]] + 1]++;
        }
        classEnds[0] = start;
        for (int part = 0; part < classes; part++) {
            classEnds[part + 1] += classEnds[part];
        }
        for (int i = 0; i < end - start; i++) {
            int state = scratch[i];
            place[state] = classEnds[classOf[state]]++;
            members[place[state]] = state;
        }
    }
}
