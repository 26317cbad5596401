package org.tempi.engine.check;

import java.util.List;
import java.util.Optional;
import org.tempi.engine.budget.Budget;
import org.tempi.engine.pi.PiSystem;
import org.tempi.engine.system.Moves;
import org.tempi.engine.term.Claim;
import org.tempi.engine.term.Program;

/**
 * Tries to show two π terms weakly or branching bisimilar with their private handshakes taken at once. A refutation found here
 * would skip steps, so refuting is left to the plain system.
 */
final class SettledProof {
    private final Claim.Related claim;
    private final Budget budget;
    private final PiSystem system;
    private final Moves.Cache moves;
    private boolean promising = true;

    SettledProof(Program program, Claim.Related claim, Budget budget) {

        this.claim = claim;
        this.budget = budget;
        system = new PiSystem(program, PiSystem.Inputs.EARLY, List.of(), budget).settling();
        moves = new Moves.Cache(system, budget);
    }

    boolean succeedsWithin(long effort) {
        if (!promising) {
            return false;
        }
        Optional<Boolean> related = budget.attempt(
                effort,
                () -> new Decider(claim.relation(), moves, system.start(claim.left()), system.start(claim.right()))
                        .decide(() -> false, more -> Optional.empty())
                        .related());
        promising = related.isEmpty() && system.hasSettled();
        return related.orElse(false) && !system.durationFromEnvironment();
    }
}
