package org.tempi.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.PlatformUI;
import org.tempi.builder.Checks;
import org.tempi.builder.ModelFile;
import org.tempi.core.result.Status;
import org.tempi.ide.assist.Role;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Location;

/** Writes each check's verdict, state count and time at the end of its last line, as long as the text is the saved one. */
public final class VerdictNotes extends AbstractCodeMiningProvider {
    /** Redraws the notes when the text changes or has been checked. */
    public static final class Refresher extends TextFollower {
        @Override
        protected void update(ITextViewer viewer, IDocument document) {
            redraw(viewer);
        }

        /** At once, without the pause that typing gets. */
        @Override
        protected void checked(ModelFile file) {
            redraw(getTextViewer());
        }

        private static void redraw(ITextViewer viewer) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (viewer instanceof ISourceViewerExtension5 minings && viewer.getDocument() != null) {
                    minings.updateCodeMinings();
                }
            });
        }
    }

    private final class Note extends LineEndCodeMining {
        private final Role role;

        Note(IDocument document, Location check, String text, Role role) throws BadLocationException {
            super(document, document.getLineOfOffset(check.span().end()), VerdictNotes.this);
            this.role = role;
            setLabel("  " + text);
        }

        @Override
        public Point draw(GC graphics, StyledText widget, Color colour, int x, int y) {
            graphics.setForeground(Colouring.colourOf(role));
            return super.draw(graphics, widget, colour, x, y);
        }
    }

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        IDocument document = viewer.getDocument();
        List<ICodeMining> notes = new ArrayList<>();
        try {
            for (CheckResult result : Buffers.resultsOf(document)) {
                notes.add(new Note(
                        document,
                        result.location(),
                        result.note(),
                        result.status() == Status.HOLDS
                                ? Role.INPUT
                                : result.status() == Status.FAILS ? Role.TIME : Role.OUTPUT));
            }
            for (Location open :
                    Buffers.snapshotOf(document).map(Checks.Snapshot::open).orElse(List.of())) {
                notes.add(new Note(document, open, "checking...", Role.COMMENT));
            }
        } catch (BadLocationException edited) {
            notes.clear();
        }
        return CompletableFuture.completedFuture(notes);
    }
}
