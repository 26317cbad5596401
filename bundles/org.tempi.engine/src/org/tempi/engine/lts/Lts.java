package org.tempi.engine.lts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.tempi.engine.budget.Budget;
import org.tempi.engine.system.Label;
import org.tempi.engine.system.Steps;

/**
 * A finite transition system in arrays. The transitions of state s are those from {@code offsets[s]} up to
 * {@code offsets[s + 1]}. Label {@link Label#TAU} is silent. The arrays may be longer than what they hold.
 */
public record Lts(int states, int[] offsets, int[] labels, int[] targets, BitSet inoperable) {
    public int transitions() {
        return offsets[states];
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
            for (int state = 0; state < other.states; state++) {
                for (int i = other.offsets[state]; i < other.offsets[state + 1]; i++) {
                    addStep(other.labels[i], first + other.targets[i]);
                }
                endState(other.inoperable.get(state));
            }
            return first;
        }

        /** Adds a state with some packed steps, each once. They may be reordered. */
        public void addDistinct(long[] steps, int from, int to) {
            boolean few = to - from <= FEW_STEPS;
            if (!few) {
                Arrays.sort(steps, from, to);
            }
            for (int i = from; i < to; i++) {
                int earlier = few ? from : Math.max(from, i - 1);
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

    /**
     * The system whose states are classes of these states.
     *
     * @param dropsSilentLoops whether silent steps within a class are left out
     */
    public Lts quotient(Classes classes, boolean dropsSilentLoops, Budget budget) {
        int[] first = new int[classes.count()];
        int[] next = new int[states];
        Arrays.fill(first, -1);
        for (int state = states - 1; state >= 0; state--) {
            next[state] = first[classes.of(state)];
            first[classes.of(state)] = state;
        }
        Builder quotient = new Builder();
        LongArrayList steps = new LongArrayList();
        for (int block = 0; block < first.length; block++) {
            steps.clear();
            for (int state = first[block]; state >= 0; state = next[state]) {
                for (int i = offsets[state]; i < offsets[state + 1]; i++) {
                    int target = classes.of(targets[i]);
                    if (!dropsSilentLoops || labels[i] != Label.TAU || target != block) {
                        steps.add(Steps.of(labels[i], target));
                    }
                }
            }
            budget.spend(1 + steps.size());
            quotient.addState(Steps.sorted(steps), inoperable.get(first[block]));
        }
        return quotient.build();
    }
}
