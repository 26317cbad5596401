package org.tempi.lts.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tempi.core.budget.Batches;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Steps;

/**
 * Explores a network breadth first, and adds its states to those that a builder has. All cores compute successors and look
 * them up. States are numbered in the order of the steps that first reach them, which is the same on every run.
 */
final class Product {
    private static final int WORK_PER_SLICE = 1 << 14;

    /** The steps of some consecutive states. */
    private final class Slice implements Batches.Batch<RuntimeException> {
        private final Successors found = new Successors(layout, locals, skips, anyConfluent);
        private final StateStore.Finder finder = table.new Finder();
        private final IntArrayList ends = new IntArrayList();
        private long[] steps = {};
        private StateStore.Vectors sources;
        private int from;
        private int to;

        @Override
        public boolean take() {
            sources = table.vectors();
            from = taken;
            to = budget.work() < pause ? Math.min(table.size(), from + statesPerSlice) : from;
            taken = to;
            return from < to;
        }

        @Override
        public void work() {
            found.clear();
            ends.clear();
            for (int state = from; state < to; state++) {
                found.add(sources.array(state), sources.offset(state));
                ends.add(found.count);
            }
            finder.find(found);
        }

        @Override
        public void deliver() {
            steps = LongArrays.grow(steps, found.count, 0);
            for (int state = 0; state < ends.size(); state++) {
                addState(state == 0 ? 0 : ends.getInt(state - 1), ends.getInt(state));
            }
            // The budget is asked only between slices, and one state can cost far more than another.
            statesPerSlice =
                    (int) Math.max(1, Math.min(2L * statesPerSlice, WORK_PER_SLICE * ends.size() / found.work));
            budget.spend(found.work);
        }

        private void addState(int first, int end) {
            for (int step = first; step < end; step++) {
                steps[step] = Steps.of(found.labels[step], start + table.number(found.hashes[step], budget));
            }
            lts.addDistinct(steps, first, end);
        }
    }

    private final List<Component.Origin> origins;
    private final Layout layout;
    private final LocalSteps[][] locals;
    private final boolean skips;
    private final boolean anyConfluent;
    private final StateStore table;
    private final Lts.Builder lts;
    private final Budget budget;
    private final int start;
    private final int[] entries;
    private int taken;
    private int statesPerSlice = 1;
    private long pause;

    /**
     * @param labels the label of the network for each action, or -1 if it happens only in handshakes
     * @param confluence whether a step goes on through the confluent silent steps and the {@link Corridors} that follow it
     */
    Product(Network network, IntUnaryOperator labels, boolean confluence, Lts.Builder lts, Budget budget) {
        this.lts = lts;
        this.budget = budget;
        skips = confluence;
        origins = network.components().stream().map(Component::origin).toList();
        layout = new Layout(network.components());
        locals = LocalSteps.of(network, labels, confluence, budget);
        anyConfluent = Arrays.stream(locals).flatMap(Arrays::stream).anyMatch(local -> local.confluent().length > 0);
        start = lts.states();
        table = new StateStore(layout.words());
        entries = new int[network.components().get(0).entries().length];
        long[] vector = new long[layout.words()];
        for (int entry = 0; entry < entries.length; entry++) {
            for (int i = 0; i < locals.length; i++) {
                layout.set(vector, 0, i, network.components().get(i).entries()[entry]);
            }
            entries[entry] = start + table.number(vector, budget);
        }
    }

    /** Goes on until the budget has counted so much work, and tells whether all is explored. An exception ends it for good. */
    boolean exploreUntil(long work) {
        pause = work;
        Batches.run(Slice::new);
        return taken == table.size();
    }

    /** The number of its first state. */
    int start() {
        return start;
    }

    /** The state at each entry of the network. */
    int[] entries() {
        return entries;
    }

    /** For the states explored so far. It keeps only their vectors alive. */
    Component.Origin origin() {
        return origin(origins, layout, table.vectors(), start);
    }

    private static Component.Origin origin(
            List<Component.Origin> parts, Layout layout, StateStore.Vectors vectors, int start) {
        return (state, processes) -> {
            for (int i = 0; i < parts.size(); i++) {
                parts.get(i)
                        .describe(
                                layout.get(vectors.array(state - start), vectors.offset(state - start), i), processes);
            }
        };
    }
}
