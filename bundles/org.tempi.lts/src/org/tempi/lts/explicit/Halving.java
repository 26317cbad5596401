package org.tempi.lts.explicit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Label;

/**
 * Finishes a refinement in O(m log n) time, by always working on the smaller half of a block or a constellation; after Groote
 * and Jansen, "A State-Based O(m log n) Partitioning Algorithm for Branching Bisimilarity". It has several times the cost of
 * signatures where these do well.
 *
 * <p>Between two constellation splits, every bottom state has a step in every slice of its block that can split. Once each
 * constellation is one block, that makes the partition a bisimulation. For strong bisimilarity every state is a bottom state.
 */
final class Halving {
    private final Lts lts;
    private final boolean branching;
    private final int[] blockOf;
    private final SplitHistory history;
    private final Budget budget;
    private final Predecessors predecessors;
    private final List<Block> blocks = new ArrayList<>();
    private final int[] inertSteps;
    private final IntLists bottoms;
    private final IntLists members;

    private final BitSet checked = new BitSet();

    /** In the order in which they became bottom states, so that none is passed over twice for the same slice. */
    private final IntArrayList newBottoms = new IntArrayList();

    private final Deque<Block.Constellation> compound = new ArrayDeque<>();
    private final Slices slices;
    private final Lockstep lockstep;
    private int checkedBottoms;

    private Halving(Lts lts, boolean branching, int[] blockOf, SplitHistory history, Budget budget) {
        this.lts = lts;
        this.branching = branching;
        this.blockOf = blockOf;
        this.history = history;
        this.budget = budget;
        predecessors = Predecessors.withSteps(lts, budget);
        inertSteps = new int[lts.states()];
        bottoms = new IntLists(lts.states());
        members = new IntLists(lts.states());
        Block.Constellation everything = new Block.Constellation();
        while (blocks.size() < history.blocks()) {
            addBlock(everything);
        }
        for (int state = 0; state < lts.states(); state++) {
            enter(state, blockAt(state));
            for (int step = lts.offsets()[state]; step < lts.offsets()[state + 1]; step++) {
                inertSteps[state] += isSilentStepTo(blockOf[state], state, step) ? 1 : 0;
            }
            if (inertSteps[state] == 0) {
                addBottom(state);
            }
        }
        slices = new Slices(lts, branching, this::blockAt, everything, budget);
        lockstep = new Lockstep(branching, blockOf, inertSteps, bottoms, predecessors, slices, budget);
    }

    /** Refines {@code blockOf} to the end. For branching bisimilarity, the only cycles of silent steps may be loops. */
    static void refine(Lts lts, boolean branching, int[] blockOf, SplitHistory history, Budget budget) {
        Halving halving = new Halving(lts, branching, blockOf, history, budget);
        halving.checkNewBottoms();
        while (!halving.compound.isEmpty()) {
            halving.splitConstellation(halving.compound.pop());
            halving.checkNewBottoms();
        }
    }

    private Block blockAt(int state) {
        return blocks.get(blockOf[state]);
    }

    private Block addBlock(Block.Constellation constellation) {
        Block block = new Block(blocks.size(), constellation);
        blocks.add(block);

        if (constellation.blocks.size() == 2) {
            compound.push(constellation);
        }
        return block;
    }

    private void enter(int state, Block block) {
        blockOf[state] = block.number;
        block.size++;
        block.members = members.add(block.members, state);
    }

    private boolean isSilentStepTo(int block, int source, int step) {
        int target = lts.targets()[step];
        return branching && lts.labels()[step] == Label.TAU && target != source && blockOf[target] == block;
    }

    private void addBottom(int state) {
        Block block = blockAt(state);
        block.newBottoms = bottoms.add(block.newBottoms, state);
        newBottoms.add(state);
    }

