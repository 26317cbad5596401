package org.tempi.lts.game;

import java.util.List;
import java.util.Optional;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;

/** Simulation: the attacker keeps to one side. For the equivalence, its first move picks the side. */
public class SimulationGame extends Game {
    protected static final int LEFT_ATTACKS = PAIR;
    protected static final int RIGHT_ATTACKS = 1;
    private static final int EITHER_ATTACKS = 2;

    protected final boolean mutual;
    protected final boolean refuses;

    public SimulationGame(Moves.Cache cache, boolean weak, boolean mutual) {
        this(cache, weak, mutual, false);
    }

    /** @param refuses whether the defender must also be able to refuse what a stable attacker does */
    SimulationGame(Moves.Cache cache, boolean weak, boolean mutual, boolean refuses) {
        super(cache, weak);
        this.mutual = mutual;
        this.refuses = refuses;
    }

    @Override
    public Position start(int left, int right) {
        return Position.of(mutual ? EITHER_ATTACKS : LEFT_ATTACKS, left, right);
    }

    @Override
    protected void addChallenges(Position position, Moves moves, List<Challenge> challenges) {
        if (position.phase() == EITHER_ATTACKS) {
            addChallenges(opening(LEFT_ATTACKS, position.left(), position.right()), moves, challenges);
            addChallenges(opening(RIGHT_ATTACKS, position.left(), position.right()), moves, challenges);
            return;
        }
        boolean byLeft = position.phase() == LEFT_ATTACKS;
        Optional<Challenge> leap = leap(position, moves, byLeft);
        leap.ifPresent(challenges::add);
        for (long step : attacks(moves, statesOf(position, byLeft)[0])) {
            if (remains(step, leap)) {
                offer(() -> challenge(position.phase(), moves, step, statesOf(position, !byLeft)), challenges);
            }
        }
        if (refuses) {
            int attacker = statesOf(position, byLeft)[0];
            unlessTooMany(() -> Refusals.unmatched(moves, attacker, statesOf(position, !byLeft)))
                    .flatMap(refused -> refused)
                    .ifPresent(refused -> challenges.add(
                            new Challenge(Challenge.Kind.REFUSAL, byLeft, Label.TAU, attacker, 1, List.of())));
        }
    }

    protected Position opening(int phase, int left, int right) {
        return Position.of(phase, left, right);
    }

    protected Challenge challenge(int phase, Moves moves, long step, int[] defenders) {
        return step(
                stepKind(),
                phase == LEFT_ATTACKS,
                step,
                phase,
                moves.targets(defenders[0], Steps.label(step), isWeak()));
    }
}
