package org.tempi.lts.game;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Position;

/** The best moves of both players, as far as a ranking knows them. */
public record Strategy(Game game, Ranking ranking) {
    /** The challenge that wins soonest from a refuted canonical position; of those, one with the fewest answers. */
    public Challenge attack(Position position) {
        Challenge best = null;
        int bestRank = ranking.rank(position) - 1;
        for (Challenge challenge : game.challenges(position)) {
            int worst = -1;
            for (int i = 0; i < challenge.answers().size() && worst <= bestRank; i++) {
                worst = Math.max(worst, rank(challenge.answers().get(i)));
            }
            if (worst < bestRank || worst == bestRank && (best == null || weight(challenge) < weight(best))) {
                best = challenge;
                bestRank = worst;
            }
        }
        return Objects.requireNonNull(best, "the ranking promised a winning challenge");
    }

    /** An action says more than a tick or a silent step. */
    private static long weight(Challenge challenge) {
        return 2L * challenge.answers().size() + (challenge.label() <= Label.TICK ? 1 : 0);
    }

    /** The answers to a challenge, those that hold out longest first. */
    public List<Position> defences(Challenge challenge) {
        return challenge.answers().stream()
                .sorted(Comparator.comparingInt(answer -> -rank(answer)))
                .toList();
    }

    public int rank(Position answer) {
        game.cache().budget().spend(1);
        return ranking.rank(game.canonical(answer));
    }
}
