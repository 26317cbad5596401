package org.tempi.builder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.tempi.core.turn.Lanes;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;
import org.tempi.lang.text.Sources;

/** The checking of the workspace's models and of those that editors have open: one job for each file, and what each has found last. */
public final class Checks {
    public static final Checks INSTANCE = new Checks();

    /** The family of every job that leads to markers. */
    public static final String FAMILY = "org.tempi.builder.checks";

    /**
     * The results so far for a text.
     *
     * @param open the checks that are still being decided, if the file is taking a while
     */
    public record Snapshot(String text, List<Problem> problems, List<CheckResult> results, List<Location> open) {}

    private final Map<ModelFile, CheckJob> jobs = new ConcurrentHashMap<>();
    private final List<Consumer<ModelFile>> listeners = new CopyOnWriteArrayList<>();

    /** Each takes a thread. The lanes see to it that only a few of them work at once. */
    private static final int FILES_UNDER_WAY = 32;

    private final JobGroup group = new JobGroup("Checking models", FILES_UNDER_WAY, 0);
    private final Lanes lanes = new Lanes();

    private static final long POLL_MILLISECONDS = 1000;

    /** Eclipse watches no file outside the workspace. */
    private final Job diskWatch =
            Job.createSystem("Watching files outside the workspace", (ICoreRunnable) this::watchDisk);

    private Checks() {}

    private void watchDisk(IProgressMonitor monitor) {
        jobs.values().forEach(CheckJob::restartIfChangedOnDisk);
        if (!jobs.isEmpty() && !monitor.isCanceled()) {
            diskWatch.schedule(POLL_MILLISECONDS);
        }
    }

    void stop() {
        diskWatch.cancel();
        Job.getJobManager().cancel(FAMILY);
    }

    public Optional<Snapshot> latest(IFile file) {
        return latest(new ModelFile.Built(file));
    }

    public Optional<Snapshot> latest(ModelFile file) {
        return Optional.ofNullable(jobs.get(file)).flatMap(CheckJob::snapshot);
    }

    /** The listener hears, on any thread, of each file whose snapshot has changed. */
    public void addListener(Consumer<ModelFile> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<ModelFile> listener) {
        listeners.remove(listener);
    }

    /** Checks a file unless that has been done since the workbench started. */
    public void ensureChecked(ModelFile file) {
        if (latest(file).isEmpty() && jobFor(file).getState() == Job.NONE) {
            jobFor(file).restart();
        }
    }

    /** Does for a save what the builder will not: starts checks, or while automatic building is off, withdraws verdicts. */
    public void saved(Path path) {
        Path identity = Sources.identity(path);
        jobs.values().forEach(job -> job.saved(identity));
    }

    public void closed(ModelFile.Loose file) {
        Optional.ofNullable(jobs.remove(file)).ifPresent(Job::cancel);
    }

    /** Checks every model again, as is due when the limits have changed. */
    public void checkAll() throws CoreException {
        Models.all().forEach(file -> jobFor(new ModelFile.Built(file)));
        jobs.values().forEach(CheckJob::restart);
    }

    /** Starts the checks that some changed files affect: their own, and those of the files that import them. */
    List<Job> changed(List<IFile> files) throws CoreException {
        if (files.isEmpty()) {
            return List.of();
        }
        forget(file -> !file.exists());
        Set<IFile> saved = new HashSet<>(files);
        Set<Path> paths =
                files.stream().map(Models::pathOf).map(Sources::identity).collect(Collectors.toSet());
        boolean anyModel = files.stream().anyMatch(Models::isModel);
        List<Job> started = new ArrayList<>();
        for (IFile model : Models.all()) {
            CheckJob job = jobFor(new ModelFile.Built(model));
            // What a file imports is not known until it has been read once since the workbench started.
            if (saved.contains(model)
                    || job.dependencies()
                            .map(known -> !Collections.disjoint(known, paths))
                            .orElse(anyModel)) {
                started.add(job.restart());
            }
        }
        return started;
    }

    void forget(Predicate<IFile> files) {
        jobs.keySet().stream()
                .filter(file -> file instanceof ModelFile.Built built && files.test(built.file()))
                .toList()
                .forEach(file -> jobs.remove(file).cancel());
    }

    private CheckJob jobFor(ModelFile file) {
        CheckJob job = jobs.computeIfAbsent(
                file,
                unseen -> new CheckJob(file, group, lanes, () -> listeners.forEach(listener -> listener.accept(file))));
        diskWatch.schedule(POLL_MILLISECONDS);
        return job;
    }
}
