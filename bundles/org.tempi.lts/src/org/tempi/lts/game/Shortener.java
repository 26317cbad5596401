package org.tempi.lts.game;

import java.util.HashMap;
import java.util.Map;
import org.tempi.lts.system.Position;

/** Improves a ranking by iterative deepening, so that the attacker wins in the fewest rounds. */
public final class Shortener implements Ranking {
    /** The search recurses once for each round, so it stops here. */
    private static final int DEEPEST = 200;

    private final Game game;
    private final Ranking known;
    private final Map<Position, Integer> winsWithin = new HashMap<>();
    private final Map<Position, Integer> survives = new HashMap<>();

    public Shortener(Game game, Ranking known) {
        this.game = game;
        this.known = known;
    }

    /** The ranking stays sound if the budget interrupts this. */
    public int shorten(Position start) {
        for (int rounds = 1; rounds < Math.min(rank(start), DEEPEST); rounds++) {
            wins(start, rounds);
        }
        return rank(start);
    }

    @Override
    public int rank(Position position) {
        Integer rounds = winsWithin.get(position);
        return rounds != null ? rounds : known.rank(position);
    }

    private boolean wins(Position position, int rounds) {
        int rank = rank(position);
        if (rank <= rounds) {
            return true;
        }
        if (rank == SAFE || survives.getOrDefault(position, 0) >= rounds) {
            return false;
        }
        for (Challenge challenge : game.challenges(position)) {
            if (beats(challenge, rounds - 1)) {
                winsWithin.merge(position, rounds, Math::min);
                return true;
            }
        }
        survives.merge(position, rounds, Math::max);
        return false;
    }

    private boolean beats(Challenge challenge, int rounds) {
        for (Position answer : challenge.answers()) {
            game.cache().budget().spend(1);
            if (!wins(game.canonical(answer), rounds)) {
                return false;
            }
        }
        return true;
    }
}
