package org.tempi.ui.editor;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;
import org.tempi.builder.Checks;
import org.tempi.builder.Markers;
import org.tempi.builder.ModelFile;
import org.tempi.ide.processes.Redundancy;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.text.Span;

/**
 * Shows errors and warnings as they are typed, and greys the markers of those that have been mended since the last save. For a
 * file that can have no markers, it also shows what checking has found.
 */
public final class LiveProblems extends TextFollower {
    private record Seen(int offset, String message) {}

    private final OwnAnnotations annotations = new OwnAnnotations();

    @Override
    protected void update(ITextViewer viewer, IDocument document) {
        Buffers.fileOf(document).ifPresent(Checks.INSTANCE::ensureChecked);
        Analysis analysis = Buffers.analysisOf(document);
        Map<Seen, Problem> unmarked = new LinkedHashMap<>();
        Optional<Checks.Snapshot> checked = Buffers.fileOf(document)
                .filter(ModelFile.Loose.class::isInstance)
                .flatMap(Checks.INSTANCE::latest)
                .filter(saved -> saved.text().equals(analysis.text()));
        Stream.of(
                        analysis.ownProblems(),
                        Redundancy.hints(analysis),
                        checked.map(Checks.Snapshot::problems).orElse(List.of()))
                .flatMap(List::stream)
                .forEach(problem ->
                        unmarked.put(new Seen(problem.location().span().start(), problem.message()), problem));
        IAnnotationModel model = ((ISourceViewer) viewer).getAnnotationModel();
        if (model == null) {
            return;
        }
        boolean edited = Buffers.fileOf(document)
                .flatMap(Checks.INSTANCE::latest)
                .filter(saved -> !saved.text().equals(analysis.text()))
                .isPresent();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            org.eclipse.jface.text.Position position = model.getPosition(annotation);
            if (annotation instanceof SimpleMarkerAnnotation marked
                    && position != null
                    && isProblem(marked.getMarker())) {
                annotation.markDeleted(
                        unmarked.remove(new Seen(position.getOffset(), annotation.getText())) == null && edited);
            }
        });
        Map<Annotation, Span> shown = new HashMap<>();
        for (Problem problem : unmarked.values()) {
            shown.put(
                    annotation(problem.code().severity(), problem.message()),
                    problem.location().span());
        }
        for (CheckResult result : checked.map(Checks.Snapshot::results).orElse(List.of())) {
            result.marker()
                    .ifPresent(severity -> shown.put(
                            annotation(severity, result.headline()),
                            result.location().span()));
        }
        annotations.replace(viewer, shown);
    }

    private static Annotation annotation(Code.Severity severity, String message) {
        return new Annotation("org.eclipse.ui.workbench.texteditor." + severity, false, message);
    }

    private static boolean isProblem(IMarker marker) {
        try {
            return marker.isSubtypeOf(Markers.PROBLEM);
        } catch (CoreException deleted) {
            return false;
        }
    }
}
