package org.tempi.lts.game;

import java.util.List;
import java.util.Optional;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;

/** Simulation: the attacker keeps to one side. For the equivalence, its first move picks the side. */
public class SimulationGame extends Game {
    protected static final int LEFT_ATTACKS = PAIR;
    protected static final int RIGHT_ATTACKS = 1;
    private static final int EITHER_ATTACKS = 2;

    protected final boolean mutual;

    public SimulationGame(Moves.Cache cache, boolean weak, boolean mutual) {
        super(cache, weak);
        this.mutual = mutual;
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
