package org.tempi.ui.editor;

import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.runtime.IPath;
import org.tempi.builder.Checks;
import org.tempi.builder.ModelFile;

/** Tells the checks of the saving and closing that no builder hears of. */
final class BufferEvents implements IFileBufferListener {
    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
        if (!dirty) {
            Buffers.fileOf(buffer).ifPresent(file -> Checks.INSTANCE.saved(file.path()));
        }
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        if (Buffers.fileOf(buffer).orElse(null) instanceof ModelFile.Loose file) {
            Checks.INSTANCE.closed(file);
        }
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {}

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}
}
