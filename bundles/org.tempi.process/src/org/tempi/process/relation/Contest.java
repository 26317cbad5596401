package org.tempi.process.relation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.core.turn.Method;
import org.tempi.core.turn.Scheduler;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.lts.explicit.ExplicitSystem;
import org.tempi.lts.game.BisimulationGame;
import org.tempi.lts.game.BranchingGame;
import org.tempi.lts.game.DelayGame;
import org.tempi.lts.game.DivergenceGame;
import org.tempi.lts.game.Game;
import org.tempi.lts.game.ObservationGame;
import org.tempi.lts.game.Ranking;
import org.tempi.lts.game.SimulationGame;
import org.tempi.lts.game.Solver;
import org.tempi.lts.game.StateEquivalence;
import org.tempi.lts.game.TraceGame;
import org.tempi.lts.game.TraceSearch;
import org.tempi.lts.system.BarbedSystem;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.UntimedSystem;
import org.tempi.process.pi.PiSystem;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Relation;

/** Whether two states are related, as a position of the relation's game. Every method works on one of these. */
public record Contest(Relation relation, Game game, int left, int right, Position start) {
    /** For two states of a system, which a barbed relation sees only in part. */
    public static Contest of(Relation relation, TransitionSystem plain, int left, int right, Budget budget) {
        boolean barbed = relation.isBarbed();
        Game game = game(relation, new Moves.Cache(barbed ? new BarbedSystem(plain) : plain, budget));
        int one = barbed ? BarbedSystem.stateOf(left) : left;
        int other = barbed ? BarbedSystem.stateOf(right) : right;
        return new Contest(relation, game, one, other, game.start(one, other));
    }

    /** As a claim sees the system, which may be without time. */
    public static Contest of(Claim.Related claim, TransitionSystem timed, int left, int right, Budget budget) {
        return of(claim.relation(), claim.untimed() ? new UntimedSystem(timed) : timed, left, right, budget);
    }

    /** As a claim sees the two starts of a finished state space. */
    public static Contest of(Claim.Related claim, ExplicitSystem space, Budget budget) {
        return of(claim, space, space.starts().get(0), space.starts().get(1), budget);
    }

    /** For the two starts of a finished state space. */
    public static Contest of(Relation relation, ExplicitSystem space, Budget budget) {
        return of(relation, space, space.starts().get(0), space.starts().get(1), budget);
    }

    private static Game game(Relation relation, Moves.Cache cache) {
        boolean weak = relation.ignoresSilentSteps();
        return switch (relation) {
            case OBSERVATION, STRICT -> new ObservationGame(cache, relation == Relation.STRICT);
            case BRANCHING -> new BranchingGame(cache);
            case DIVERGENCE -> new DivergenceGame(cache);
            case FAILURES, FAILURES_REFINEMENT -> TraceGame.ofFailures(cache, !relation.isPreorder());
            case OPEN -> new OpenGame(cache, (PiSystem) cache.system());
            case FASTER, WEAKLY_FASTER -> new DelayGame(cache, weak);
            case STRONG_SIMULATION, WEAK_SIMULATION, SIMULATED, WEAKLY_SIMULATED ->
                new SimulationGame(cache, weak, !relation.isPreorder());
            case STRONG_TRACES, WEAK_TRACES, TRACE_INCLUSION, WEAK_TRACE_INCLUSION ->
                new TraceGame(cache, weak, !relation.isPreorder());
            default -> new BisimulationGame(cache, weak);
        };
    }

    /** The coarsest bisimilarity that implies a relation, of those that need no saturation. */
    public static Bisimilarity basis(Relation relation) {
        if (relation.seesDivergence()) {
            return Bisimilarity.DIVERGENCE;
        }
        return relation.ignoresSilentSteps() ? Bisimilarity.BRANCHING : Bisimilarity.STRONG;
    }

    /** The methods that suit every system, and after them some others. */
    public Scheduler<Decision> scheduler(List<Method<Decision>> others) {
        List<Method<Decision>> methods = new ArrayList<>();
        // The substitutions of the open game lead out of the state space.
        if (relation != Relation.OPEN) {
            methods.add(new ByRefinement(this));
        }
        methods.add(new ByGame(this, this::solve));
        methods.addAll(others);
        return new Scheduler<>(methods, budget());
    }

    Budget budget() {
        return game.cache().budget();
    }

    /** What is known without any work: that a state is related to itself. */
    Ranking identity() {
        return position -> game.isSafe(position, StateEquivalence.IDENTITY) ? Ranking.SAFE : Ranking.OPEN;
    }

    /** That the pair is related, for a reason that the game does not know. */
    Decision assumed() {
        return new Decision(true, game, start, identity());
    }

    /** Solves the game by the best means for its kind. Nothing if a challenge had too many answers to list. */
    Optional<Decision> solve(Ranking known) {
        return game instanceof TraceGame traces
                ? TraceSearch.solve(traces, known, start)
                        .map(found -> new Decision(found.related(), found.game(), start, found.ranking()))
                : playOut(known);
    }

    /** Like {@link #solve}, but passes over no position, so that a defender who wins has a strategy for this very game. */
    Optional<Decision> playOut(Ranking known) {
        Solver solver = new Solver(game, known, start);
        return solver.rank(start) == Ranking.OPEN
                ? Optional.empty()
                : Optional.of(new Decision(!solver.refutes(start), game, start, solver));
    }
}
