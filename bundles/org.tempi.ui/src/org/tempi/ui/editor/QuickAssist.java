package org.tempi.ui.editor;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.tempi.ide.change.Fix;
import org.tempi.ide.fix.QuickFixes;
import org.tempi.ide.navigation.Outline;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.text.Span;

/** Shows {@link QuickFixes} for Ctrl+1, each with a preview. */
public final class QuickAssist implements IQuickAssistProcessor {
    private record Offer(Fix fix, ITextViewer viewer, String text)
            implements ICompletionProposal, ICompletionProposalExtension3 {
        @Override
        public void apply(IDocument document) {
            Edits.apply(viewer, text, fix.edits());
        }

        @Override
        public Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public String getDisplayString() {
            return fix.label();
        }

        @Override
        public String getAdditionalProposalInfo() {
            return Hovers.wrapped(List.of(fix.preview()));
        }

        @Override
        public Image getImage() {
            return Icons.of(fix.keeps().isPresent() ? Outline.Kind.LAW : Outline.Kind.CHECK);
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }

        @Override
        public IInformationControlCreator getInformationControlCreator() {
            return Hovers.PLAIN_TEXT;
        }

        @Override
        public CharSequence getPrefixCompletionText(IDocument document, int offset) {
            return null;
        }

        @Override
        public int getPrefixCompletionStart(IDocument document, int offset) {
            return offset;
        }
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        ISourceViewer viewer = context.getSourceViewer();
        Analysis analysis = Buffers.analysisOf(viewer.getDocument());
        Point selection = viewer.getSelectedRange();
        return QuickFixes.at(
                        analysis,
                        new Span(selection.x, selection.x + selection.y),
                        Buffers.resultsOf(viewer.getDocument()),
                        Buffers::project)
                .stream()
                .map(fix -> new Offer(fix, viewer, analysis.text()))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return true;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
