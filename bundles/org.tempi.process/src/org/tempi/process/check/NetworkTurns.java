package org.tempi.process.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.ExplicitSystem;
import org.tempi.lts.network.Reduction;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;
import org.tempi.process.ccs.Networks;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;

/**
 * Tries a relation between CCS terms on their networks of components, in turns with the game on terms. Exploring the networks
 * goes on to the end or to a limit, so it waits one turn for the game to find a shallow difference.
 */
final class NetworkTurns {
    /** Work on vectors is about so many times quicker than work on terms. */
    private static final int SPEED = 4;

    private final Program program;
    private final Claim.Related claim;
    private final Reduction reduction;
    private final Budget budget;
    private Optional<Networks> networks = Optional.empty();
    private int turn;
    private boolean exhausted;

    /** @param terms the system in which the terms themselves are explored */
    NetworkTurns(
            Program program,
            Claim.Related claim,
            TransitionSystem terms,
            List<Integer> starts,
            boolean reduces,
            Budget budget) {
        this.program = program;
        this.claim = claim;
        this.budget = budget;
        boolean branching = claim.relation().ignoresSilentSteps()
                && starts.stream().allMatch(start -> keepsRoot(claim.relation(), terms, start));
        reduction = !reduces ? Reduction.NONE : branching ? Reduction.BRANCHING : Reduction.STRONG;
    }

    /** Observation congruence sees silent steps at the start, and the strict one also after ticks. Reducing adds none. */
    private static boolean keepsRoot(Relation relation, TransitionSystem terms, int start) {
        if (relation != Relation.OBSERVATION && relation != Relation.STRICT) {
            return true;
        }
        long[] steps = terms.steps(start, Tuple.EMPTY);
        return Steps.targets(steps, Label.TAU).length == 0
                && (relation == Relation.OBSERVATION
                        || Arrays.stream(Steps.targets(steps, Label.TICK)).allMatch(later -> later == start));
    }

    /**
     * @param atOnce whether to reduce as far as possible and explore to the end in this turn
     * @param related the decision to give if the components match one by one
     */
    Optional<Decision> take(long effort, boolean atOnce, Supplier<Decision> related) {
        if (!exhausted) {
            networks = networks.or(() -> Networks.compile(program, claim.terms(), reduction, effort, budget));
        }
        if (networks.isEmpty()) {
            return Optional.empty();
        }
        Networks parts = networks.get();
        if (++turn == 1 && parts.matchPartByPart()) {
            return Optional.of(related.get());
        }
        exhausted = atOnce || budget.isOutOfStates() || turn > 1 && !parts.hasCopies();
        if (exhausted) {
            networks = Optional.empty();
        } else if (turn == 1 || reduction == Reduction.NONE) {
            return Optional.empty();
        }
        return (atOnce ? parts.aggregated() : parts)
                .exploreWithin(exhausted ? Budget.ANY_EFFORT : effort * SPEED)
                .map(this::decide);
    }

    private Decision decide(ExplicitSystem space) {
        TransitionSystem system = RelationCheck.observed(claim.relation(), space);
        Moves.Cache moves = new Moves.Cache(system, budget);
        return new Decider(
                        claim.relation(),
                        moves,
                        RelationCheck.observed(claim.relation(), space.starts().get(0)),
                        RelationCheck.observed(claim.relation(), space.starts().get(1)))
                .decide(() -> false, effort -> Optional.empty());
    }
}