    private void splitConstellation(Block.Constellation whole) {
        int last = whole.blocks.size() - 1;
        Block small =
                whole.blocks.remove(whole.blocks.get(last).size <= whole.blocks.get(last - 1).size ? last : last - 1);
        if (last > 1) {
            compound.push(whole);
        }
        Block.Constellation part = new Block.Constellation();
        small.join(part);
        for (int state = small.members; state != IntLists.END; state = members.next(state)) {
            for (int i = predecessors.offsets[state]; i < predecessors.offsets[state + 1]; i++) {
                slices.moveTo(predecessors.step(i), part);
            }
            budget.spend(1 + predecessors.offsets[state + 1] - predecessors.offsets[state]);
        }
        // Its silent steps into the rest used to stay within their constellation.
        Optional.ofNullable(whole.silentSteps)
                .flatMap(silent -> slices.find(small, silent))
                .ifPresent(slices::makeDue);
        for (Optional<Slices.Slice> due = slices.takeDue(); due.isPresent(); due = slices.takeDue()) {
            Slices.Slice slice = due.get();
            if (slice.canSplit()) {
                Block reaching = split(slice, false);
                // Only this half can lack a step into the rest: checked bottom states have one or the other.
                if (slice.splitter.target == part) {
                    slices.find(reaching, slice.splitter.rest)
                            .filter(Slices.Slice::canSplit)
                            .ifPresent(rest -> split(rest, false));
                }
            }
        }
    }

    private void checkNewBottoms() {
        for (; checkedBottoms < newBottoms.size(); checkedBottoms++) {
            int state = newBottoms.getInt(checkedBottoms);
            Block block = blockAt(state);
            for (Slices.Slice slice = block.firstSlice; slice != null; ) {
                if (slice.canSplit() && !slices.has(state, slice.splitter)) {
                    split(slice, true);
                }
                slice = blockAt(state) == block ? slice.next : blockAt(state).firstSlice;
                block = blockAt(state);
                budget.spend(1);
            }
            block.newBottoms = bottoms.remove(block.newBottoms, state);
            block.checkedBottoms = bottoms.add(block.checkedBottoms, state);
            checked.set(state);
        }
    }

    /** Gives the block of the states that can reach a step of the slice. */
    private Block split(Slices.Slice slice, boolean onlyNewBottoms) {
        Block former = slice.block;
        Lockstep.Half half = lockstep.smallerHalf(slice, onlyNewBottoms);
        IntList moving = half.states();
        if (moving.isEmpty()) {
            return former;
        }
        history.nextRound();
        history.splitFrom(former.number);
        Block block = addBlock(former.constellation);
        for (int i = 0; i < moving.size(); i++) {
            move(moving.getInt(i), former, block);
        }
        for (int i = 0; i < moving.size(); i++) {
            moveSteps(moving.getInt(i), former, block);
        }
        return half.reaches() ? block : former;
    }

    private void move(int state, Block former, Block block) {
        former.size--;
        former.members = members.remove(former.members, state);
        enter(state, block);
        if (checked.get(state)) {
            former.checkedBottoms = bottoms.remove(former.checkedBottoms, state);
            block.checkedBottoms = bottoms.add(block.checkedBottoms, state);
        } else if (inertSteps[state] == 0) {
            former.newBottoms = bottoms.remove(former.newBottoms, state);
            block.newBottoms = bottoms.add(block.newBottoms, state);
        }
    }

    /** Silent steps between the two halves are no longer inert. */
    private void moveSteps(int state, Block former, Block block) {
        for (int step = lts.offsets()[state]; step < lts.offsets()[state + 1]; step++) {
            slices.moveFrom(step, block);
            if (isSilentStepTo(former.number, state, step) && --inertSteps[state] == 0) {
                addBottom(state);
            }
        }
        for (int i = predecessors.offsets[state]; branching && i < predecessors.offsets[state + 1]; i++) {
            int source = predecessors.source(i);
            if (predecessors.isSilent(i) && blockOf[source] == former.number && --inertSteps[source] == 0) {
                addBottom(source);
            }
        }
        budget.spend(1 + lts.offsets()[state + 1] - lts.offsets()[state]);
    }
}
