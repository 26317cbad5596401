package org.tempi.ui.editor;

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
import org.tempi.ide.assist.Proposal;
import org.tempi.ide.assist.Proposals;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.text.Span;

/** Shows {@link Proposals}. Each becomes a template, so that Tab moves between the places to fill in. */
public final class ContentAssist implements IContentAssistProcessor {
    private static final TemplateContextType TEMPLATES = new TemplateContextType("org.tempi.ui.templates");

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        Analysis analysis = Buffers.analysisOf(viewer.getDocument());
        return Proposals.at(analysis, Math.min(offset, analysis.text().length())).stream()
                .map(proposal -> convert(proposal, viewer.getDocument()))
                .toArray(ICompletionProposal[]::new);
    }

    private static ICompletionProposal convert(Proposal proposal, IDocument document) {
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
