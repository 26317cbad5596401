package org.tempi.process.relation;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.tempi.core.budget.Budget;
import org.tempi.core.turn.Method;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.lts.explicit.ExplicitSystem;
import org.tempi.lts.explicit.Explorer;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.game.BisimulationGame;
import org.tempi.lts.game.BranchingGame;
import org.tempi.lts.game.Game;
import org.tempi.lts.game.Ranking;
import org.tempi.lts.game.StateEquivalence;
import org.tempi.lts.system.Position;

/** Explores the state space and, if it turns out finite, hands it to partition refinement. */
final class ByRefinement implements Method<Decision> {
    /** Exploring is a better bet than the game where both would finish, so it takes this many times the effort. */
    static final int SHARE = 8;

    private static final int LONG_WAIT = 64;

    private final Contest contest;
    private final Game game;
    private final Budget budget;
    private final Explorer explorer;
    private boolean explorable = true;

    ByRefinement(Contest contest) {
        this.contest = contest;
        game = contest.game();
        budget = contest.budget();
        explorer = new Explorer(game.system(), budget, contest.left(), contest.right());
    }

    @Override
    public Optional<Decision> take(Turn turn) {
        if (game.system() instanceof ExplicitSystem explicit) {
            return Optional.of(refine(explicit.lts(), state -> state));
        }
        if (!explorable) {
            return Optional.empty();
        }
        return budget.attempt(
                        turn.effort() * SHARE,
                        () -> explore(turn.round() == 0 && game.cache().leaps()))
                .flatMap(lts -> lts)
                .map(lts -> refine(lts, explorer::number));
    }

    private Optional<Lts> explore(boolean yieldsToLeaps) {
        Optional<Lts> lts = explorer.exploreUntil(state -> yieldsToLeaps && waitsLong(state));
        explorable = lts.isPresent() || yieldsToLeaps;
        return lts;
    }

    /** Exploring would spend a state on each tick, so the game, which can leap, goes first. */
    private boolean waitsLong(int state) {
        int ticks = game.system().steadyTicks(state);
        return ticks > LONG_WAIT && ticks < Integer.MAX_VALUE;
    }

    private Decision refine(Lts lts, IntUnaryOperator numbers) {
        Position start = contest.start();
        game.cache().limitReach(Integer.MAX_VALUE);
        Bisimilarity.Partition partition = Contest.basis(contest.relation()).partition(lts, budget);
        Ranking known = ranking(partition, numbers);
        if (game instanceof BranchingGame) {
            return new Decision(known.rank(start) == Ranking.SAFE, game, start, known);
        }
        if (game.isWeak() && game instanceof BisimulationGame && known.rank(start) != Ranking.SAFE) {
            known = ranking(Bisimilarity.weaken(lts, partition.classes(), budget), numbers);
        }
        return contest.solve(known).orElseThrow();
    }

    private Ranking ranking(Bisimilarity.Partition partition, IntUnaryOperator numbers) {
        StateEquivalence bisimilar =
                (one, other) -> partition.relates(numbers.applyAsInt(one), numbers.applyAsInt(other));
        IntUnaryOperator classOf = state -> partition.classes().of(numbers.applyAsInt(state));
        return position -> {
            if (game.isSafe(position, bisimilar)) {
                return Ranking.SAFE;
            }
            return partition.separation().isPresent() && game.asksForBisimilarity(position)
                    ? partition
                            .separation()
                            .get()
                            .applyAsInt(classOf.applyAsInt(position.left()), classOf.applyAsInt(position.right()))
                    : Ranking.OPEN;
        };
    }
}
