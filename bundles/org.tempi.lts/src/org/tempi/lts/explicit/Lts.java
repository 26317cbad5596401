package org.tempi.lts.explicit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;

/**
 * A finite transition system in arrays. The transitions of state s are those from {@code offsets[s]} up to
 * {@code offsets[s + 1]}. Label {@link Label#TAU} is silent. The arrays may be longer than what they hold.
 */
public record Lts(int states, int[] offsets, int[] labels, int[] targets, BitSet inoperable) {
    public int transitions() {
        return offsets[states];
    }

    /** Whether a state has a silent step that does not leave its class. */
    public boolean staysWithin(int state, Classes classes) {
        for (int step = offsets[state]; step < offsets[state + 1]; step++) {
            if (labels[step] == Label.TAU && classes.of(targets[step]) == classes.of(state)) {
                return true;
            }
        }
        return false;
    }

    /** Collects states in the order of their numbers. */
    public static final class Builder {
        /** Among so few steps, looking for a repeat is quicker than sorting. */
        private static final int FEW_STEPS = 24;

        private final IntArrayList offsets;
        private final IntArrayList labels;
        private final IntArrayList targets;
        private final BitSet inoperable = new BitSet();

        public Builder() {
            this(16, 16);
        }

        /** With room for so many states and transitions. */
        public Builder(int states, int transitions) {
            offsets = new IntArrayList(states + 1);
            labels = new IntArrayList(transitions);
            targets = new IntArrayList(transitions);
            offsets.add(0);
        }

        /** Adds the states of another system, and gives the number that its state 0 gets. */
        public int append(Lts other) {
            int first = states();
            int firstStep = labels.size();
            labels.addElements(firstStep, other.labels, 0, other.transitions());
            targets.addElements(firstStep, other.targets, 0, other.transitions());
            offsets.addElements(first + 1, other.offsets, 1, other.states);
            shift(targets, firstStep, first);
            shift(offsets, first + 1, firstStep);
            other.inoperable.stream().forEach(state -> inoperable.set(first + state));
            return first;
        }

        private static void shift(IntArrayList list, int from, int distance) {
            int[] elements = list.elements();
            for (int i = from; i < list.size(); i++) {
                elements[i] += distance;
            }
        }

        /** Adds a state with some packed steps, each once. They may be reordered. */
        public void addDistinct(long[] steps, int from, int to) {
            boolean few = to - from <= FEW_STEPS;
            if (!few) {
                Arrays.sort(steps, from, to);
            }
            long targetsSeen = 0;
            for (int i = from; i < to; i++) {
                boolean surelyNew = (targetsSeen >>> steps[i] & 1) == 0;
                targetsSeen |= 1L << steps[i];
                int earlier = surelyNew ? i : few ? from : i - 1;
                while (steps[earlier] != steps[i]) {
                    earlier++;
                }
                if (earlier == i) {
                    addStep(Steps.label(steps[i]), Steps.target(steps[i]));
                }
            }
            endState(false);
        }

        public void addStep(int label, int target) {
            labels.add(label);
            targets.add(target);
        }

        /** Ends a state, whose steps are those added since the last one ended. */
        public void endState(boolean isInoperable) {
            if (isInoperable) {
                inoperable.set(states());
            }
            offsets.add(labels.size());
        }

        /** @param steps packed as by {@link Steps} */
        public void addState(long[] steps, boolean isInoperable) {
            for (long step : steps) {
                addStep(Steps.label(step), Steps.target(step));
            }
            endState(isInoperable);
        }

        public int states() {
            return offsets.size() - 1;
        }

        public Lts build() {
            return new Lts(states(), offsets.elements(), labels.elements(), targets.elements(), inoperable);
        }
    }
}
