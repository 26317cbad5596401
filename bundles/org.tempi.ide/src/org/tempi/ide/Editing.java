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
import org.tempi.lang.run.Analysis;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.text.Edit;

/** Colours, proposals and formatting for the whole language. */
public final class Editing {
    private static final List<BlockEditing> BLOCKS =
            List.of(new ProcessEditing(), new ImportEditing(), new AutomatonEditing());

    private Editing() {}

    public static List<Highlight> highlights(String text) {
        return Highlight.of(text, BLOCKS);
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
