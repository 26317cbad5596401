package org.tempi.ui.editor;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.tempi.ide.Editing;
import org.tempi.ide.assist.Highlight;
import org.tempi.ide.assist.Role;
import org.tempi.lang.text.Span;

/** Colours tokens by their {@link Role}, in the colours of the theme. */
public final class Colouring extends PresentationReconciler {
    /** In longer texts a keystroke recolours only its lines. */
    private static final int RECOLOURED_WHOLE = 60_000;

    /** Colours come from the grammar, which takes a second to load. Rather than freeze, the first editor is plain until then. */
    private static final CompletableFuture<Void> GRAMMAR = CompletableFuture.runAsync(() -> Editing.highlights(";"));

    public Colouring() {
        Painter painter = new Painter();
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void install(ITextViewer viewer) {
        boolean plain = !GRAMMAR.isDone();
        super.install(viewer);
        if (plain) {
            StyledText widget = viewer.getTextWidget();
            GRAMMAR.thenRunAsync(
                    () -> {
                        if (!widget.isDisposed()) {
                            viewer.invalidateTextPresentation();
                        }
                    },
                    widget.getDisplay());
        }
    }

    public static Color colourOf(Role role) {
        return JFaceResources.getColorRegistry()
                .get("org.tempi.ui." + role.name().toLowerCase(Locale.ROOT));
    }

    /** The styles of a text that starts at an offset. */
    public static List<StyleRange> styles(String text, int offset) {
        return styles(Editing.highlights(text), offset);
    }

    public static List<StyleRange> styles(List<Highlight> highlights, int offset) {
        return highlights.stream()
                .map(token -> new StyleRange(
                        offset + token.span().start(),
                        token.span().length(),
                        colourOf(token.role()),
                        null,
                        token.role() == Role.KEYWORD
                                ? SWT.BOLD
                                : token.role() == Role.BOUND_NAME ? SWT.ITALIC : SWT.NORMAL))
                .toList();
    }

    private static final class Painter extends DefaultDamagerRepairer {
        Painter() {
            super(new RuleBasedScanner());
        }

        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
            return fDocument.getLength() <= RECOLOURED_WHOLE
                    ? partition
                    : super.getDamageRegion(partition, event, partitioningChanged);
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion region) {
            int end = region.getOffset() + region.getLength();
            String text = fDocument.get();
            Span read = text.length() <= RECOLOURED_WHOLE
                    ? new Span(0, text.length())
                    : Editing.contextOf(text, new Span(region.getOffset(), end));
            presentation.setDefaultStyleRange(new StyleRange(region.getOffset(), region.getLength(), null, null));
            if (GRAMMAR.isDone()) {
                styles(read.in(text), read.start()).stream()
                        .filter(style -> style.start + style.length > region.getOffset() && style.start < end)
                        .forEach(presentation::addStyleRange);
            }
        }
    }
}
