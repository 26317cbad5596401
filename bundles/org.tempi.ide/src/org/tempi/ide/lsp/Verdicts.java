package org.tempi.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import org.tempi.core.result.Options;
import org.tempi.ide.files.Inputs;
import org.tempi.ide.files.Reading;
import org.tempi.lang.result.CheckResult;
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
     * @param onFindings called if a check takes long, and at the end
     */
    void check(Reading reading, Options options, Executor executor, Runnable onFindings) {
        Run run = new Run(reading.inputs(), onFindings);
        latest = run;
        executor.execute(() -> {
            try {
                checker.check(reading.analysis(), options, run);
                run.announce();
            } catch (CancellationException superseded) {
                return;
            }
        });
    }

    private final class Run implements Listener {
        private final Inputs inputs;
        private final Runnable onFindings;
        private final List<Problem> errors = new ArrayList<>();
        private final List<CheckResult> results = new ArrayList<>();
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
        public void found(Problem problem) {
            if (problem.isError()) {
                errors.add(problem);
            }
        }

        @Override
        public void finished(CheckResult result) {
            results.add(result);
        }

        @Override
        public void progress(long states) {
            announce();
        }

        void announce() {
            if (findings.results().size() < results.size()) {
                findings = new Findings(List.copyOf(errors), List.copyOf(results));
                onFindings.run();
            }
        }
    }
}
