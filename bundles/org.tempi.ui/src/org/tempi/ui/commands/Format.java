package org.tempi.ui.commands;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tempi.ide.Editing;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.ui.editor.Buffers;
import org.tempi.ui.editor.Edits;

/** Formats the model. */
public final class Format extends EditorCommand {
    @Override
    protected void run(ITextEditor editor) {
        Analysis analysis = Buffers.analysisOf(Buffers.documentOf(editor));
        if (analysis.document().problems().stream().anyMatch(Problem::isError)) {
            tell(editor, "Mend the syntax errors before formatting.");
        }
        Edits.apply(editor.getAdapter(ITextViewer.class), analysis.text(), Editing.formatting(analysis.document()));
    }
}
