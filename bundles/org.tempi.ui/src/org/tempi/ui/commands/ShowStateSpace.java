package org.tempi.ui.commands;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tempi.ui.views.StateSpaceView;

/** Draws the process at the caret. */
public final class ShowStateSpace extends EditorCommand {
    @Override
    protected void run(ITextEditor editor) throws CoreException {
        ((StateSpaceView) editor.getSite().getPage().showView(StateSpaceView.ID)).follow(editor);
    }
}
