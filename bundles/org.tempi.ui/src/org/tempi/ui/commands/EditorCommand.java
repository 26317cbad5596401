package org.tempi.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tempi.ui.editor.Buffers;

/** A command that works on the model in the active editor. */
public abstract class EditorCommand extends AbstractHandler {
    protected abstract void run(ITextEditor editor) throws CoreException;

    @Override
    public Void execute(ExecutionEvent event) throws org.eclipse.core.commands.ExecutionException {
        try {
            if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor && Buffers.isModelEditor(editor)) {
                run(editor);
            }
            return null;
        } catch (CoreException failure) {
            throw new org.eclipse.core.commands.ExecutionException(failure.getMessage(), failure);
        }
    }

    protected static void tell(ITextEditor editor, String message) {
        editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(message);
    }
}
