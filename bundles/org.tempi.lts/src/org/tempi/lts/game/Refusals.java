package org.tempi.lts.game;

import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Steps;

/** What stable states refuse. A state is stable if it has no silent step, and it refuses each set of labels of which it has none. */
public final class Refusals {
    private Refusals() {}

    /**
     * Some labels that a state refuses, but none of the stable states does that the defenders reach silently. They are no labels at all
     * if the defenders reach no stable state.
     */
    public static Optional<int[]> unmatched(Moves moves, int attacker, int[] defenders) {
        if (!isStable(moves, attacker)) {
            return Optional.empty();
        }
        IntSet refused = new IntAVLTreeSet();
        for (int defender : moves.weakTargets(defenders, Label.TAU)) {
            if (isStable(moves, defender)) {
                int[] further = labels(moves, defender)
                        .filter(label -> !has(moves.steps(attacker), label))
                        .toArray();
                if (further.length == 0) {
                    return Optional.empty();
                }
                if (Arrays.stream(further).noneMatch(refused::contains)) {
                    refused.add(further[0]);
                }
            }
        }
        return Optional.of(refused.toIntArray());
    }

    private static boolean isStable(Moves moves, int state) {
        return !has(moves.steps(state), Label.TAU);
    }

    private static IntStream labels(Moves moves, int state) {
        return Arrays.stream(moves.steps(state)).mapToInt(Steps::label);
    }

    private static boolean has(long[] steps, int label) {
        int first = Steps.first(steps, label);
        return first < steps.length && Steps.label(steps[first]) == label;
    }
}
