package org.tempi.ui.commands;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tempi.builder.Markers;
import org.tempi.ui.editor.Buffers;
import org.tempi.ui.editor.Icons;
import org.tempi.ui.views.RefutationView;

/** Plays the refutation of the check at the caret. */
public final class PlayRefutation extends EditorCommand {
    @Override
    protected void run(ITextEditor editor) throws CoreException {
        ((RefutationView) editor.getSite().getPage().showView(RefutationView.ID))
                .start(Buffers.documentOf(editor), Buffers.selectionOf(editor).start());
    }

    /** Offers the same on the marker of a refuted relation. */
    public static final class FromMarker implements IMarkerResolutionGenerator2, IMarkerResolution2 {
        @Override
        public boolean hasResolutions(IMarker marker) {
            return marker.getAttribute(Markers.PLAYABLE, false);
        }

        @Override
        public IMarkerResolution[] getResolutions(IMarker marker) {
            return hasResolutions(marker) ? new IMarkerResolution[] {this} : new IMarkerResolution[0];
        }

        @Override
        public String getLabel() {
            return "Play the refutation";
        }

        @Override
        public String getDescription() {
            return "Tempi attacks, and you try to defend.";
        }

        @Override
        public Image getImage() {
            return Icons.named("refutation");
        }

        @Override
        public void run(IMarker marker) {
            try {
                // Opening the marker selects its check, wherever edits have moved that.
                if (IDE.openEditor(
                                PlatformUI.getWorkbench()
                                        .getWorkbenchWindows()[0]
                                        .getActivePage(),
                                marker)
                        instanceof ITextEditor editor) {
                    new PlayRefutation().run(editor);
                }
            } catch (CoreException failure) {
                ILog.get().log(failure.getStatus());
            }
        }
    }
}
