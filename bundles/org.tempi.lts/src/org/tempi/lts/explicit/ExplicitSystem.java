package org.tempi.lts.explicit;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;

/**
 * A finished state space as a transition system.
 *
 * @param starts the states that it was built from, in the order in which they were given
 */
public record ExplicitSystem(Lts lts, Alphabet alphabet, List<Integer> starts, Meaning meaning)
        implements TransitionSystem {
    /** What states and steps are in the user's terms. */
    public interface Meaning {
        String describe(int state);

        /** See {@link TransitionSystem#handshake}. */
        default Optional<String> handshake(int state, int target) {
            return Optional.empty();
        }
    }

    /** The least equivalent system, in which each class means its first state. */
    public ExplicitSystem quotient(Bisimilarity bisimilarity, Budget budget) {
        Classes classes = bisimilarity.partition(lts, budget).classes().inOrderFrom(0);
        int[] first = classes.firstMembers();

        return new ExplicitSystem(
                bisimilarity.quotient(lts, classes, budget),
                alphabet,
                starts.stream().map(classes::of).toList(),
                state -> meaning.describe(first[state]));
    }

    @Override
    public long[] steps(int state, Tuple scope) {
        LongArrayList steps = new LongArrayList(lts.offsets()[state + 1] - lts.offsets()[state]);
        for (int i = lts.offsets()[state]; i < lts.offsets()[state + 1]; i++) {
            steps.add(Steps.of(lts.labels()[i], lts.targets()[i]));
        }
        return Steps.sorted(steps);
    }

    @Override
    public String describe(int state, IntFunction<String> spelling) {
        return meaning.describe(state);
    }

    @Override
    public Optional<String> handshake(int state, int target) {
        return meaning.handshake(state, target);
    }

    /** A file can give a state several ticks, or ticks and silent steps; then none is steady. */
    @Override
    public int steadyTicks(int state) {
        long[] steps = steps(state, Tuple.EMPTY);
        return Steps.targets(steps, Label.TICK).length == 1 && Steps.label(steps[0]) == Label.TICK ? 1 : 0;
    }

    @Override
    public int afterTicks(int state, int ticks) {
        return Steps.targets(steps(state, Tuple.EMPTY), Label.TICK)[0];
    }
}
