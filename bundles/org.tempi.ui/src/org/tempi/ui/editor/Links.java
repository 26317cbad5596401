package org.tempi.ui.editor;

import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tempi.builder.Models;
import org.tempi.ide.navigation.Link;
import org.tempi.lang.result.Location;
import org.tempi.lang.run.ModelFiles;

/** Goes to definitions, on Ctrl+click and F3. */
public final class Links extends AbstractHyperlinkDetector {
    private record Hyperlink(Link link) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(link.span().start(), link.span().length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open Definition";
        }

        @Override
        public void open() {
            reveal(link.target());
        }
    }

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        if (!ModelFiles.isModel(
                Buffers.pathOf(viewer.getDocument()).getFileName().toString())) {
            return null;
        }
        return Link.at(Buffers.analysisOf(viewer.getDocument()), region.getOffset())
                .map(link -> new IHyperlink[] {new Hyperlink(link)})
                .orElse(null);
    }

    /** Opens a file, in or outside the workspace, and selects a place in it. */
    public static void reveal(Location location) {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        try {
            Optional<IFile> file = Models.fileAt(location.file());
            IEditorPart editor = file.isPresent()
                    ? IDE.openEditor(page, file.get())
                    : IDE.openEditorOnFileStore(
                            page,
                            EFS.getLocalFileSystem().getStore(location.file().toUri()));
            if (editor instanceof ITextEditor text) {
                text.selectAndReveal(location.span().start(), location.span().length());
            }
        } catch (PartInitException failure) {
            ILog.get().log(failure.getStatus());
        }
    }
}
