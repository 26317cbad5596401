package org.tempi.lts.explicit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;

/** Builds the state space below some states, breadth first. It can be interrupted by the budget and resumed. */
public final class Explorer {
    private final TransitionSystem system;
    private final Budget budget;
    private final Lts.Builder lts = new Lts.Builder();
    private final IntArrayList states = new IntArrayList();
    private int[] numbers = new int[64];

    public Explorer(TransitionSystem system, Budget budget, int... roots) {
        this.system = system;
        this.budget = budget;
        Arrays.stream(roots).forEach(this::number);
    }

    /** The number in the explored system of a state, which joins it if it is new. */
    public int number(int state) {
        numbers = IntArrays.grow(numbers, state + 1);
        if (numbers[state] == 0) {
            states.add(state);
            numbers[state] = states.size();
        }
        return numbers[state] - 1;
    }

    /**
     * Explores to the end. Gives nothing if names pass to or from the environment: such steps depend on what else the
     * environment knows, so they have no fixed labels to refine by.
     */
    public Optional<Lts> explore() {
        return exploreUntil(state -> false);
    }

    /** Like {@link #explore}, but also gives nothing on reaching a state of some kind. A later call goes on from there. */
    public Optional<Lts> exploreUntil(IntPredicate stop) {
        while (lts.states() < states.size()) {
            int state = states.getInt(lts.states());
            if (stop.test(state)) {
                return Optional.empty();
            }
            long[] steps = system.steps(state, Tuple.EMPTY);
            budget.spend(1 + steps.length);
            for (long step : steps) {
                if (system.alphabet().label(Steps.label(step)).dependsOnScope()) {
                    return Optional.empty();
                }
            }
            for (long step : steps) {
                lts.addStep(Steps.label(step), number(Steps.target(step)));
            }
            lts.endState(system.isInoperable(state));
        }
        return Optional.of(lts.build());
    }

    /** The state of the transition system that has a number here. */
    public int state(int number) {
        return states.getInt(number);
    }
}
