package org.tempi.ui.workbench;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.tempi.convert.Format;
import org.tempi.convert.source.Refusal;
import org.tempi.convert.source.SourceFile;
import org.tempi.ide.conversion.Conversion;
import org.tempi.lang.text.FileErrors;

/** Translates another tool's file into a new model. */
public final class ImportWizard extends Wizard implements IImportWizard {
    private ImportPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import a Model");
        setNeedsProgressMonitor(true);
        page = new ImportPage(selection == null || selection.isEmpty() ? editedFile(workbench) : selection);
    }

    /** While an editor has the focus, nothing is selected, and the folder of its file is the likeliest place. */
    private static IStructuredSelection editedFile(IWorkbench workbench) {
        return Optional.ofNullable(workbench.getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage)
                .map(IWorkbenchPage::getActiveEditor)
                .map(editor -> editor.getEditorInput().getAdapter(IFile.class))
                .map(StructuredSelection::new)
                .orElse(StructuredSelection.EMPTY);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        try {
            IFile model = page.create(convert(Path.of(page.source()), page.format()));
            if (model != null) {
                NewProjectWizard.open(model);
            }
            return model != null;
        } catch (InvocationTargetException failure) {
            page.showFailure(
                    failure.getCause() instanceof Refusal refusal
                            ? refusal.line()
                            : failure.getCause() instanceof IOException unreadable
                                    ? "Cannot read this file: " + FileErrors.cause(unreadable)
                                    : "The conversion failed: " + failure.getCause());
        } catch (PartInitException | InvalidPathException failure) {
            page.showFailure(failure.getMessage());
        } catch (InterruptedException cancelled) {
            page.showFailure("The conversion was cancelled.");
        }
        return false;
    }

    private String convert(Path source, Format format) throws InvocationTargetException, InterruptedException {
        AtomicReference<String> text = new AtomicReference<>();
        getContainer().run(true, false, monitor -> {
            try {
                SourceFile file = new SourceFile(source, Conversion.DISK.read(source));
                text.set(Conversion.of(format, List.of(file), Conversion.DISK));
            } catch (IOException | Refusal failure) {
                throw new InvocationTargetException(failure);
            }
        });
        return text.get();
    }
}
