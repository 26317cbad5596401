package org.tempi.ui.editor;

import java.util.List;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.tempi.ide.navigation.Outline;

/** The outline of a model. */
public final class OutlinePage extends ContentOutlinePage implements IDocumentListener {
    private static final int PAUSE_MILLISECONDS = 300;

    /** Gives the editor of a model its outline. */
    public static final class Factory implements IAdapterFactory {
        @Override
        public <T> T getAdapter(Object adaptable, Class<T> type) {
            return adaptable instanceof ITextEditor editor
                            && Buffers.isModelEditor(editor)
                            && type == IContentOutlinePage.class
                    ? type.cast(new OutlinePage(editor))
                    : null;
        }

        @Override
        public Class<?>[] getAdapterList() {
            return new Class<?>[] {IContentOutlinePage.class};
        }
    }

    private static final class Entries extends ArrayContentProvider implements ITreeContentProvider {
        @Override
        public Outline[] getChildren(Object entry) {
            return ((Outline) entry).children().toArray(Outline[]::new);
        }

        @Override
        public Outline getParent(Object entry) {
            return null;
        }

        @Override
        public boolean hasChildren(Object entry) {
            return !((Outline) entry).children().isEmpty();
        }
    }

    private final ITextEditor editor;
    private final IDocument document;
    private final Job refresh = Job.createSystem("Updating the outline", (ICoreRunnable) monitor -> refresh());

    private OutlinePage(ITextEditor editor) {
        this.editor = editor;
        document = Buffers.documentOf(editor);
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        getTreeViewer().setContentProvider(new Entries());
        getTreeViewer()
                .setLabelProvider(LabelProvider.createTextImageProvider(
                        entry -> ((Outline) entry).name(), entry -> Icons.of(((Outline) entry).kind())));
        getTreeViewer().addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof Outline entry
                    && getControl().isFocusControl()) {
                editor.selectAndReveal(entry.focus().start(), entry.focus().length());
            }
        });
        document.addDocumentListener(this);
        refresh.schedule();
    }

    private void refresh() {
        List<Outline> entries = Outline.of(Buffers.analysisOf(document));
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            if (!getControl().isDisposed()) {
                getTreeViewer().setInput(entries);
            }
        });
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        refresh.cancel();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        refresh.schedule(PAUSE_MILLISECONDS);
    }

    @Override
    public void dispose() {
        document.removeDocumentListener(this);
        super.dispose();
    }
}
