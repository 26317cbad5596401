package org.tempi.ui.workbench;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.tempi.lts.system.Names;

/** Creates a project with the examples in it. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    public static final String ID = "org.tempi.ui.newProject";

    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Tempi Project");
        page.setTitle("Tempi Project");
        page.setDescription("A project with commented example models, from a first timeout to the case studies.");
        page.setInitialProjectName(Names.unused(
                "models",
                name -> ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getProject(name)
                        .exists()));
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProjectDescription description = ResourcesPlugin.getWorkspace().newProjectDescription(page.getProjectName());
        description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
        try {
            open(ExampleProject.create(page.getProjectHandle(), description, null));
            return true;
        } catch (CoreException failure) {
            page.setErrorMessage(failure.getMessage());
            return false;
        }
    }

    static void open(IFile model) throws PartInitException {
        org.eclipse.ui.IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        BasicNewResourceWizard.selectAndReveal(model, window);
        IDE.openEditor(window.getActivePage(), model);
    }
}
