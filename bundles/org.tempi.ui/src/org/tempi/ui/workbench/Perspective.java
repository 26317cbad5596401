package org.tempi.ui.workbench;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.tempi.ui.views.ReferencesView;
import org.tempi.ui.views.RefutationView;
import org.tempi.ui.views.SimulatorView;
import org.tempi.ui.views.StateSpaceView;

/** The layout of the Tempi IDE. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.createFolder("left", IPageLayout.LEFT, 0.2f, editor).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.5f, "left");
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.58f, editor);
        bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
        for (String view : List.of(StateSpaceView.ID, SimulatorView.ID, RefutationView.ID)) {
            bottom.addView(view);
            layout.addShowViewShortcut(view);
        }
        bottom.addPlaceholder(ReferencesView.ID);
        bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        bottom.addPlaceholder("org.eclipse.pde.runtime.LogView");
        layout.addNewWizardShortcut(NewProjectWizard.ID);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
        layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
    }
}
