package org.tempi.lang.tests.expansion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempi.core.result.ModelError;
import org.tempi.lang.run.Analysis;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;

/** An error is reported only if the expansion can reach it, and no invariant holds if it can. */
class DataFaultsTest {
    private static final int SEEDS = 40;

    private final Tally tally = new Tally();

    @ParameterizedTest
    @EnumSource(names = {"CCS", "RTCCS"})
    void errorsAreThoseThatARunMeets(Calculus calculus) {
        Sample.stream(calculus, SEEDS, true).forEach(sample -> {
            sample.examine(this::checkInvariants);
            sample.examine(this::checkRelations);
        });
        tally.assertAtLeast(8, "ANY error", "ANY verdict", "NETWORKS error", "NETWORKS verdict");
        tally.assertAtLeast(3, "error out of reach");
        tally.assertAtLeast(calculus.isTimed() ? 8 : 0, "ZONES error", "ZONES verdict");
    }

    private void checkInvariants(Sample sample) {
        Analysis invariants = sample.with(
                "check L |= always ['never]ff; check L |= not possibly <<'never>>tt; check L |= max Z. [*]Z and ['never]ff;");
        boolean faulty = sample.isFaulty("L");
        for (Claim.Closed claim : Sample.claims(invariants)) {
            for (Route route : Route.values()) {
                decide(route, invariants.program(), claim, faulty)
                        .ifPresent(holds -> assertTrue(holds && !faulty, () -> route + " " + claim));
            }
        }
        if (sample.isSound() && sample.expansion.hasErrors()) {
            tally.add("error out of reach");
        }
    }

    /** A difference may show before an error does, so only the errors and the sound models are judged. */
    private void checkRelations(Sample sample) {
        for (Relation relation : List.of(Relation.STRONG, Relation.WEAK, Relation.WEAK_TRACE_INCLUSION)) {
            boolean untimed = relation.isPreorder() && sample.calculus.isTimed();
            Claim.Related claim = new Claim.Related(Sample.term("L"), relation, Sample.term("R"), untimed);
            Optional<Boolean> expected =
                    sample.isSound() ? Route.TERMS.holds(sample.expanded.program(), claim) : Optional.empty();
            for (Route route : Route.values()) {
                decide(route, sample.data.program(), claim, !sample.isSound())
                        .ifPresent(holds -> assertEquals(expected.orElse(holds), holds, () -> route + " " + claim));
            }
        }
    }

    private Optional<Boolean> decide(Route route, Program program, Claim.Closed claim, boolean faulty) {
        try {
            Optional<Boolean> holds = route.holds(program, claim);
            holds.ifPresent(found -> tally.add(route + " verdict"));
            return holds;
        } catch (ModelError error) {
            assertTrue(faulty, () -> route + " " + claim + " reports " + error.getMessage());
            tally.add(route + " error");
            return Optional.empty();
        }
    }
}
