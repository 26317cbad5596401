package org.tempi.ui.editor;

import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.templates.DocumentTemplateContext;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.text.templates.TemplateContextType;
import org.eclipse.jface.text.templates.TemplateProposal;
import org.tempi.ide.Editing;
import org.tempi.ide.assist.Proposal;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.text.Span;

/** Shows {@link Proposal}s. Each becomes a template, so that Tab moves between the places to fill in. */
public final class ContentAssist implements IContentAssistProcessor {
    private static final TemplateContextType TEMPLATES = new TemplateContextType("org.tempi.ui.templates");

    private List<TemplateProposal> offered = List.of();

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        Analysis analysis = Buffers.analysisOf(viewer.getDocument());
        offered = Editing.proposals(analysis, Math.min(offset, analysis.text().length())).stream()
                .map(proposal -> convert(proposal, viewer.getDocument()))
                .toList();
        return offered.toArray(ICompletionProposal[]::new);
    }

    /** Whether one of the last proposals goes on from what has been typed since. */
    boolean anyFits(IDocument document, int caret) {
        return offered.stream().anyMatch(proposal -> proposal.validate(document, caret, null));
    }

    private static TemplateProposal convert(Proposal proposal, IDocument document) {
        Span replaced = proposal.replaced();
        String pattern = proposal.snippet()
                .replaceAll("\\$(?!\\{)", "\\$\\$")
                .replace("\n", org.eclipse.jface.text.TextUtilities.getDefaultLineDelimiter(document));
        Template template = new Template(proposal.label(), proposal.detail(), TEMPLATES.getId(), pattern, false);
        DocumentTemplateContext context =
                new DocumentTemplateContext(TEMPLATES, document, replaced.start(), replaced.length());
        return new TemplateProposal(
                template, context, new Region(replaced.start(), replaced.length()), Icons.of(proposal.kind())) {
            @Override
            public String getDisplayString() {
                return proposal.label() + (proposal.detail().isEmpty() ? "" : "  -  " + proposal.detail());
            }

            /** As typing goes on. A template would ignore case. */
            @Override
            public boolean validate(IDocument changed, int offset, DocumentEvent event) {
                return super.validate(changed, offset, event)
                        && proposal.label().startsWith(changed.get().substring(replaced.start(), offset));
            }

            @Override
            public String getAdditionalProposalInfo() {
                return null;
            }
        };
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return null;
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
