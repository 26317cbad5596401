package org.tempi.builder;

import java.util.Arrays;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;

/** Gives the nature to every project that has or gets a {@code .tpi} file. It starts as a service, when the workspace opens. */
public final class NatureInstaller implements IResourceChangeListener {
    private IWorkspace workspace;

    public void bind(IWorkspace opened) {
        workspace = opened;
    }

    public void activate() {
        workspace.addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        Arrays.stream(workspace.getRoot().getProjects()).forEach(NatureInstaller::consider);
    }

    public void deactivate() {
        workspace.removeResourceChangeListener(this);
        Checks.INSTANCE.stop();
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        for (IResourceDelta project : event.getDelta().getAffectedChildren()) {
            if (Models.changedFiles(project).stream().anyMatch(Models::isModel)) {
                consider((IProject) project.getResource());
            }
        }
    }

    private static void consider(IProject project) {
        Job job = new WorkspaceJob("Looking for Tempi models") {
            @Override
            public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
                if (!TempiNature.isOn(project) && !Models.in(project).isEmpty()) {
                    TempiNature.addTo(project);
                }
                return org.eclipse.core.runtime.Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == Checks.FAMILY;
            }
        };
        job.setRule(project.getWorkspace().getRuleFactory().modifyRule(project));
        job.setSystem(true);
        job.schedule();
    }
}
