package org.tempi.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.eclipse.jface.text.reconciler.MonoReconciler;
import org.tempi.builder.Checks;
import org.tempi.builder.ModelFile;

/** Runs in the background when a text opens, when typing pauses, and when the file has been checked. */
abstract class TextFollower extends MonoReconciler {
    private static final int PAUSE_MILLISECONDS = 250;

    private final Consumer<ModelFile> onChecked = this::checked;

    private static final class Strategy implements IReconcilingStrategy, IReconcilingStrategyExtension {
        private Runnable update;

        @Override
        public void setDocument(IDocument document) {}

        @Override
        public void setProgressMonitor(IProgressMonitor monitor) {}

        @Override
        public void initialReconcile() {
            update.run();
        }

        @Override
        public void reconcile(IRegion partition) {
            update.run();
        }

        @Override
        public void reconcile(DirtyRegion dirty, IRegion region) {
            update.run();
        }
    }

    TextFollower() {
        super(new Strategy(), false);
        setDelay(PAUSE_MILLISECONDS);
        ((Strategy) getReconcilingStrategy(IDocument.DEFAULT_CONTENT_TYPE)).update = () -> {
            ITextViewer viewer = getTextViewer();
            IDocument document = getDocument();
            if (viewer != null && document != null) {
                update(viewer, document);
            }
        };
    }

    protected abstract void update(ITextViewer viewer, IDocument document);

    protected void checked(ModelFile file) {
        IDocument document = getDocument();
        if (document != null && Buffers.fileOf(document).equals(Optional.of(file))) {
            forceReconciling();
        }
    }

    @Override
    public void install(ITextViewer viewer) {
        super.install(viewer);
        Checks.INSTANCE.addListener(onChecked);
    }

    @Override
    public void uninstall() {
        Checks.INSTANCE.removeListener(onChecked);
        super.uninstall();
    }
}
