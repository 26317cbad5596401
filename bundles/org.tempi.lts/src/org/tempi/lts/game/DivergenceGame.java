package org.tempi.lts.game;

import java.util.Arrays;
import java.util.List;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Position;

/**
 * Divergence-preserving branching bisimilarity: a state on a silent cycle is answered by silent steps to a related state on one. A run
 * can also be endless without a cycle, but then silent steps reach too many states to list, and the game stays open.
 */
public final class DivergenceGame extends BranchingGame {
    public DivergenceGame(Moves.Cache cache) {
        super(cache);
    }

    @Override
    protected void addChallenges(Position position, Moves moves, List<Challenge> challenges) {
        super.addChallenges(position, moves, challenges);
        for (boolean byLeft : isPair(position) ? List.of(true, false) : List.<Boolean>of()) {
            int attacker = statesOf(position, byLeft)[0];
            if (unlessTooMany(() -> moves.isOnSilentCycle(attacker)).orElse(false)) {
                offer(() -> divergence(moves, byLeft, attacker, statesOf(position, !byLeft)[0]), challenges);
            }
        }
    }

    private static Challenge divergence(Moves moves, boolean byLeft, int attacker, int defender) {
        List<Position> answers = Arrays.stream(moves.closure(defender))
                .filter(moves::isOnSilentCycle)
                .mapToObj(reply -> byLeft ? Position.of(PAIR, attacker, reply) : Position.of(PAIR, reply, attacker))
                .toList();
        return new Challenge(Challenge.Kind.DIVERGENCE, byLeft, Label.TAU, attacker, 1, answers);
    }
}
