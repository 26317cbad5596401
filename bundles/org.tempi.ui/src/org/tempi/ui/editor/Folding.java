package org.tempi.ui.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ui.PlatformUI;
import org.tempi.ide.navigation.Outline;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.text.Lines;
import org.tempi.lang.text.Span;

/** Keeps the foldable regions up to date. A region that has not changed stays folded. */
public final class Folding extends TextFollower {
    @Override
    protected void update(ITextViewer viewer, IDocument document) {
        Analysis analysis = Buffers.analysisOf(document);
        Lines lines = analysis.document().lines();
        Set<Span> wanted = Outline.foldable(analysis).stream()
                .map(span -> new Span(
                        lines.startOf(lines.lineOf(span.start())), lines.startOf(lines.lineOf(span.end()) + 1)))
                .collect(Collectors.toSet());
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            if (viewer instanceof ProjectionViewer projection
                    && projection.getProjectionAnnotationModel() != null
                    && document.get().equals(analysis.text())) {
                show(projection.getProjectionAnnotationModel(), new HashSet<>(wanted));
            }
        });
    }

    private static void show(ProjectionAnnotationModel model, Set<Span> missing) {
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position position = model.getPosition(annotation);
            if (position == null
                    || !missing.remove(new Span(position.getOffset(), position.getOffset() + position.getLength()))) {
                gone.add(annotation);
            }
        });
        model.modifyAnnotations(
                gone.toArray(Annotation[]::new),
                missing.stream()
                        .collect(Collectors.toMap(
                                span -> new ProjectionAnnotation(), span -> new Position(span.start(), span.length()))),
                null);
    }
}
