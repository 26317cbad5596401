package org.tempi.lang.tests.expansion;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.engine.tests.Verdicts;
import org.tempi.lts.logic.ModelChecker;
import org.tempi.lts.network.Reduction;
import org.tempi.lts.system.Moves;
import org.tempi.lts.timer.NotCovered;
import org.tempi.process.ccs.NetworkCompiler;
import org.tempi.process.ccs.Networks;
import org.tempi.process.check.Checker;
import org.tempi.process.relation.Approach;
import org.tempi.process.relation.RelationCheck;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;

/** The ways to decide a claim, each of which can be forced. */
enum Route {
    ANY,
    TERMS,
    GAME,
    NETWORKS,
    ZONES;

    private static final long EFFORT = 400_000;

    /** Nothing if the route is not for such a claim, or takes too long. */
    Optional<Boolean> holds(Program program, Claim.Closed claim) {
        Budget budget = Verdicts.budget();
        try {
            return budget.attempt(EFFORT, () -> decide(program, claim, budget)).flatMap(found -> found);
        } catch (NotCovered uncovered) {
            assertFalse(uncovered.getMessage().contains("replayed"), uncovered::getMessage);
            return Optional.empty();
        }
    }

    private Optional<Boolean> decide(Program program, Claim.Closed claim, Budget budget) {
        return switch (this) {
            case ANY -> holds(Checker.decide(program, claim, Verdicts.BRIEF, budget));
            case TERMS -> holds(Checker.decide(program, claim, Verdicts.BRIEF.withoutReductions(), budget));
            case ZONES ->
                Checker.decideOnZones(program, claim, Options.DEFAULT, budget).flatMap(Route::holds);
            case GAME, NETWORKS ->
                claim instanceof Claim.Related related
                        ? Optional.of(new RelationCheck(program, related, budget)
                                .by(this == GAME ? Approach.GAME : Approach.REDUCED)
                                .decide()
                                .decision()
                                .related())
                        : this == GAME ? Optional.empty() : onNetwork(program, (Claim.Satisfies) claim, budget);
        };
    }

    private static Optional<Boolean> onNetwork(Program program, Claim.Satisfies claim, Budget budget) {
        return new NetworkCompiler(program, claim.terms(), budget)
                .compile(Reduction.STRONG, EFFORT / 4)
                .map(Networks::explore)
                .map(space -> new ModelChecker(
                                new Moves.Cache(space, budget).leaping(false),
                                space.starts().get(0),
                                claim.formula(),
                                Map.of())
                        .holds());
    }

    private static Optional<Boolean> holds(Verdict verdict) {
        assertTrue(verdict.status() == Status.HOLDS || verdict.status() == Status.FAILS, verdict::message);
        return Optional.of(verdict.status() == Status.HOLDS);
    }
}
