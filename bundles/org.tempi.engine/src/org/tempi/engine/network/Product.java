package org.tempi.engine.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.engine.budget.Budget;
import org.tempi.engine.lts.Lts;
import org.tempi.engine.system.Steps;

/**
 * The state space of a network, breadth first. States are taken in batches: all cores compute successors and look them up, and
 * one then numbers the new ones, so that the numbering is the same on every run.
 */
public final class Product {
    private static final int STATES_PER_SLICE = 1024;
    private static final int SLICES = 2 * Runtime.getRuntime().availableProcessors();

    /** The steps of some consecutive states. A negative target stands for the next of the vectors that were not found. */
    private final class Slice implements PackedNetwork.StepSink {
        private final LongArrayList steps = new LongArrayList();
        private final IntArrayList ends = new IntArrayList();
        private final LongArrayList unknown = new LongArrayList();
        private final long[] source = new long[network.words()];
        private final long[] target = new long[network.words()];
        private VectorTable table;

        void compute(VectorTable known, int from, int to) {
            table = known;
            steps.clear();
            ends.clear();
            unknown.clear();
            for (int state = from; state < to; state++) {
                System.arraycopy(known.vectors(), state * source.length, source, 0, source.length);
                network.steps(source, target, this);
                ends.add(steps.size());
            }
        }

        @Override
        public void accept(int label, long[] vector) {
            int number = table.find(vector, 0);
            for (int i = 0; number < 0 && i < vector.length; i++) {
                unknown.add(vector[i]);
            }
            steps.add(Steps.of(label, number + 1));
        }

        void commit(Lts.Builder lts, Budget budget) {
            long[] all = steps.elements();
            int next = 0;
            int step = 0;
            for (int state = 0; state < ends.size(); state++) {
                int first = step;
                for (; step < ends.getInt(state); step++) {
                    int number = Steps.target(all[step]) > 0
                            ? Steps.target(all[step]) - 1
                            : table.add(unknown.elements(), source.length * next++, budget);
                    all[step] = Steps.of(Steps.label(all[step]), start + number);
                }
                lts.addDistinct(all, first, step);
            }
            budget.spend(steps.size());
        }
    }

    private final Network parts;
    private final PackedNetwork network;
    private final int start;
    private final long[] vectors;

    /** Adds the states of a network to those that a builder has. */
    public Product(Network parts, IntUnaryOperator labels, boolean confluence, Lts.Builder lts, Budget budget) {
        this.parts = parts;
        network = new PackedNetwork(parts, labels, confluence, budget);
        start = lts.states();
        VectorTable table = new VectorTable(network.words());
        table.add(new long[network.words()], 0, budget);
        List<Slice> slices = Stream.generate(Slice::new).limit(SLICES).toList();
        // Wide vectors and long confluent runs make a state costly, and the budget is asked only between batches.
        int perSlice = Math.max(
                1,
                Math.min(
                        STATES_PER_SLICE,
                        32
                                * STATES_PER_SLICE
                                / parts.components().size()
                                / (confluence ? parts.components().size() : 1)));
        while (lts.states() - start < table.size()) {
            int from = lts.states() - start;
            int to = Math.min(table.size(), from + SLICES * perSlice);
            int used = (to - from + perSlice - 1) / perSlice;
            IntStream indices = IntStream.range(0, used);
            (used > 1 ? indices.parallel() : indices)
                    .forEach(i ->
                            slices.get(i).compute(table, from + i * perSlice, Math.min(to, from + (i + 1) * perSlice)));
            slices.subList(0, used).forEach(slice -> slice.commit(lts, budget));
            budget.spend(parts.components().size());
        }
        vectors = table.vectors();
    }

    /** The number of the initial state. */
    public int start() {
        return start;
    }

    /** For each component, the process that it is in a state. */
    public int[] origins(int state) {
        return IntStream.range(0, parts.components().size())
                .map(i -> parts.components()
                        .get(i)
                        .origin()
                        .applyAsInt(network.localState(vectors, (state - start) * network.words(), i)))
                .toArray();
    }
}
