package org.tempi.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.tempi.ide.navigation.Hover;

/** Shows a {@link Hover}. */
public final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    static final IInformationControlCreator PLAIN_TEXT = PlainTextControl::new;

    private static final int COLUMNS = 100;

    static String wrapped(List<String> paragraphs) {
        return paragraphs.stream()
                .flatMap(String::lines)
                .map(line -> line.length() <= COLUMNS
                        ? line
                        : line.replaceAll("(.{1," + COLUMNS + "})(?: +|$)", "$1\n    ")
                                .strip())
                .collect(Collectors.joining("\n"));
    }

    private static Optional<Hover> at(ITextViewer viewer, int offset) {
        return Hover.at(Buffers.analysisOf(viewer.getDocument()), offset, Buffers.resultsOf(viewer.getDocument()));
    }

    @Override
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        return at(viewer, region.getOffset())
                .map(hover -> wrapped(hover.parts()))
                .orElse(null);
    }

    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    /** Asked on the thread of the display, so it looks no further than the character. */
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return PLAIN_TEXT;
    }
}
