package org.tempi.ui.workbench;

import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Opens the examples when the Tempi IDE starts on a new workspace. In any other Eclipse it does nothing. */
public final class FirstStart implements IStartup {
    private static final String PRODUCT = "org.tempi.ui.ide";
    private static final String DONE = "examplesOffered";

    @Override
    public void earlyStartup() {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.tempi.ui");
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        if (Platform.getProduct() == null
                || !PRODUCT.equals(Platform.getProduct().getId())
                || preferences.getBoolean(DONE, false)
                || workspace.getRoot().getProjects().length > 0) {
            return;
        }
        preferences.putBoolean(DONE, true);
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            try {
                NewProjectWizard.open(ExampleProject.create(
                        workspace.getRoot().getProject("examples"), workspace.newProjectDescription("examples"), null));
            } catch (CoreException failure) {
                ILog.get().log(failure.getStatus());
            }
        });
    }
}
