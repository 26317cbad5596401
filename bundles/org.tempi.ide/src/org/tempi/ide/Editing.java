package org.tempi.ide;

import java.util.List;
import java.util.Optional;
import org.tempi.ide.assist.BlockEditing;
import org.tempi.ide.assist.Highlight;
import org.tempi.ide.assist.Proposal;
import org.tempi.ide.assist.Proposals;
import org.tempi.ide.automata.AutomatonEditing;
import org.tempi.ide.format.Formatter;
import org.tempi.ide.format.Layout;
import org.tempi.ide.imports.ImportEditing;
import org.tempi.ide.processes.ProcessEditing;
import org.tempi.ide.sketch.TheoryEditing;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Span;

/** Colours, proposals and formatting for the whole language. */
public final class Editing {
    private static final List<BlockEditing> BLOCKS =
            List.of(new ProcessEditing(), new ImportEditing(), new AutomatonEditing(), new TheoryEditing());

    private Editing() {}

    public static List<Highlight> highlights(String text) {
        return Highlight.of(text, BLOCKS);
    }

    /** The part of a long text that is enough to colour some of its lines: those, and the theory that they begin in. */
    public static Span contextOf(String text, Span lines) {
        return TheoryEditing.around(text, lines.start())
                .map(theory -> new Span(Math.min(theory.start(), lines.start()), Math.max(theory.end(), lines.end())))
                .orElse(lines);
    }

    public static List<Proposal> proposals(Analysis analysis, int offset) {
        return Proposals.at(analysis, offset, BLOCKS);
    }

    /** Nothing if the file has a syntax error. */
    public static Optional<String> formatted(Document document) {
        return Formatter.format(document, layout());
    }

    public static List<Edit> formatting(Document document) {
        return Formatter.edits(document, layout());
    }

    private static Layout layout() {
        Layout layout = new Layout();
        BLOCKS.forEach(block -> block.layOut(layout));
        return layout;
    }
}
