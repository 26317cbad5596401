package org.tempi.ui.commands;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tempi.ui.editor.Buffers;
import org.tempi.ui.views.SimulatorView;

/** Starts a run of the process at the caret. */
public final class Simulate extends EditorCommand {
    @Override
    protected void run(ITextEditor editor) throws CoreException {
        ((SimulatorView) editor.getSite().getPage().showView(SimulatorView.ID))
                .start(Buffers.documentOf(editor), Buffers.selectionOf(editor).start());
    }
}
