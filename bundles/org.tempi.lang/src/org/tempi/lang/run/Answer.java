package org.tempi.lang.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.ModelError;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lang.claim.Question;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;

/** What deciding a question gave, for every check that asks it. */
sealed interface Answer {
    /** The verdict on the claim, without its {@code not}. */
    Verdict verdictAt(Location check);

    Optional<Problem> errorAt(Location check);

    record Decided(Verdict verdict) implements Answer {
        @Override
        public Verdict verdictAt(Location check) {
            return verdict;
        }

        @Override
        public Optional<Problem> errorAt(Location check) {
            return Optional.empty();
        }
    }

    /** @param place nothing if it is the check's own */
    record Stopped(Optional<Location> place, Code code, String message) implements Answer {
        @Override
        public Verdict verdictAt(Location check) {
            Location at = place.orElse(check);
            return Verdict.of(
                    Status.UNKNOWN,
                    "stopped by an error in " + at.file().getFileName() + ", line " + at.line() + ": " + message);
        }

        @Override
        public Optional<Problem> errorAt(Location check) {
            return Optional.of(new Problem(place.orElse(check), code, message));
        }
    }

    static Answer to(Question question, Options options, Monitor monitor, Origins origins) {
        try {
            return new Decided(question.decide(options, monitor));
        } catch (ModelError error) {
            return new Stopped(origins.locate(error.culprit()), Code.of(error), error.getMessage());
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException fault) {
            // A fault of Tempi must not cost the user the other checks.
            String where = Arrays.stream(fault.getStackTrace())
                    .limit(1)
                    .map(frame -> " in " + frame.getFileName() + ":" + frame.getLineNumber())
                    .collect(Collectors.joining());
            return new Stopped(
                    Optional.empty(),
                    Code.INTERNAL_ERROR,
                    "Tempi itself failed on this check; please report it: " + fault + where);
        }
    }
}
