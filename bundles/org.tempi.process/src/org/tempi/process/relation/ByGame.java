package org.tempi.process.relation;

import java.util.Optional;
import java.util.function.Function;
import org.tempi.core.turn.Method;
import org.tempi.lts.game.Ranking;

/** Plays the relation's game from the start, which can refute, or close, without exploring to the end. */
final class ByGame implements Method<Decision> {
    private final Contest contest;
    private final Function<Ranking, Optional<Decision>> solver;
    private int round;

    /** How many states silent steps or ticks are followed to. */
    private int reach = 256;

    private boolean cutShortByReach;

    /** @param solver {@link Contest#solve} or {@link Contest#playOut} */
    ByGame(Contest contest, Function<Ranking, Optional<Decision>> solver) {
        this.solver = solver;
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
        Optional<Decision> decision = solver.apply(contest.identity());
        cutShortByReach = decision.isEmpty();
        return decision;
    }
}
