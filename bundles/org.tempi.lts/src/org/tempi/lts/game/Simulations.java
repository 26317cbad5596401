package org.tempi.lts.game;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Position;

/** Plays the simulation game from any position, as far as an allowance of work goes, and keeps what each play has settled. */
final class Simulations implements Ranking {
    private final Game game;
    private final Ranking known;
    private final Budget budget;
    private final Object2IntMap<Position> settled = new Object2IntOpenHashMap<>();
    private long allowance;

    Simulations(Game game, Ranking known) {
        this.game = game;
        this.known = known;
        budget = game.cache().budget();
        settled.defaultReturnValue(OPEN);
    }

    void allow(long work) {
        allowance = work;
    }

    boolean hasAllowance() {
        return allowance > 0;
    }

    /** Whether the defender is found to win from a canonical position. */
    boolean prove(Position position) {
        if (hasAllowance() && rank(position) == OPEN) {
            long before = budget.work();
            budget.attempt(allowance, () -> new Solver(game, this, position))
                    .ifPresent(solver -> solver.forEachSettled(settled::put));
            allowance -= budget.work() - before;
        }
        return rank(position) == SAFE;
    }

    @Override
    public int rank(Position position) {
        int rank = settled.getInt(position);
        return rank == OPEN ? known.rank(position) : rank;
    }
}
