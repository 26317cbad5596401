package org.tempi.ui.editor;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.tempi.lang.text.Edit;

/** Carries out edits in an editor. */
public final class Edits {
    private Edits() {}

    public static MultiTextEdit of(List<Edit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit ->
                all.addChild(new ReplaceEdit(edit.span().start(), edit.span().length(), edit.replacement())));
        return all;
    }

    /** Applies edits so that one undo takes them all back, unless the text is no longer the one that they were made for. */
    public static void apply(ITextViewer viewer, String expectedText, List<Edit> edits) {
        if (!viewer.isEditable() || !viewer.getDocument().get().equals(expectedText)) {
            return;
        }
        IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
        target.beginCompoundChange();
        try {
            of(edits).apply(viewer.getDocument());
        } catch (BadLocationException impossible) {
            throw new IllegalStateException(impossible);
        } finally {
            target.endCompoundChange();
        }
    }
}
