package org.tempi.ui.editor;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.tempi.lang.text.Span;

/** The annotations that one feature keeps in an editor. */
final class OwnAnnotations {
    private Annotation[] shown = {};

    synchronized void replace(ITextViewer viewer, Map<Annotation, Span> annotations) {
        if (viewer instanceof ISourceViewer source
                && source.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            Map<Annotation, Position> positions = new HashMap<>();
            annotations.forEach(
                    (annotation, span) -> positions.put(annotation, new Position(span.start(), span.length())));
            model.replaceAnnotations(shown, positions);
            shown = annotations.keySet().toArray(Annotation[]::new);
        }
    }
}
