package org.tempi.ui.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Copies the examples that ship with Tempi into a project. */
public final class ExampleProject {
    private static final String FOLDER = "/examples/";

    private ExampleProject() {}

    /**
     * Creates the project, and gives the model to open first. Files that the project's folder has already are left alone.
     */
    public static IFile create(IProject project, IProjectDescription description, IProgressMonitor monitor)
            throws CoreException {
        Bundle bundle = FrameworkUtil.getBundle(ExampleProject.class);
        List<URL> models = Collections.list(bundle.findEntries(FOLDER, "*.tpi", true)).stream()
                .sorted(Comparator.comparing(URL::getPath))
                .toList();
        project.getWorkspace()
                .run(
                        progress -> {
                            project.create(description, null);
                            project.open(null);
                            for (URL model : models) {
                                copy(model, fileFor(model, project));
                            }
                        },
                        monitor);
        return fileFor(models.get(0), project);
    }

    private static IFile fileFor(URL model, IProject project) {
        return project.getFile(model.getPath().substring(FOLDER.length()));
    }

    private static void copy(URL model, IFile file) throws CoreException {
        if (file.getParent() instanceof IFolder folder && !folder.exists()) {
            folder.create(true, true, null);
        }
        try (InputStream contents = model.openStream()) {
            if (!file.exists()) {
                file.create(contents, true, null);
            }
        } catch (IOException unreadable) {
            throw new CoreException(org.eclipse.core.runtime.Status.error("Cannot copy " + file.getName(), unreadable));
        }
    }
}
