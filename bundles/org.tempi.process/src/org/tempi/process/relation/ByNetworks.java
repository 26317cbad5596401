package org.tempi.process.relation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.core.turn.Method;
import org.tempi.lts.network.Reduction;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.Tuple;
import org.tempi.process.ccs.NetworkCompiler;
import org.tempi.process.ccs.Networks;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;

/**
 * Tries a relation between CCS terms on their networks of components. Exploring the networks goes on to the end or
 * to a limit, so it leaves the first round for the game to find a shallow difference.
 */
final class ByNetworks implements Method<Decision> {
    /** Work on vectors is about so many times quicker than work on terms. */
    private static final int SPEED = 4;

    private final Contest contest;
    private final TermSystem system;
    private final Claim.Related claim;
    private final boolean reduces;
    private final boolean atOnce;
    private final Budget budget;
    private Optional<NetworkCompiler> compiler;
    private Optional<Networks> networks = Optional.empty();
    private int turnsTaken;

    /**
     * @param contest that of the terms themselves
     * @param atOnce whether to reduce as far as possible and explore to the end in the first turn
     */
    ByNetworks(
            Contest contest, TermSystem system, Program program, Claim.Related claim, boolean reduces, boolean atOnce) {
        this.contest = contest;
        this.system = system;
        this.claim = claim;
        this.reduces = reduces;
        this.atOnce = atOnce;
        budget = contest.budget();
        compiler = Optional.of(new NetworkCompiler(program, claim.terms(), budget));
    }

    private Reduction reduction() {
        if (!reduces) {
            return Reduction.NONE;
        }
        return keepsRoot(contest.left()) && keepsRoot(contest.right())
                ? Reduction.within(Contest.basis(claim.relation()))
                : Reduction.STRONG;
    }

    /** Observation congruence sees silent steps at the start, and the strict one also after ticks. Reducing adds none. */
    private boolean keepsRoot(int start) {
        Relation relation = claim.relation();
        if (relation != Relation.OBSERVATION && relation != Relation.STRICT) {
            return true;
        }
        long[] steps = contest.game().system().steps(start, Tuple.EMPTY);
        return Steps.targets(steps, Label.TAU).length == 0
                && (relation == Relation.OBSERVATION
                        || Arrays.stream(Steps.targets(steps, Label.TICK)).allMatch(later -> later == start));
    }

    @Override
    public Optional<Decision> take(Turn turn) {
        long effort = turn.effort() * ByRefinement.SHARE;
        networks = networks.or(
                () -> compiler.flatMap(present -> present.compile(reduction(), present.share(system, effort))));
        if (networks.isEmpty()) {
            return Optional.empty();
        }
        compiler = Optional.empty();
        Networks parts = networks.get();
        if (++turnsTaken == 1 && parts.matchPartByPart()) {
            return Optional.of(contest.assumed());
        }
        boolean exhausted = atOnce || budget.isOutOfStates() || turn.round() > 0 && !parts.hasCopies();
        if (exhausted) {
            networks = Optional.empty();
        } else if (turnsTaken == 1 || !reduces) {
            return Optional.empty();
        }
        return (atOnce ? parts.aggregated() : parts)
                .exploreWithin(exhausted ? Budget.ANY_EFFORT : effort * SPEED)
                .map(space ->
                        Contest.of(claim, space, budget).scheduler(List.of()).answer());
    }
}
