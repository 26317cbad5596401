package org.tempi.process.relation;

import java.util.Optional;
import org.tempi.core.turn.Method;
import org.tempi.lts.game.Ranking;
import org.tempi.lts.game.Solver;

/** Plays the relation's game from the start, which can refute, or close, without exploring to the end. */
final class ByGame implements Method<Decision> {
    private final Contest contest;
    private int round;

    /** How many states silent steps or ticks are followed to. */
    private int reach = 256;

    private boolean cutShortByReach;

    ByGame(Contest contest) {
        this.contest = contest;
    }

    @Override
    public Optional<Decision> take(Turn turn) {
        if (turn.round() > round) {
            round = turn.round();
            reach = (int) Math.min(Integer.MAX_VALUE, reach * (cutShortByReach ? 8L : 2L));
        }
        cutShortByReach = false;
        contest.game().cache().limitReach(reach);
        return contest.budget().attempt(turn.effort(), this::play).flatMap(decision -> decision);
    }

    @Override
    public Optional<Decision> lastResort() {
        return play();
    }

    private Optional<Decision> play() {
        Solver solver = new Solver(contest.game(), contest.identity(), contest.start());
        cutShortByReach = solver.rank(contest.start()) == Ranking.OPEN;
        return cutShortByReach ? Optional.empty() : Optional.of(contest.decision(solver));
    }
}
