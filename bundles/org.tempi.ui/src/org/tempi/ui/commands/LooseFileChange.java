package org.tempi.ui.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.tempi.ui.editor.Buffers;

/** Edits a file that is no resource, in its editor if it has one. As in the workspace, a file that was saved stays saved. */
final class LooseFileChange extends Change {
    private interface BufferTask<T> {
        T run(ITextFileBuffer buffer) throws CoreException;
    }

    private final Path file;
    private final String expectedText;
    private final TextEdit edit;

    LooseFileChange(Path file, String expectedText, TextEdit edit) {
        this.file = file;
        this.expectedText = expectedText;
        this.edit = edit;
    }

    private <T> T withBuffer(BufferTask<T> task) throws CoreException {
        Optional<ITextFileBuffer> open = Buffers.looseBufferOf(file);
        if (open.isPresent()) {
            return task.run(open.get());
        }
        IFileStore store = EFS.getLocalFileSystem().getStore(file.toUri());
        FileBuffers.getTextFileBufferManager().connectFileStore(store, null);
        try {
            return task.run(FileBuffers.getTextFileBufferManager().getFileStoreTextFileBuffer(store));
        } finally {
            FileBuffers.getTextFileBufferManager().disconnectFileStore(store, null);
        }
    }

    @Override
    public RefactoringStatus isValid(IProgressMonitor monitor) throws CoreException {
        return withBuffer(buffer ->
                buffer.getDocument().get().equals(expectedText) && (buffer.isDirty() || buffer.isSynchronized())
                        ? new RefactoringStatus()
                        : RefactoringStatus.createFatalErrorStatus(getName() + " has changed since it was read."));
    }

    @Override
    public Change perform(IProgressMonitor monitor) throws CoreException {
        return withBuffer(buffer -> {
            boolean saved = !buffer.isDirty();
            IDocumentUndoManager history = DocumentUndoManagerRegistry.getDocumentUndoManager(buffer.getDocument());
            Optional.ofNullable(history).ifPresent(IDocumentUndoManager::beginCompoundChange);
            TextEdit undo;
            try {
                undo = edit.apply(buffer.getDocument());
            } catch (BadLocationException impossible) {
                throw new CoreException(Status.error("Cannot edit " + getName(), impossible));
            } finally {
                Optional.ofNullable(history).ifPresent(IDocumentUndoManager::endCompoundChange);
            }
            if (saved) {
                buffer.commit(null, false);
            }
            return new LooseFileChange(file, buffer.getDocument().get(), undo);
        });
    }

    @Override
    public void initializeValidationData(IProgressMonitor monitor) {
        // The expected text is all that it takes.
    }

    @Override
    public String getName() {
        return file.getFileName().toString();
    }

    @Override
    public Path getModifiedElement() {
        return file;
    }
}
