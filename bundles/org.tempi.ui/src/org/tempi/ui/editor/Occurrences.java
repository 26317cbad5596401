package org.tempi.ui.editor;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.tempi.ide.navigation.Occurrence;
import org.tempi.lang.text.Span;

/** Marks the names that mean the same as the one at the caret. */
public final class Occurrences implements IReconciler {
    private final OwnAnnotations annotations = new OwnAnnotations();
    private final Job job = Job.createSystem("Marking occurrences", (ICoreRunnable) monitor -> mark());
    private final ISelectionChangedListener onMove = event -> {
        if (event.getSelection() instanceof ITextSelection selection) {
            moved(selection.getOffset());
        }
    };
    private volatile ITextViewer viewer;
    private volatile int caret;

    private void moved(int offset) {
        caret = offset;
        job.schedule();
    }

    private void mark() {
        IDocument document = viewer.getDocument();
        if (document != null) {
            Map<Annotation, Span> marks = new HashMap<>();
            Occurrence.like(Buffers.analysisOf(document), caret)
                    .forEach(use ->
                            marks.put(new Annotation("org.eclipse.ui.genericeditor.text", false, null), use.span()));
            annotations.replace(viewer, marks);
        }
    }

    @Override
    public void install(ITextViewer installed) {
        viewer = installed;
        ((IPostSelectionProvider) viewer.getSelectionProvider()).addPostSelectionChangedListener(onMove);
    }

    @Override
    public void uninstall() {
        ((IPostSelectionProvider) viewer.getSelectionProvider()).removePostSelectionChangedListener(onMove);
        job.cancel();
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
