package org.tempi.engine.network;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tempi.engine.budget.Budget;
import org.tempi.engine.lts.Lts;
import org.tempi.engine.system.Label;

/** A network whose states are bit fields in a few words, with every local step worked out beforehand. It never changes, so threads can share it. */
final class PackedNetwork {
    /** Hears of each step. The vector is reused. */
    interface StepSink {
        void accept(int label, long[] target);
    }

    /** The steps of one state of one component. */
    private static final class Local {
        /** Pairs of a label of the network and a target: silent and visible steps. */
        private int[] alone;

        /** Triples of the input that an output needs, a component that has it, and the output's target. */
        private int[] sends;

        /** Pairs of an input and a target. */
        private int[] receives;

        /** Like {@code sends}, for confluent steps only; the component is -1 for a silent step. */
        private int[] confluentSends;

        private int[] confluentReceives;
        private int afterTick = -1;
        private boolean silent;
    }

    private final Local[][] locals;
    private final int[] word;
    private final int[] shift;
    private final long[] mask;
    private final int words;
    private final boolean compresses;

    /**
     * @param labels the label of the network for each visible action
     * @param confluence whether a step goes on through the confluent silent steps that follow it
     */
    PackedNetwork(Network network, IntUnaryOperator labels, boolean confluence, Budget budget) {
        int size = network.components().size();
        locals = new Local[size][];
        word = new int[size];
        shift = new int[size];
        mask = new long[size];
        Int2ObjectMap<IntList> owners = network.owners();
        int bits = 0;
        boolean anyConfluent = false;
        for (int i = 0; i < size; i++) {
            Lts lts = network.components().get(i).lts();
            int width = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(lts.states() - 1));
            bits += bits % Long.SIZE + width > Long.SIZE ? Long.SIZE - bits % Long.SIZE : 0;
            word[i] = bits / Long.SIZE;
            shift[i] = bits % Long.SIZE;
            mask[i] = (1L << width) - 1;
            bits += width;
            BitSet confluent = confluence ? Confluence.of(lts, owners, budget) : new BitSet();
            anyConfluent |= !confluent.isEmpty();
            locals[i] = new Local[lts.states()];
            for (int state = 0; state < lts.states(); state++) {
                locals[i][state] = local(i, lts, state, owners, labels, confluent);
                budget.spend(1 + locals[i][state].sends.length);
            }
        }
        words = (bits + Long.SIZE - 1) / Long.SIZE;
        compresses = anyConfluent;
    }

    private static Local local(
            int component,
            Lts lts,
            int state,
            Int2ObjectMap<IntList> owners,
            IntUnaryOperator labels,
            BitSet confluent) {
        Local local = new Local();
        IntList alone = new IntArrayList();
        List<IntList> sends = List.of(new IntArrayList(), new IntArrayList());
        List<IntList> receives = List.of(new IntArrayList(), new IntArrayList());
        for (int step = lts.offsets()[state]; step < lts.offsets()[state + 1]; step++) {
            int action = lts.labels()[step];
            int target = lts.targets()[step];
            int lists = confluent.get(step) ? 2 : 1;
            if (action == Label.TICK) {
                local.afterTick = target;
            } else if (action == Label.TAU) {
                local.silent = true;
                alone.addAll(IntList.of(Label.TAU, target));
                sends.subList(1, lists).forEach(list -> list.addAll(IntList.of(action, -1, target)));
            } else {
                alone.addAll(action < Network.HIDDEN ? IntList.of(labels.applyAsInt(action), target) : IntList.of());
                if ((action & 1) == 0) {
                    receives.subList(0, lists).forEach(list -> list.addAll(IntList.of(action, target)));
                }
                owners.getOrDefault(action ^ 1, IntList.of())
                        .intStream()
                        .filter(partner -> (action & 1) == 1 && partner != component)
                        .forEach(partner -> sends.subList(0, lists)
                                .forEach(list -> list.addAll(IntList.of(action ^ 1, partner, target))));
            }
        }
        local.alone = alone.toIntArray();
        local.sends = sends.get(0).toIntArray();
        local.confluentSends = sends.get(1).toIntArray();
        local.receives = receives.get(0).toIntArray();
        local.confluentReceives = receives.get(1).toIntArray();
        return local;
    }

    int words() {
        return words;
    }

    int localState(long[] vectors, int offset, int component) {
        return (int) (vectors[offset + word[component]] >>> shift[component] & mask[component]);
    }

    private Local localAt(long[] vector, int component) {
        return locals[component][localState(vector, 0, component)];
    }

    private void set(long[] vector, int component, int state) {
        vector[word[component]] =
                vector[word[component]] & ~(mask[component] << shift[component]) | (long) state << shift[component];
    }

    /** @param target room for one vector */
    void steps(long[] source, long[] target, StepSink sink) {
        boolean ticks = true;
        for (int i = 0; i < locals.length; i++) {
            Local local = localAt(source, i);
            ticks &= local.afterTick >= 0 && !local.silent;
            int[] alone = local.alone;
            for (int k = 0; k < alone.length; k += 2) {
                copy(source, target);
                set(target, i, alone[k + 1]);
                emit(alone[k], target, sink);
            }
            int[] sends = local.sends;
            for (int k = 0; k < sends.length; k += 3) {
                int[] receives = localAt(source, sends[k + 1]).receives;
                for (int r = 0; r < receives.length; r += 2) {
                    if (receives[r] == sends[k]) {
                        ticks = false;
                        copy(source, target);
                        set(target, i, sends[k + 2]);
                        set(target, sends[k + 1], receives[r + 1]);
                        emit(Label.TAU, target, sink);
                    }
                }
            }
        }
        // One tick for all components together, and none while a handshake is possible.
        if (ticks) {
            for (int i = 0; i < locals.length; i++) {
                set(target, i, localAt(source, i).afterTick);
            }
            emit(Label.TICK, target, sink);
        }
    }

    private void copy(long[] source, long[] target) {
        for (int i = 0; i < words; i++) {
            target[i] = source[i];
        }
    }

    private void emit(int label, long[] target, StepSink sink) {
        // Confluent steps can go round for ever. Stopping anywhere is safe, since the state reached gets all its steps.
        boolean moved = compresses;
        for (int sweep = 0; moved && sweep < 2 * locals.length + 8; sweep++) {
            moved = false;
            for (int i = 0; i < locals.length; i++) {
                moved |= takeConfluentStep(target, i);
            }
        }
        sink.accept(label, target);
    }

    private boolean takeConfluentStep(long[] vector, int component) {
        int[] sends = localAt(vector, component).confluentSends;
        for (int k = 0; k < sends.length; k += 3) {
            int partner = sends[k + 1];
            int[] receives = partner < 0 ? null : localAt(vector, partner).confluentReceives;
            int received = 0;
            while (receives != null && received < receives.length && receives[received] != sends[k]) {
                received += 2;
            }
            if (receives == null || received < receives.length) {
                set(vector, component, sends[k + 2]);
                if (receives != null) {
                    set(vector, partner, receives[received + 1]);
                }
                return true;
            }
        }
        return false;
    }
}
