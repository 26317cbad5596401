package org.tempi.ui.commands;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tempi.ui.editor.Buffers;
import org.tempi.ui.views.ReferencesView;

/** Lists the uses of the name at the caret. */
public final class FindReferences extends EditorCommand {
    @Override
    protected void run(ITextEditor editor) throws CoreException {
        ((ReferencesView) editor.getSite().getPage().showView(ReferencesView.ID))
                .search(
                        Buffers.project(),
                        Buffers.pathOf(Buffers.documentOf(editor)),
                        Buffers.selectionOf(editor).start());
    }
}
