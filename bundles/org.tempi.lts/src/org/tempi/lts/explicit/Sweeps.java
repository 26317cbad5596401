package org.tempi.lts.explicit;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tempi.core.budget.Batches;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;

/**
 * The first rounds of refinement, in which most states change block. A sweep reads all transitions in the order in which they
 * are stored, and splits blocks by a hash of each signature. Equal signatures have equal hashes, so no split is wrong; one that
 * is missed is made up for by {@link Refinement}.
 */
final class Sweeps {
    /** A sweep pays if it parts at least one in so many of the states that it looks at. One that parts twice as many as the last soon will. */
    private static final int PAYING_SHARE = 64;

    private static final int MOST_IN_VAIN = 4;
    private static final int STATES_PER_BATCH = 8192;

    /** Among so few steps, looking for a repeat is quicker than sorting. */
    private static final int FEW_STEPS = 48;

    /** Hashes strong signatures, which do not depend on each other. */
    private final class Slice implements Batches.Batch<RuntimeException> {
        private long[] steps = new long[FEW_STEPS];
        private int from;
        private int to;
        private long work;

        @Override
        public boolean take() {
            from = taken;
            to = Math.min(activeCount, from + STATES_PER_BATCH);
            taken = to;
            return from < to;
        }

        @Override
        public void work() {
            work = 0;
            for (int i = from; i < to; i++) {
                int first = offsets[active[i]];
                int end = offsets[active[i] + 1];
                hashes[active[i]] = end - first <= FEW_STEPS ? hashOfFew(first, end) : hashOfMany(first, end);
                work += 1 + end - first;
            }
        }

        private long hashOfFew(int first, int end) {
            long[] seen = steps;
            long filter = 0;
            long sum = 0;
            for (int i = first; i < end; i++) {
                long step = hashOfStep(i);
                seen[i - first] = step;
                int earlier = (filter >>> step & 1) == 0 ? i - first : 0;
                while (seen[earlier] != step) {
                    earlier++;
                }
                sum += earlier == i - first ? step : 0;
                filter |= 1L << step;
            }
            return sum;
        }

        private long hashOfMany(int first, int end) {
            steps = LongArrays.grow(steps, end - first, 0);
            for (int i = first; i < end; i++) {
                steps[i - first] = hashOfStep(i);
            }
            return Arrays.stream(steps, 0, Steps.sortDistinct(steps, end - first))
                    .sum();
        }

        @Override
        public void deliver() {
            budget.spend(work);
        }
    }

    private final int[] offsets;
    private final int[] labels;
    private final int[] targets;
    private final boolean branching;
    private final int[] blockOf;
    private final SplitHistory history;
    private final Budget budget;
    private final long[] hashes;

    /** The states that are not alone in their blocks. */
    private final int[] active;

    private final Long2IntOpenHashMap newBlocks = new Long2IntOpenHashMap();

    /** For each block, the hash of the members that stay in it, and their number. */
    private int[] hashAndSize = {};

    private int activeCount;
    private int taken;
    private long seed;

    private Sweeps(Lts lts, int[] byRank, int[] blockOf, SplitHistory history, Budget budget) {
        offsets = lts.offsets();
        labels = lts.labels();
        targets = lts.targets();
        branching = byRank.length > 0;
        this.blockOf = blockOf;
        this.history = history;
        this.budget = budget;
        hashes = new long[lts.states()];
        active = branching ? byRank.clone() : IntStream.range(0, lts.states()).toArray();
        activeCount = active.length;
    }

    /**
     * Refines {@code blockOf} as long as that pays. A state is in the smaller part at most log n times, which bounds the sweeps.
     *
     * @param byRank for branching bisimilarity, the states with the targets of silent steps first; else empty
     */
    static void refine(Lts lts, int[] byRank, int[] blockOf, SplitHistory history, Budget budget) {
        Sweeps sweeps = new Sweeps(lts, byRank, blockOf, history, budget);
        int partedBefore = 0;
        for (int inVain = 0; inVain < MOST_IN_VAIN; ) {
            int looked = sweeps.activeCount;
            int parted = sweeps.sweep();
            if (parted == 0) {
                return;
            }
            if (parted > looked / PAYING_SHARE) {
                inVain = 0;
            } else if (parted / 2 < partedBefore) {
                inVain++;
            }
            partedBefore = parted;
        }
    }

    /** Gives about the number of states that were parted from the rest of their blocks. */
    private int sweep() {
        seed = HashCommon.mix(seed + 1);
        if (branching) {
            hashInOrder();
        } else {
            taken = 0;
            Batches.run(Slice::new);
        }
        history.nextRound();
        int firstNew = history.blocks();
        split();
        int parted = 0;
        for (int block = firstNew; block < history.blocks(); block++) {
            parted += Math.min(size(block), size(history.parent(block)));
        }
        dropLoners();
        return parted;
    }

    private long hashOfStep(int step) {
        return HashCommon.murmurHash3(seed + Steps.of(labels[step], blockOf[targets[step]]));
    }

    /** A branching signature includes those after silent steps within the block, so its hash is a Bloom filter: these unite. */
    private void hashInOrder() {
        for (int from = 0; from < activeCount; from += STATES_PER_BATCH) {
            budget.spend(hashInOrder(from, Math.min(activeCount, from + STATES_PER_BATCH)));
        }
    }

    private long hashInOrder(int from, int to) {
        long work = 0;
        for (int k = from; k < to; k++) {
            int state = active[k];
            long filter = 0;
            hashes[state] = 0;
            for (int i = offsets[state]; i < offsets[state + 1]; i++) {
                boolean inert = labels[i] == Label.TAU && blockOf[targets[i]] == blockOf[state];
                filter |= inert ? hashes[targets[i]] : 1L << hashOfStep(i);
            }
            hashes[state] = filter;
            work += 1 + offsets[state + 1] - offsets[state];
        }
        return work;
    }

    private int size(int block) {
        return hashAndSize[2 * block + 1];
    }

    /** The first member of a block keeps its number. */
    private void split() {
        hashAndSize = IntArrays.grow(hashAndSize, 2 * history.blocks(), 0);
        Arrays.fill(hashAndSize, 0);
        newBlocks.clear();
        for (int i = 0; i < activeCount; i++) {
            int state = active[i];
            int block = blockOf[state];
            int hash = (int) (HashCommon.murmurHash3(hashes[state]) >>> Integer.SIZE);
            if (size(block) == 0) {
                hashAndSize[2 * block] = hash;
            } else if (hashAndSize[2 * block] != hash) {
                block = partOf(block, hash);
                blockOf[state] = block;
            }
            hashAndSize[2 * block + 1]++;
        }
    }

    private int partOf(int block, int hash) {
        int part = newBlocks.putIfAbsent((long) hash << Integer.SIZE | block, history.blocks());
        if (part == 0) {
            part = history.splitFrom(block);
            hashAndSize = IntArrays.grow(hashAndSize, 2 * history.blocks());
        }
        return part;
    }

    private void dropLoners() {
        int kept = 0;
        for (int i = 0; i < activeCount; i++) {
            active[kept] = active[i];
            kept += size(blockOf[active[i]]) > 1 ? 1 : 0;
        }
        activeCount = kept;
    }
}
