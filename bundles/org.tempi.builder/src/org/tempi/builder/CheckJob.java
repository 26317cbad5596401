package org.tempi.builder;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.tempi.core.result.Options;
import org.tempi.core.text.Phrases;
import org.tempi.core.turn.Lanes;
import org.tempi.ide.files.Inputs;
import org.tempi.ide.files.Reading;
import org.tempi.ide.processes.Redundancy;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.FileResult;
import org.tempi.lang.result.Interim;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.run.FileChecker;
import org.tempi.lang.run.Listener;
import org.tempi.lang.text.Sources;
import org.tempi.process.term.Claim;

/** Checks one file, and keeps its snapshot and any markers up to date. */
final class CheckJob extends Job {
    private final ModelFile file;
    private final Lanes lanes;
    private final Runnable onChange;
    private final FileChecker checker = new FileChecker();
    private volatile boolean outdated;
    private volatile Set<Path> dependencies;
    private volatile Checks.Snapshot snapshot;

    private volatile Inputs inputs = Inputs.NONE;

    /** The inputs of whose changes no builder tells this job. */
    private volatile Inputs unbuilt = Inputs.NONE;

    CheckJob(ModelFile file, JobGroup group, Lanes lanes, Runnable onChange) {
        super("Checking " + file.path().getFileName());
        this.file = file;
        setJobGroup(group);
        this.lanes = lanes;
        this.onChange = onChange;
    }

    Optional<Set<Path>> dependencies() {
        return Optional.ofNullable(dependencies);
    }

    Optional<Checks.Snapshot> snapshot() {
        return Optional.ofNullable(snapshot);
    }

    /** Gives up a run that is under way, and runs again. The verdicts go at once, since the job may have to wait its turn. */
    CheckJob restart() {
        outdated = true;
        withdrawVerdicts();
        schedule();
        return this;
    }

    private void withdrawVerdicts() {
        synchronized (this) {
            snapshot = snapshot()
                    .map(last -> new Checks.Snapshot(last.text(), List.of(), List.of(), List.of()))
                    .orElse(null);
        }
        onChange.run();
    }

    void restartIfChangedOnDisk() {
        if (!outdated && !unbuilt.areCurrentIn(Sources.DISK)) {
            restart();
        }
    }

    /** @param identity that of a file which an editor has saved */
    void saved(Path identity) {
        if (!dependencies().orElse(Set.of()).contains(identity)) {
            return;
        }
        if (unbuilt.texts().keySet().stream().map(Sources::identity).anyMatch(identity::equals)) {
            // Saving also takes up a check that was cancelled.
            if (getState() == NONE) {
                restart();
            } else {
                restartIfChangedOnDisk();
            }
        } else if (!ResourcesPlugin.getWorkspace().isAutoBuilding() && !inputs.areCurrentIn(Sources.DISK)) {
            outdated = true;
            withdrawVerdicts();
        }
    }

    private synchronized void show(Checks.Snapshot found) {
        if (!outdated) {
            snapshot = found;
        }
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Checks.FAMILY;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        unbuilt = Inputs.NONE;
        outdated = false;
        Reading reading = Reading.of(file.path(), Sources.DISK);
        Analysis analysis = reading.analysis();
        inputs = reading.inputs();
        unbuilt = inputs.only(input -> file instanceof ModelFile.Loose || !Models.isBuilt(input));
        dependencies = analysis.dependencies();
        Run run = new Run(analysis, monitor);
        try {
            FileResult result = checker.check(analysis, Options.DEFAULT.withLimits(Settings.limits()), run, lanes);
            run.publish(result.problems(), result.checks(), List.of());
        } catch (CancellationException cancelled) {
            if (!outdated) {
                run.giveUp();
            }
        }
        return monitor.isCanceled()
                ? org.eclipse.core.runtime.Status.CANCEL_STATUS
                : org.eclipse.core.runtime.Status.OK_STATUS;
    }

    private final class Run implements Listener {
        private final Analysis analysis;
        private final SubMonitor monitor;

        private final List<Problem> hints;
        private Interim latest = new Interim(List.of(), List.of(), List.of());

        Run(Analysis analysis, IProgressMonitor progress) {
            this.analysis = analysis;
            hints = Redundancy.hints(analysis);
            monitor = SubMonitor.convert(
                    progress, analysis.runnable().size() + analysis.stopped().size());
        }

        @Override
        public boolean isCancelled() {
            return outdated || monitor.isCanceled();
        }

        /** Only a file that takes a while gets here, so one of quick checks is published once. */
        @Override
        public void soFar(Interim interim) {
            monitor.worked(interim.results().size() - latest.results().size());
            latest = interim;
            if (!isCancelled()) {
                publish(
                        interim.problems(),
                        interim.results(),
                        interim.open().stream().map(CheckResult::location).toList());
            }
        }

        @Override
        public void waitingFor(Location check, long states, Duration time) {
            monitor.subTask("line " + check.line() + ": " + Phrases.count(states, "state"));
        }

        /** Keeps the verdicts so far, and says of the other checks that they have no answer. */
        void giveUp() {
            publish(
                    latest.problems(),
                    Stream.concat(latest.results().stream(), latest.open().stream())
                            .toList(),
                    List.of());
        }

        private boolean isPlayable(CheckResult result) {
            return !result.verdict().play().isEmpty()
                    && analysis.obligationAt(result.location().span().start() + 1)
                            .flatMap(ProcessFamily::claimOf)
                            .filter(Claim.Related.class::isInstance)
                            .isPresent();
        }

        void publish(List<Problem> problems, List<CheckResult> results, List<Location> open) {
            List<Problem> all = Stream.concat(
                            problems.stream()
                                    .filter(problem -> problem.location()
                                            .file()
                                            .equals(analysis.document().file())),
                            hints.stream())
                    .toList();
            if (file instanceof ModelFile.Built built) {
                Markers.replace(built.file(), all, results, this::isPlayable);
            }
            show(new Checks.Snapshot(analysis.text(), all, results, open));
            onChange.run();
        }
    }
}
