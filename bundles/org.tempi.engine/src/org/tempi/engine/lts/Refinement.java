package org.tempi.engine.lts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.tempi.engine.budget.Budget;
import org.tempi.engine.system.Label;
import org.tempi.engine.system.Steps;

/**
 * Strong and branching bisimilarity by signature refinement. A round looks only at states with a successor that changed
 * block, and the largest part of a block keeps its number, so a state changes block at most log n times. Branching signatures
 * are inductive, after Martens and Laveaux, "Faster Signature Refinement for Branching Bisimilarity Minimization".
 */
public final class Refinement {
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
    private final int[] predecessorOffsets;
    private final int[] predecessors;
    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private final IntArrayList dirtyCounts = new IntArrayList();
    private final IntArrayList parents = new IntArrayList();
    private final IntArrayList births = new IntArrayList();
    private final IntArrayList dirtyBlocks = new IntArrayList();
    private final IntArrayList newlyDirty = new IntArrayList();
    private final Signatures signatures = new Signatures();
    private int[] classEnds = new int[16];
    private int[] scratch = new int[16];
    private int round;

    private Refinement(Lts lts, int[] rank, Budget budget) {
        this.lts = lts;
        this.rank = rank;
        branching = rank.length > 0;
        byRank = new int[rank.length];
        for (int state = 0; state < rank.length; state++) {
            byRank[rank[state]] = state;
        }
        this.budget = budget;
        blockOf = new int[lts.states()];
        classOf = new int[lts.states()];
        members = new int[lts.states()];
        Arrays.setAll(members, state -> state);
        place = members.clone();
        predecessorOffsets = new int[lts.states() + 1];
        predecessors = new int[lts.transitions()];
        findPredecessors();
        refine();
    }

    public static Refinement strong(Lts lts, Budget budget) {
        return new Refinement(lts, new int[0], budget);
    }

    /** @param rank a numbering of the states in which every silent step but a loop leads to a lower number */
    static Refinement branching(Lts lts, int[] rank, Budget budget) {
        return new Refinement(lts, rank, budget);
    }

    public Classes classes() {
        return new Classes(starts.size(), blockOf);
    }

    /**
     * The round that parted two blocks, or {@link Integer#MAX_VALUE} for one and the same. For strong bisimilarity this is
     * the least modal depth of a formula that tells them apart.
     */
    public IntBinaryOperator separation() {
        int[] parent = parents.elements();
        int[] birth = births.elements();
        return (one, other) -> {
            int separated = Integer.MAX_VALUE;
            int younger = Math.max(one, other);
            int older = Math.min(one, other);
            while (younger != older) {
                separated = birth[younger];
                int ancestor = parent[younger];
                younger = Math.max(ancestor, older);
                older = Math.min(ancestor, older);
            }
            return separated;
        };
    }

    /** Each predecessor is doubled, plus 1 if its step is silent. */
    private void findPredecessors() {
        for (int i = 0; i < predecessors.length; i++) {
            predecessorOffsets[lts.targets()[i]]++;
        }
        for (int state = 0; state < lts.states(); state++) {
            predecessorOffsets[state + 1] += predecessorOffsets[state];
        }
        for (int state = 0; state < lts.states(); state++) {
            for (int i = lts.offsets()[state]; i < lts.offsets()[state + 1]; i++) {
                predecessors[--predecessorOffsets[lts.targets()[i]]] =
                        2 * state + (lts.labels()[i] == Label.TAU ? 1 : 0);
            }
        }
        budget.spend(predecessors.length);
    }

    private void refine() {
        addBlock(0, lts.states(), 0);
        int inoperable = lts.inoperable().cardinality();
        if (inoperable > 0 && inoperable < lts.states()) {
            lts.inoperable().stream().forEach(this::mark);
            dirtyBlocks.clear();
            dirtyCounts.set(0, 0);
            addBlock(0, inoperable, 0);
            starts.set(0, inoperable);
            renumber(1);
        }
        for (int state = 0; state < lts.states(); state++) {
            mark(state);
        }
        while (!dirtyBlocks.isEmpty()) {
            round++;
            int firstNew = starts.size();
            for (int i = 0; i < dirtyBlocks.size(); i++) {
                split(dirtyBlocks.getInt(i));
            }
            dirtyBlocks.clear();
            // Only now, so that every signature of a round speaks of the same partition.
            renumber(firstNew);
            markAffected(firstNew);
        }
    }

    private void addBlock(int start, int end, int parent) {
        starts.add(start);
        ends.add(end);
        dirtyCounts.add(0);
        parents.add(parent);
        births.add(round);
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

    private void markAffected(int firstNew) {
        newlyDirty.clear();
        // Marking reorders the members, so the moved states are listed first.
        IntArrayList moved = new IntArrayList();
        for (int block = firstNew; block < starts.size(); block++) {
            moved.addElements(moved.size(), members, starts.getInt(block), ends.getInt(block) - starts.getInt(block));
        }
        for (int k = 0; k < moved.size(); k++) {
            int state = moved.getInt(k);
            if (branching) {
                mark(state);
            }
            for (int i = predecessorOffsets[state]; i < predecessorOffsets[state + 1]; i++) {
                mark(predecessors[i] >> 1);
            }
            budget.spend(1);
        }
        while (!newlyDirty.isEmpty()) {
            int state = newlyDirty.popInt();
            for (int i = predecessorOffsets[state]; i < predecessorOffsets[state + 1]; i++) {
                if ((predecessors[i] & 1) != 0 && blockOf[predecessors[i] >> 1] == blockOf[state]) {
                    mark(predecessors[i] >> 1);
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
            }
        }
        signatures.clear();
        for (int i = start; i < dirtyEnd; i++) {
            classOf[members[i]] = classify(members[i], block, dirtyEnd);
        }
        int classes = signatures.count();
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
