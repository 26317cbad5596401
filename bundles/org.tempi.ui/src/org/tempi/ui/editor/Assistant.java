package org.tempi.ui.editor;

import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextEvent;
import org.eclipse.jface.text.contentassist.ContentAssistant;

/** The list of proposals. It opens only when asked, is ready before the next key, and closes as soon as nothing in it fits. */
final class Assistant extends ContentAssistant implements ITextListener {
    private final ContentAssist proposals = new ContentAssist();
    private ITextViewer viewer;

    Assistant() {
        setContentAssistProcessor(proposals, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void install(ITextViewer installed) {
        super.install(installed);
        viewer = installed;
        viewer.addTextListener(this);
    }

    /** The list itself filters only when the keyboard is idle, and until then would swallow Enter. */
    @Override
    public void textChanged(TextEvent event) {
        DocumentEvent change = event.getDocumentEvent();
        if (change != null
                && isProposalPopupActive()
                && change.getText() != null
                && !change.getText().isEmpty()
                && !proposals.anyFits(
                        change.getDocument(),
                        change.getOffset() + change.getText().length())) {
            hide();
        }
    }

    @Override
    public void uninstall() {
        if (viewer != null) {
            viewer.removeTextListener(this);
        }
        super.uninstall();
    }
}
