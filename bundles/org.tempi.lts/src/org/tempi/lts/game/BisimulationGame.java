package org.tempi.lts.game;

import java.util.List;
import java.util.Optional;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;

/** Strong and weak bisimilarity. */
public class BisimulationGame extends Game {
    public BisimulationGame(Moves.Cache cache, boolean weak) {
        super(cache, weak);
    }

    @Override
    public boolean asksForBisimilarity(Position position) {
        return position.phase() == PAIR;
    }

    @Override
    protected void addChallenges(Position position, Moves moves, List<Challenge> challenges) {
        if (addInoperability(position, challenges)) {
            return;
        }
        Optional<Challenge> leap = leap(position, moves, true);
        leap.ifPresent(challenges::add);
        for (boolean byLeft : List.of(true, false)) {
            int defender = statesOf(position, !byLeft)[0];
            for (long step : steps(position, moves, statesOf(position, byLeft)[0])) {
                if (remains(step, leap)) {
                    offer(() -> challenge(position, moves, byLeft, step, defender), challenges);
                }
            }
        }
    }

    protected long[] steps(Position position, Moves moves, int attacker) {
        return attacks(moves, attacker);
    }

    protected Challenge challenge(Position position, Moves moves, boolean byLeft, long step, int defender) {
        return step(stepKind(), byLeft, step, PAIR, moves.targets(defender, Steps.label(step), isWeak()));
    }
}
