package org.tempi.process.relation;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.tempi.core.budget.Budget;
import org.tempi.core.turn.Method;
import org.tempi.core.turn.Scheduler;
import org.tempi.process.pi.PiSystem;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;

/**
 * Tries a relation between π terms on smaller systems than the plain one.
 *
 * <p>If the environment sends only new names, the attacker has fewer moves, so a refutation stands. A proof stands if the
 * terms merely pass those names on, since any others would then be passed on in the same way. If private handshakes are taken at
 * once, a proof stands, but a refutation would skip steps, so it is sought again without that.
 */
final class PiShortcuts {
    private static final Set<Relation> WITH_OTHER_INPUTS = EnumSet.of(Relation.LATE, Relation.OPEN);

    private record Trial(PiSystem system, Scheduler<Decision> scheduler, boolean onlyNewNames, boolean settles) {
        boolean provesNothing() {
            return onlyNewNames && system.hasUsedNewName();
        }
    }

    private final Program program;
    private final Claim.Related claim;
    private final Budget budget;
    private final BooleanSupplier congruent;
    private boolean begun;
    private Optional<Trial> trial = Optional.empty();

    /** @param congruent whether the terms are structurally congruent */
    PiShortcuts(Program program, Claim.Related claim, BooleanSupplier congruent, Budget budget) {
        this.program = program;
        this.claim = claim;
        this.budget = budget;
        this.congruent = congruent;
    }

    static boolean applyTo(Relation relation) {
        return !WITH_OTHER_INPUTS.contains(relation) && !relation.substitutes() && !relation.isBarbed();
    }

    private Optional<Trial> trial(boolean onlyNewNames, boolean settles) {
        if (!onlyNewNames && !settles) {
            return Optional.empty();
        }
        PiSystem system =
                new PiSystem(program, onlyNewNames ? PiSystem.Inputs.NEW : PiSystem.Inputs.EARLY, List.of(), budget);
        if (settles) {
            system.settleHandshakes();
        }
        return budget.attempt(Budget.ANY_EFFORT, () -> {
            Contest contest =
                    Contest.of(claim, system, system.start(claim.left()), system.start(claim.right()), budget);
            // Ends early, with a proof that is worth nothing, once no other can come.
            Method<Decision> givingUp =
                    turn -> onlyNewNames && system.hasUsedNewName() ? Optional.of(contest.assumed()) : Optional.empty();
            return new Trial(
                    system,
                    contest.scheduler(List.of(givingUp, new ByCongruence(contest, congruent))),
                    onlyNewNames,
                    settles);
        });
    }

    /**
     * Goes on from where the last call stopped. While new names are enough, the plain system could do nothing that this does not,
     * so the effort bounds only a trial that settles: in an endless private loop, that can miss where the two sides meet. A
     * decision that the terms are related has no relation to show.
     *
     * @param receives whether the terms take values from the environment, as far as is known at the first call
     */
    Optional<Decision> decideWithin(long effort, boolean receives) {
        if (!begun) {
            trial = trial(receives, claim.relation() == Relation.WEAK || claim.relation() == Relation.BRANCHING);
            begun = true;
        }
        while (trial.isPresent()) {
            Trial current = trial.get();
            PiSystem system = current.system();
            Optional<Decision> decision =
                    budget.attempt(current.settles() ? effort : Budget.ANY_EFFORT, current.scheduler()::answer);
            boolean related = decision.filter(Decision::related).isPresent();
            if (decision.isPresent() && !related) {
                if (!system.hasSettled()) {
                    return decision;
                }
                trial = trial(current.onlyNewNames(), false);
            } else if (current.provesNothing()) {
                trial = trial(false, current.settles());
            } else if (related && !system.durationFromEnvironment()) {
                return decision;
            } else {
                trial = trial.filter(same -> !related && (same.onlyNewNames() || system.hasSettled()));
                break;
            }
        }
        return Optional.empty();
    }
}
