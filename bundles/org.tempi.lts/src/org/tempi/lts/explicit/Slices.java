package org.tempi.lts.explicit;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.IntFunction;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;

/** The steps of a system, grouped by their block, their label and the constellation that they lead to. */
final class Slices {
    /** A label and a constellation. */
    static final class Splitter {
        final int number;
        final boolean silent;
        final Block.Constellation target;

        /** The same label, and the constellation that the target was taken out of. */
        Splitter rest;

        /** The reverse of {@link #rest}, for the latest constellation. */
        private Splitter part;

        private Splitter(int number, boolean silent, Block.Constellation target) {
            this.number = number;
            this.silent = silent;
            this.target = target;
            if (silent) {
                target.silentSteps = this;
            }
        }
    }

    /** The steps of one block with one splitter. An empty slice leaves the list of its block, but still leads on through it. */
    static final class Slice {
        final Block block;
        final Splitter splitter;
        int firstStep = IntLists.END;
        Slice next;
        private Slice previous;
        private boolean due;

        private Slice(Block block, Splitter splitter) {
            this.block = block;
            this.splitter = splitter;
        }

        /** Silent steps within a constellation split nothing yet. */
        boolean canSplit() {
            return firstStep != IntLists.END && !(splitter.silent && splitter.target == block.constellation);
        }
    }

    /** Looking through so few steps of a state is quicker than keeping count of them. */
    private static final int FEW_STEPS = 8;

    private final int[] offsets;
    private final int[] sources;
    private final Slice[] sliceOf;
    private final IntLists steps;
    private final Long2ObjectMap<Slice> byBlock = new Long2ObjectOpenHashMap<>();
    private final Long2IntOpenHashMap countByState = new Long2IntOpenHashMap();
    private final Deque<Slice> due = new ArrayDeque<>();
    private int splitters;

    /** @param everything the constellation of all blocks */
    Slices(Lts lts, boolean branching, IntFunction<Block> blockOf, Block.Constellation everything, Budget budget) {
        sources = new int[lts.transitions()];
        sliceOf = new Slice[sources.length];
        steps = new IntLists(sources.length);
        offsets = lts.offsets();
        Int2ObjectMap<Splitter> byLabel = new Int2ObjectOpenHashMap<>();
        for (int state = 0; state < lts.states(); state++) {
            for (int step = lts.offsets()[state]; step < lts.offsets()[state + 1]; step++) {
                Splitter splitter = byLabel.computeIfAbsent(
                        lts.labels()[step],
                        label -> new Splitter(splitters++, branching && label == Label.TAU, everything));
                sources[step] = state;
                count(state, splitter, 1);
                insert(step, blockOf.apply(state), splitter);
                budget.spend(1);
            }
        }
    }

    private static long key(int owner, Splitter splitter) {
        return Steps.of(splitter.number, owner);
    }

    int source(int step) {
        return sources[step];
    }

    /** The next step of the same slice. */
    int after(int step) {
        return steps.next(step);
    }

    boolean has(int state, Splitter splitter) {
        if (isCounted(state)) {
            return countByState.containsKey(key(state, splitter));
        }
        for (int step = offsets[state]; step < offsets[state + 1]; step++) {
            if (sliceOf[step].splitter == splitter) {
                return true;
            }
        }
        return false;
    }

    private boolean isCounted(int state) {
        return offsets[state + 1] - offsets[state] > FEW_STEPS;
    }

    private void count(int state, Splitter splitter, int change) {
        if (isCounted(state) && countByState.addTo(key(state, splitter), change) == -change) {
            countByState.remove(key(state, splitter));
        }
    }

    Optional<Slice> find(Block block, Splitter splitter) {
        return Optional.ofNullable(byBlock.get(key(block.number, splitter)));
    }

    /** Notes that some bottom states of its block may lack a step in the slice. */
    void makeDue(Slice slice) {
        if (!slice.due) {
            slice.due = true;
            due.add(slice);
        }
    }

    Optional<Slice> takeDue() {
        Optional<Slice> slice = Optional.ofNullable(due.poll());
        slice.ifPresent(taken -> taken.due = false);
        return slice;
    }

    /** For a step whose source has moved to a new block. */
    void moveFrom(int step, Block block) {
        Slice former = remove(step);
        insert(step, block, former.splitter);
        if (former.due) {
            makeDue(sliceOf[step]);
        }
    }

    /** For a step whose target has moved to a new constellation. */
    void moveTo(int step, Block.Constellation target) {
        Slice former = remove(step);
        Splitter whole = former.splitter;
        if (whole.part == null || whole.part.target != target) {
            whole.part = new Splitter(splitters++, whole.silent, target);
            whole.part.rest = whole;
        }
        count(sources[step], whole, -1);
        count(sources[step], whole.part, 1);
        insert(step, former.block, whole.part);
        makeDue(sliceOf[step]);
    }

    private void insert(int step, Block block, Splitter splitter) {
        Slice slice = byBlock.get(key(block.number, splitter));
        if (slice == null) {
            slice = new Slice(block, splitter);
            byBlock.put(key(block.number, splitter), slice);
            slice.next = block.firstSlice;
            if (slice.next != null) {
                slice.next.previous = slice;
            }
            block.firstSlice = slice;
        }
        slice.firstStep = steps.add(slice.firstStep, step);
        sliceOf[step] = slice;
    }

    private Slice remove(int step) {
        Slice slice = sliceOf[step];
        slice.firstStep = steps.remove(slice.firstStep, step);
        if (slice.firstStep == IntLists.END) {
            byBlock.remove(key(slice.block.number, slice.splitter));
            if (slice.previous == null) {
                slice.block.firstSlice = slice.next;
            } else {
                slice.previous.next = slice.next;
            }
            if (slice.next != null) {
                slice.next.previous = slice.previous;
            }
        }
        return slice;
    }
}
