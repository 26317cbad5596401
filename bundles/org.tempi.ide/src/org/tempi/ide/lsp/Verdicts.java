package org.tempi.ide.lsp;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import org.tempi.core.result.Options;
import org.tempi.core.turn.Lanes;
import org.tempi.ide.files.Inputs;
import org.tempi.ide.files.Reading;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.FileResult;
import org.tempi.lang.result.Interim;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.FileChecker;
import org.tempi.lang.run.Listener;

/** The checking of one document. What it finds can be had only by naming the texts that it is about. */
final class Verdicts {
    /** @param errors those that only running a check shows */
    record Findings(List<Problem> errors, List<CheckResult> results) {
        static final Findings NONE = new Findings(List.of(), List.of());
    }

    private final FileChecker checker = new FileChecker();
    private volatile Run latest;

    Findings about(Inputs inputs) {
        Run run = latest;
        return run != null && run.inputs.equals(inputs) ? run.findings : Findings.NONE;
    }

    /** Whether these texts have been checked, or are being checked. */
    boolean cover(Inputs inputs) {
        Run run = latest;
        return run != null && run.inputs.equals(inputs);
    }

    void abandon() {
        latest = null;
    }

    /**
     * Gives up the run that is under way, and starts another.
     *
     * @param onFindings called as verdicts come, if the file takes a while, and at the end
     */
    void check(Reading reading, Options options, Executor executor, Lanes lanes, Runnable onFindings) {
        Run run = new Run(reading.inputs(), onFindings);
        latest = run;
        executor.execute(() -> {
            try {
                FileResult result = checker.check(reading.analysis(), options, run, lanes);
                run.announce(result.problems(), result.checks());
            } catch (CancellationException superseded) {
                return;
            }
        });
    }

    private final class Run implements Listener {
        private final Inputs inputs;
        private final Runnable onFindings;

        private volatile Findings findings = Findings.NONE;

        Run(Inputs inputs, Runnable onFindings) {
            this.inputs = inputs;
            this.onFindings = onFindings;
        }

        @Override
        public boolean isCancelled() {
            return latest != this;
        }

        @Override
        public void soFar(Interim interim) {
            announce(interim.problems(), interim.results());
        }

        void announce(List<Problem> problems, List<CheckResult> results) {
            if (!isCancelled() && findings.results().size() < results.size()) {
                findings =
                        new Findings(problems.stream().filter(Problem::isError).toList(), results);
                onFindings.run();
            }
        }
    }
}
