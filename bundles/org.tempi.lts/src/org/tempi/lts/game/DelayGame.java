package org.tempi.lts.game;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;

/**
 * The delay orders of Kuwabara, Yuen and Agusa, definitions 9 and 10. In the weak one the attacker takes weak steps too, and
 * here that matters: ticks may come before the answer to a step, but not within it.
 */
public final class DelayGame extends Game {
    public DelayGame(Moves.Cache cache, boolean weak) {
        super(cache, weak);
    }

    @Override
    protected void addChallenges(Position position, Moves moves, List<Challenge> challenges) {
        if (addInoperability(position, challenges)) {
            return;
        }
        Optional<Challenge> leap = leap(position, moves, true);
        if (leap.isPresent()) {
            challenges.add(leap.get());
            return;
        }
        Map<Integer, int[]> delayedReplies = new HashMap<>();
        for (long step : steps(moves, position.left())) {
            int label = Steps.label(step);
            // Staying put answers this one, and listing the other answers would take a state for each tick.
            if (isWeak() && step == Steps.of(Label.TAU, position.left())) {
                continue;
            }
            offer(
                    () -> label == Label.TICK
                            ? step(stepKind(), true, step, PAIR, moves.targets(position.right(), label, isWeak()))
                            : step(
                                    Challenge.Kind.AFTER_WAITING,
                                    true,
                                    step,
                                    PAIR,
                                    delayedReplies.computeIfAbsent(
                                            label, unseen -> afterWaiting(moves, position.right(), label))),
                    challenges);
        }
        for (long step : steps(moves, position.right())) {
            offer(
                    () -> {
                        int[] replies = moves.targets(position.left(), Steps.label(step), isWeak());
                        return Steps.label(step) == Label.TICK
                                ? step(
                                        Challenge.Kind.TICK_OR_STAY,
                                        false,
                                        step,
                                        PAIR,
                                        IntStream.concat(Arrays.stream(replies), IntStream.of(position.left()))
                                                .distinct()
                                                .toArray())
                                : step(stepKind(), false, step, PAIR, replies);
                    },
                    challenges);
        }
    }

    private long[] steps(Moves moves, int state) {
        return isWeak()
                ? unlessTooMany(() -> moves.weakSteps(state)).orElseGet(() -> moves.steps(state))
                : moves.steps(state);
    }

    private int[] afterWaiting(Moves moves, int state, int label) {
        // A state that can only tick answers nothing but the empty weak step, so for other labels it is passed over.
        boolean leaps = cache().leaps() && (!isWeak() || label != Label.TAU);
        int[] waited = moves.reachable(state, from -> {
            int steady = leaps && moves.isIdle(from) ? system().steadyTicks(from) : 0;
            return steady > 1 && steady < Integer.MAX_VALUE
                    ? new int[] {system().afterTicks(from, steady)}
                    : moves.targets(from, Label.TICK, isWeak());
        });
        return moves.union(waited, from -> moves.targets(from, label, isWeak()));
    }

    /** The faster side may offer actions too if time never changes it, since their answers are the same after every tick. */
    @Override
    protected boolean onlyWaits(Position position, Moves moves) {
        return moves.isIdle(position.right())
                && (moves.isIdle(position.left()) || system().steadyTicks(position.left()) == Integer.MAX_VALUE);
    }
}
