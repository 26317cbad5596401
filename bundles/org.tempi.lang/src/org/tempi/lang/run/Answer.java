package org.tempi.lang.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.tempi.core.result.ModelError;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;

/**
 * What deciding a question gave.
 *
 * @param verdict that on the claim without its {@code not}
 * @param error that which stopped the check, if any did
 */
record Answer(Verdict verdict, Optional<Problem> error) {
    static Answer of(Obligation obligation, Origins origins, Supplier<Verdict> decision) {
        try {
            return new Answer(decision.get(), Optional.empty());
        } catch (ModelError error) {
            return stoppedBy(new Problem(
                    origins.locate(error.culprit()).orElse(obligation.location()), Code.of(error), error.getMessage()));
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException fault) {
            // A fault of Tempi must not cost the user the other checks.
            String where = Arrays.stream(fault.getStackTrace())
                    .limit(1)
                    .map(frame -> " in " + frame.getFileName() + ":" + frame.getLineNumber())
                    .collect(Collectors.joining());
            return stoppedBy(new Problem(
                    obligation.location(),
                    Code.INTERNAL_ERROR,
                    "Tempi itself failed on this check; please report it: " + fault + where));
        }
    }

    private static Answer stoppedBy(Problem problem) {
        Location place = problem.location();
        return new Answer(
                Verdict.of(
                        Status.UNKNOWN,
                        "stopped by an error in " + place.file().getFileName() + ", line " + place.line() + ": "
                                + problem.message()),
                Optional.of(problem));
    }
}
