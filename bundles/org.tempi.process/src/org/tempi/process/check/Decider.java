package org.tempi.process.check;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.lts.explicit.ExplicitSystem;
import org.tempi.lts.explicit.Explorer;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.game.BisimulationGame;
import org.tempi.lts.game.BranchingGame;
import org.tempi.lts.game.DelayGame;
import org.tempi.lts.game.Game;
import org.tempi.lts.game.ObservationGame;
import org.tempi.lts.game.Ranking;
import org.tempi.lts.game.SimulationGame;
import org.tempi.lts.game.Solver;
import org.tempi.lts.game.StateEquivalence;
import org.tempi.lts.game.TraceGame;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Position;
import org.tempi.process.pi.PiSystem;
import org.tempi.process.term.Relation;

/**
 * Decides a relation between two states. Exploring and playing the game take turns, with growing effort: a state space that
 * turns out finite goes to partition refinement, and meanwhile the game refutes, or closes, without exploring to the end.
 */
final class Decider {
    private static final long FIRST_EFFORT = 20_000;
    private static final int GROWTH = 4;
    private static final int LONG_WAIT = 64;

    /** Exploring is the better bet where both would finish, so it gets this many times the effort. */
    private static final int EXPLORING_SHARE = 8;

    private final Relation relation;
    private final Budget budget;
    private final Game game;
    private final Position start;
    private final Explorer explorer;
    private final Ranking identity;
    private boolean explorable;
    private long effort = FIRST_EFFORT;
    private int reach = 256;

    Decider(Relation relation, Moves.Cache cache, int left, int right) {
        this.relation = relation;
        budget = cache.budget();
        game = game(relation, cache);
        start = game.start(left, right);
        explorer = new Explorer(cache.system(), budget, left, right);
        explorable = relation != Relation.OPEN;
        identity = position -> game.isSafe(position, StateEquivalence.IDENTITY) ? Ranking.SAFE : Ranking.OPEN;
    }

    private static Game game(Relation relation, Moves.Cache cache) {
        boolean weak = relation.ignoresSilentSteps();
        return switch (relation) {
            case OBSERVATION, STRICT -> new ObservationGame(cache, relation == Relation.STRICT);
            case BRANCHING -> new BranchingGame(cache);
            case OPEN -> new OpenGame(cache, (PiSystem) cache.system());
            case FASTER, WEAKLY_FASTER -> new DelayGame(cache, weak);
            case STRONG_SIMULATION, WEAK_SIMULATION, SIMULATED, WEAKLY_SIMULATED ->
                new SimulationGame(cache, weak, !relation.isPreorder());
            case STRONG_TRACES, WEAK_TRACES, TRACE_INCLUSION, WEAK_TRACE_INCLUSION ->
                new TraceGame(cache, weak, !relation.isPreorder());
            default -> new BisimulationGame(cache, weak);
        };
    }

    /** Leaves everything to the game. */
    Decider withoutRefinement() {
        explorable = false;
        return this;
    }

    /**
     * If the budget gives this up, the next call starts again with the turn that was cut short.
     *
     * @param congruent asked once, when the first turns have settled nothing: whether the terms are structurally congruent
     * @param otherwise takes a turn too, with the effort that it may spend
     */
    Decision decide(BooleanSupplier congruent, LongFunction<Optional<Decision>> otherwise) {
        if (game.system() instanceof ExplicitSystem explicit) {
            return refine(explicit.lts(), state -> state);
        }
        for (; ; effort *= GROWTH) {
            Optional<Lts> lts = explorable
                    ? budget.attempt(effort * EXPLORING_SHARE, this::explore).orElse(Optional.empty())
                    : Optional.empty();
            if (lts.isPresent()) {
                return refine(lts.get(), explorer::number);
            }
            game.cache().limitReach(reach);
            boolean lastTurn = budget.isOutOfStates();
            Optional<Solver> solver = budget.attempt(effort, () -> solve(identity));
            if (solver.isEmpty() || solver.get().rank(start) == Ranking.OPEN) {
                Optional<Decision> elsewhere = otherwise.apply(effort * EXPLORING_SHARE);
                if (elsewhere.isPresent()) {
                    return elsewhere.get();
                }
                if ((effort == FIRST_EFFORT * GROWTH || lastTurn) && congruent.getAsBoolean()) {
                    return assumed();
                }
                solver = lastTurn ? Optional.of(solve(identity)) : solver;
            }
            if (solver.isPresent() && solver.get().rank(start) != Ranking.OPEN) {
                return decision(solver.get());
            }

            // A game that ended undecided was cut short by the reach alone.
            reach = (int) Math.min(Integer.MAX_VALUE, reach * (solver.isPresent() ? 8L : 2L));
            effort = Math.min(effort, Long.MAX_VALUE / 1024);
        }
    }

    /** That the pair is related, for a reason that the game does not know. */
    Decision assumed() {
        return new Decision(true, game, start, identity);
    }

    private Optional<Lts> explore() {
        boolean firstTurn = effort == FIRST_EFFORT && game.cache().leaps();
        Optional<Lts> lts = explorer.exploreUntil(state -> firstTurn && waitsLong(state));
        explorable = lts.isPresent() || firstTurn;
        return lts;
    }

    /** Exploring would spend a state on each tick, so the game, which can leap, goes first. */
    private boolean waitsLong(int state) {
        int ticks = game.system().steadyTicks(state);
        return ticks > LONG_WAIT && ticks < Integer.MAX_VALUE;
    }

    private Solver solve(Ranking known) {
        return new Solver(game, known, start);
    }

    private Decision decision(Ranking ranking) {
        return new Decision(!ranking.refutes(start), game, start, ranking);
    }

    private Decision refine(Lts lts, IntUnaryOperator numbers) {
        game.cache().limitReach(Integer.MAX_VALUE);
        Bisimilarity.Partition partition =
                (game.isWeak() ? Bisimilarity.BRANCHING : Bisimilarity.STRONG).partition(lts, budget);
        Ranking known = ranking(partition, numbers);
        if (relation == Relation.BRANCHING) {
            return new Decision(known.rank(start) == Ranking.SAFE, game, start, known);
        }
        if (game.isWeak() && game instanceof BisimulationGame && known.rank(start) != Ranking.SAFE) {
            known = ranking(Bisimilarity.weaken(lts, partition.classes(), budget), numbers);
        }
        return decision(solve(known));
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
