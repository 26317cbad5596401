package org.tempi.builder;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Has the files that a save affects checked. The checks run in jobs that lock nothing; the builder waits for them only until
 * someone else needs the workspace.
 */
public final class TempiBuilder extends IncrementalProjectBuilder {
    public static final String ID = "org.tempi.builder.builder";

    private static final long POLL_MILLISECONDS = 20;

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        List<Job> jobs = Checks.INSTANCE.changed(delta == null ? Models.in(getProject()) : Models.changedFiles(delta));
        try {
            for (Job job : jobs) {
                while (!isInterrupted() && !monitor.isCanceled() && job.getState() != Job.NONE) {
                    job.join(POLL_MILLISECONDS, null);
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        if (monitor.isCanceled()) {
            jobs.forEach(Job::cancel);
        }
        return null;
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        Checks.INSTANCE.forget(file -> file.getProject().equals(getProject()));
        Markers.clear(getProject());
    }

    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return null;
    }
}
