package org.tempi.lts.network;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;

/**
 * The steps of one state of one component, as its network can use them.
 *
 * @param alone pairs of a label of the network and a target
 * @param sends triples of the input that an output needs, a component that has it, and the output's target
 * @param receives inputs with their targets, as sorted {@link Steps}
 * @param confluent like {@code sends}, for the confluent inputs, outputs and silent steps; a silent one has {@link #NO_PARTNER}
 * @param afterTick the target of the tick, or -1 if the state has none or has a silent step
 */
record LocalSteps(int[] alone, int[] sends, long[] receives, int[] confluent, int afterTick) {
    static final int NO_PARTNER = -1;

    /** Among no more than these, walking beats a binary search. */
    private static final int FEW_RECEIVES = 8;

    /** Where an input starts, or would start, among the receives. */
    int firstReceive(int input) {
        if (receives.length > FEW_RECEIVES) {
            return Steps.first(receives, input);
        }
        int first = 0;
        while (first < receives.length && Steps.label(receives[first]) < input) {
            first++;
        }
        return first;
    }

    /**
     * For each component and each of its states.
     *
     * @param labels the label of the network for each action, or -1 if it happens only in handshakes
     * @param confluence whether to look for confluent steps
     */
    static LocalSteps[][] of(Network network, IntUnaryOperator labels, boolean confluence, Budget budget) {
        Int2ObjectMap<IntList> owners = network.owners();
        LocalSteps[][] all = new LocalSteps[network.components().size()][];
        for (int i = 0; i < all.length; i++) {
            Lts lts = network.components().get(i).lts();
            BitSet confluent = confluence ? Confluence.of(lts, owners, labels, budget) : new BitSet();
            all[i] = new LocalSteps[lts.states()];
            for (int state = 0; state < lts.states(); state++) {
                all[i][state] = of(i, lts, state, owners, labels, confluent);
                budget.spend(4 + all[i][state].alone.length + all[i][state].sends.length);
            }
        }
        return all;
    }

    private static LocalSteps of(
            int component,
            Lts lts,
            int state,
            Int2ObjectMap<IntList> owners,
            IntUnaryOperator labels,
            BitSet confluentSteps) {
        IntList alone = new IntArrayList();
        IntList sends = new IntArrayList();
        LongArrayList receives = new LongArrayList();
        IntList confluent = new IntArrayList();
        int afterTick = -1;
        boolean silent = false;
        for (int step = lts.offsets()[state]; step < lts.offsets()[state + 1]; step++) {
            int action = lts.labels()[step];
            int target = lts.targets()[step];
            if (action == Label.TICK) {
                afterTick = target;
                continue;
            }
            silent |= action == Label.TAU;
            int label = action == Label.TAU ? Label.TAU : labels.applyAsInt(action);
            if (label >= 0) {
                append(alone, label, target);
            }
            IntList partners = owners.getOrDefault(action ^ 1, IntList.of());
            if (confluentSteps.get(step)) {
                append(confluent, action ^ 1, action == Label.TAU ? NO_PARTNER : partners.getInt(0), target);
            }
            if (!partners.isEmpty() && (action & 1) == 0) {
                receives.add(Steps.of(action, target));
            }
            for (int i = 0; (action & 1) == 1 && i < partners.size(); i++) {
                if (partners.getInt(i) != component) {
                    append(sends, action ^ 1, partners.getInt(i), target);
                }
            }
        }
        return new LocalSteps(
                alone.toIntArray(),
                sends.toIntArray(),
                Steps.sorted(receives),
                confluent.toIntArray(),
                silent ? -1 : afterTick);
    }

    private static void append(IntList list, int... values) {
        list.addElements(list.size(), values);
    }
}
