package org.tempi.ui.editor;

import java.lang.reflect.Field;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;

/**
 * Gives the editor of a model its {@link Assistant}. That of the Generic Editor opens at every letter, and while it computes,
 * it swallows Enter and moves the caret back.
 */
public final class QuietTyping implements IReconciler, ITextInputListener {
    private SourceViewer viewer;
    private boolean due;

    /** The viewer gets its assistant after its reconcilers, and before its document. */
    @Override
    public void install(ITextViewer installed) {
        viewer = (SourceViewer) installed;
        due = true;
        viewer.addTextInputListener(this);
        // A viewer that is configured anew has its document already.
        viewer.getTextWidget().getDisplay().asyncExec(this::replaceAssistant);
    }

    @Override
    public void inputDocumentChanged(IDocument before, IDocument after) {
        replaceAssistant();
    }

    private void replaceAssistant() {
        if (!due) {
            return;
        }
        due = false;
        viewer.enableOperation(ISourceViewer.CONTENTASSIST_PROPOSALS, false);
        try {
            // The field is protected API, and the Generic Editor has no extension point for it.
            Field field = SourceViewer.class.getDeclaredField("fContentAssistant");
            field.setAccessible(true);
            field.set(viewer, new Assistant());
        } catch (ReflectiveOperationException changed) {
            ILog.get().warn("In this version of Eclipse, Tempi cannot keep proposals from opening unasked.", changed);
        }
        viewer.enableOperation(ISourceViewer.CONTENTASSIST_PROPOSALS, true);
    }

    @Override
    public void uninstall() {
        due = false;
        viewer.removeTextInputListener(this);
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {}

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
