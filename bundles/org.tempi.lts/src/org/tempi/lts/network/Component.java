package org.tempi.lts.network;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Label;

/**
 * A finite process. A label is {@link Label#TAU}, {@link Label#TICK} or an action; complementary actions
 * differ in their last bit, and those from {@link Network#HIDDEN} up are restricted.
 *
 * @param entries its state at each of the points where its network can be entered
 */
public record Component(Lts lts, int[] entries, Origin origin) {
    /** What the states of a component are in the user's terms. */
    public interface Origin {
        /** Notes, for each written process that the component is made of, what it has become in some state like this one. */
        void describe(int state, int[] processes);
    }

    /** The component with other labels, and without the steps whose label becomes negative. */
    public Component relabel(IntUnaryOperator labels) {
        Lts.Builder relabelled = new Lts.Builder(lts.states(), lts.transitions());
        for (int state = 0; state < lts.states(); state++) {
            for (int i = lts.offsets()[state]; i < lts.offsets()[state + 1]; i++) {
                int label = lts.labels()[i] <= Label.TICK ? lts.labels()[i] : labels.applyAsInt(lts.labels()[i]);
                if (label >= 0) {
                    relabelled.addStep(label, lts.targets()[i]);
                }
            }
            relabelled.endState(false);
        }
        return new Component(relabelled.build(), entries, origin);
    }

    /** The component with a silent step beside each step with one of some actions, and no tick where there is one. */
    public Component alsoSilent(IntPredicate hidden) {
        Lts.Builder extended = new Lts.Builder(lts.states(), lts.transitions());
        for (int state = 0; state < lts.states(); state++) {
            int first = lts.offsets()[state];
            int end = lts.offsets()[state + 1];
            boolean urgent =
                    Arrays.stream(lts.labels(), first, end).anyMatch(label -> label > Label.TICK && hidden.test(label));
            for (int i = first; i < end; i++) {
                int label = lts.labels()[i];
                if (label > Label.TICK && hidden.test(label)) {
                    extended.addStep(Label.TAU, lts.targets()[i]);
                }
                if (label != Label.TICK || !urgent) {
                    extended.addStep(label, lts.targets()[i]);
                }
            }
            extended.endState(false);
        }
        return new Component(extended.build(), entries, origin);
    }

    /** Each once, in order. */
    public int[] actions() {
        IntSet actions = new IntOpenHashSet();
        for (int step = 0; step < lts.transitions(); step++) {
            actions.add(lts.labels()[step]);
        }
        return actions.intStream().filter(label -> label > Label.TICK).sorted().toArray();
    }
}
