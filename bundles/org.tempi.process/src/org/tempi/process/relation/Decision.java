package org.tempi.process.relation;

import org.tempi.lts.game.Game;
import org.tempi.lts.game.Ranking;
import org.tempi.lts.game.Shortener;
import org.tempi.lts.game.Solver;
import org.tempi.lts.game.Strategy;
import org.tempi.lts.system.Position;

/** Whether a pair is related, with what is known about why. */
public record Decision(boolean related, Game game, Position start, Ranking ranking) {
    private static final long SHORTENING_EFFORT = 300_000;

    /** The attacker's strategy for a pair that is not related, as short as is affordable. */
    public Strategy refutation() {
        Ranking complete = ranking.refutes(start) ? ranking : new Solver(game, ranking, start);
        game.allowWeakAttacks();
        Shortener shortener = new Shortener(game, complete);
        game.cache().budget().attempt(SHORTENING_EFFORT, () -> shortener.shorten(start));
        return new Strategy(game, shortener);
    }

    /** The defender's strategy for a pair that is related. */
    public Strategy defence() {
        return new Strategy(game, ranking);
    }
}
