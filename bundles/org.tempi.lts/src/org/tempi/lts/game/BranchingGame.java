package org.tempi.lts.game;

import java.util.ArrayList;
import java.util.List;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;

/** Branching bisimilarity: after the defender's silent steps and its step, the attacker plays on from before or after the step. */
public class BranchingGame extends BisimulationGame {
    /** Four states: the pair after the step, then the pair before it. */
    private static final int FORK = 1;

    public BranchingGame(Moves.Cache cache) {
        super(cache, true);
    }

    @Override
    public boolean asksForBisimilarity(Position position) {
        return false;
    }

    @Override
    public boolean isPair(Position position) {
        return position.phase() == PAIR;
    }

    @Override
    public boolean isSafe(Position position, StateEquivalence bisimilar) {
        return super.isSafe(position, bisimilar)
                && (isPair(position)
                        || bisimilar.relates(
                                position.states().get(2), position.states().get(3)));
    }

    @Override
    protected void addChallenges(Position position, Moves moves, List<Challenge> challenges) {
        if (isPair(position)) {
            super.addChallenges(position, moves, challenges);
        } else {
            challenges.add(new Challenge(
                    Challenge.Kind.PROCEED,
                    true,
                    0,
                    0,
                    1,
                    List.of(Position.of(PAIR, position.left(), position.right()))));
            challenges.add(new Challenge(
                    Challenge.Kind.REWIND,
                    true,
                    0,
                    0,
                    1,
                    List.of(Position.of(
                            PAIR, position.states().get(2), position.states().get(3)))));
        }
    }

    @Override
    protected long[] steps(Position position, Moves moves, int attacker) {
        return moves.steps(attacker);
    }

    @Override
    protected Challenge challenge(Position position, Moves moves, boolean byLeft, long step, int defender) {
        int attacker = statesOf(position, byLeft)[0];
        int target = Steps.target(step);
        List<Position> answers = new ArrayList<>();
        if (Steps.label(step) == Label.TAU) {
            answers.add(byLeft ? Position.of(PAIR, target, defender) : Position.of(PAIR, defender, target));
        }
        for (int before : moves.closure(defender)) {
            cache().budget().spend(1);
            for (int after : moves.targets(before, Steps.label(step))) {
                Position fork = byLeft
                        ? Position.of(FORK, target, after, attacker, before)
                        : Position.of(FORK, after, target, before, attacker);
                answers.add(before == defender ? Position.of(PAIR, fork.left(), fork.right()) : fork);
            }
        }
        return new Challenge(Challenge.Kind.WEAK, byLeft, Steps.label(step), target, 1, answers);
    }
}
