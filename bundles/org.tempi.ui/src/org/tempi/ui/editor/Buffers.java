package org.tempi.ui.editor;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tempi.builder.Checks;
import org.tempi.builder.Models;
import org.tempi.ide.navigation.Project;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.run.ModelFiles;
import org.tempi.lang.text.Sources;
import org.tempi.lang.text.Span;

/** What Tempi knows of the text in an editor. */
public final class Buffers {
    private static final Map<IDocument, Analysis> ANALYSES = Collections.synchronizedMap(new WeakHashMap<>());

    static {
        // A save elsewhere may have changed what a text imports.
        Checks.INSTANCE.addListener(file -> ANALYSES.clear());
    }

    private Buffers() {}

    private static Optional<ITextFileBuffer> bufferOf(IDocument document) {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document));
    }

    /** The workspace file of a document. One that was opened from outside has none. */
    public static Optional<IFile> fileOf(IDocument document) {
        return bufferOf(document).map(ITextFileBuffer::getLocation).map(FileBuffers::getWorkspaceFileAtLocation);
    }

    public static Path pathOf(IDocument document) {
        return fileOf(document)
                .map(Models::pathOf)
                .or(() -> bufferOf(document).map(ITextFileBuffer::getFileStore).map(store -> Path.of(store.toString())))
                .orElse(Path.of("untitled"));
    }

    /** The analysis of the present text. It can take a moment, so typing must not wait for it. */
    public static Analysis analysisOf(IDocument document) {
        String text = document.get();
        Analysis known = ANALYSES.get(document);
        if (known == null || !known.text().equals(text)) {
            known = Analysis.of(pathOf(document), text);
            ANALYSES.put(document, known);
        }
        return known;
    }

    public static IDocument documentOf(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    public static boolean isModelEditor(IEditorPart editor) {
        return editor instanceof ITextEditor
                && ModelFiles.isModel(editor.getEditorInput().getName());
    }

    public static Span selectionOf(ITextEditor editor) {
        ITextSelection selection =
                (ITextSelection) editor.getSelectionProvider().getSelection();
        return new Span(selection.getOffset(), selection.getOffset() + selection.getLength());
    }

    /** What checking has found, if the text is still the one that was saved. */
    public static Optional<Checks.Snapshot> snapshotOf(IDocument document) {
        return fileOf(document)
                .flatMap(Checks.INSTANCE::latest)
                .filter(saved -> saved.text().equals(document.get()));
    }

    public static List<CheckResult> resultsOf(IDocument document) {
        return snapshotOf(document).map(Checks.Snapshot::results).orElse(List.of());
    }

    /** The models of the workspace, with the text that their editors have now. */
    public static Project project() throws CoreException {
        Sources sources = Sources.DISK;
        for (IFileBuffer buffer : FileBuffers.getTextFileBufferManager().getFileBuffers()) {
            if (buffer instanceof ITextFileBuffer text && buffer.isDirty()) {
                sources = sources.with(
                        pathOf(text.getDocument()), text.getDocument().get());
            }
        }
        return new Project(Models.all().stream().map(Models::pathOf).toList(), sources);
    }
}
