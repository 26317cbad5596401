package org.tempi.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tempi.builder.Checks;
import org.tempi.builder.ModelFile;
import org.tempi.builder.Models;
import org.tempi.ide.files.Neighbours;
import org.tempi.ide.navigation.Project;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.run.ModelFiles;
import org.tempi.lang.text.Sources;
import org.tempi.lang.text.Span;

/** What Tempi knows of the text in an editor. */
public final class Buffers {
    /** Replaced and not cleared, so that an analysis which began before a save is not kept after it. */
    private static volatile Map<IDocument, Analysis> analyses = noAnalyses();

    static {
        // A save elsewhere may have changed what a text imports.
        Checks.INSTANCE.addListener(file -> analyses = noAnalyses());
        FileBuffers.getTextFileBufferManager().addFileBufferListener(new BufferEvents());
    }

    private Buffers() {}

    private static Map<IDocument, Analysis> noAnalyses() {
        return Collections.synchronizedMap(new WeakHashMap<>());
    }

    /** A document such as an old revision has no file. */
    public static Optional<ModelFile> fileOf(IDocument document) {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
                .flatMap(Buffers::fileOf);
    }

    static Optional<ModelFile> fileOf(IFileBuffer buffer) {
        Optional<IFile> resource = Optional.ofNullable(buffer.getLocation())
                .map(FileBuffers::getWorkspaceFileAtLocation)
                .filter(file -> file.getFullPath().equals(buffer.getLocation()));
        if (resource.isPresent()) {
            return resource.map(file ->
                    Models.isModel(file) ? new ModelFile.Built(file) : new ModelFile.Loose(Models.pathOf(file)));
        }
        return Optional.ofNullable(buffer.getFileStore())
                .filter(store -> store.getFileSystem().equals(EFS.getLocalFileSystem()))
                .map(store -> new ModelFile.Loose(Path.of(store.toString())));
    }

    public static Path pathOf(IDocument document) {
        return fileOf(document).map(ModelFile::path).orElse(Path.of("untitled"));
    }

    private static Map<ModelFile, ITextFileBuffer> open() {
        Map<ModelFile, ITextFileBuffer> open = new LinkedHashMap<>();
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        Stream.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())
                .flatMap(Arrays::stream)
                .filter(ITextFileBuffer.class::isInstance)
                .forEach(buffer -> fileOf(buffer).ifPresent(file -> open.put(file, (ITextFileBuffer) buffer)));
        return open;
    }

    /** The buffer of a file that an editor has open, though not as a model of the workspace. */
    public static Optional<ITextFileBuffer> looseBufferOf(Path file) {
        return open().entrySet().stream()
                .filter(open -> open.getKey() instanceof ModelFile.Loose loose
                        && Sources.identity(loose.path()).equals(Sources.identity(file)))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The analysis of the present text. It can take a moment, so typing must not wait for it. */
    public static Analysis analysisOf(IDocument document) {
        String text = document.get();
        Map<IDocument, Analysis> current = analyses;
        Analysis known = current.get(document);
        if (known == null || !known.text().equals(text)) {
            known = Analysis.of(pathOf(document), text);
            current.put(document, known);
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

    /** The models of the workspace and those around each other model that is open, with the text that their editors have now. */
    public static Project project() {
        List<Path> files = new ArrayList<>();
        Sources sources = Sources.DISK;
        try {
            Models.all().forEach(file -> files.add(Models.pathOf(file)));
        } catch (CoreException closing) {
            // A renaming must not go ahead with some of the files.
            throw new IllegalStateException(closing.getMessage(), closing);
        }
        for (Map.Entry<ModelFile, ITextFileBuffer> open : open().entrySet()) {
            Path path = open.getKey().path();
            if (open.getKey() instanceof ModelFile.Loose
                    && ModelFiles.isModel(path.getFileName().toString())) {
                files.add(path);
                files.addAll(Neighbours.of(path));
            }
            if (open.getValue().isDirty()) {
                sources = sources.with(path, open.getValue().getDocument().get());
            }
        }
        return new Project(List.copyOf(files), sources);
    }
}
