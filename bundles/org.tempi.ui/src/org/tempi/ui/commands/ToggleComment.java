package org.tempi.ui.commands;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Lines;
import org.tempi.lang.text.Span;
import org.tempi.ui.editor.Buffers;
import org.tempi.ui.editor.Edits;

/** Comments the selected lines out, or back in if they all are comments. */
public final class ToggleComment extends EditorCommand {
    @Override
    protected void run(ITextEditor editor) {
        String text = Buffers.documentOf(editor).get();
        Span selection = Buffers.selectionOf(editor);
        Lines lines = new Lines(text);
        List<Span> chosen = IntStream.rangeClosed(
                        lines.lineOf(selection.start()), lines.lineOf(Math.max(selection.start(), selection.end() - 1)))
                .mapToObj(line -> new Span(lines.startOf(line), lines.startOf(line + 1)))
                .filter(line -> !line.in(text).isBlank())
                .toList();
        boolean commented =
                chosen.stream().allMatch(line -> line.in(text).stripLeading().startsWith("//"));
        Edits.apply(
                editor.getAdapter(ITextViewer.class),
                text,
                chosen.stream()
                        .map(line -> {
                            int marker = text.indexOf("//", line.start());
                            return commented
                                    ? new Edit(new Span(marker, marker + (text.startsWith("// ", marker) ? 3 : 2)), "")
                                    : Edit.insert(line.start(), "// ");
                        })
                        .toList());
    }
}
