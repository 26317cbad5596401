package org.tempi.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tempi.builder.Models;
import org.tempi.ide.navigation.Occurrence;
import org.tempi.ide.navigation.Renaming;
import org.tempi.lang.text.Edit;
import org.tempi.ui.editor.Buffers;
import org.tempi.ui.editor.Edits;

/** Renames what the name at the caret means, in every file, as one step that can be undone. */
public final class Rename extends EditorCommand {
    @Override
    protected void run(ITextEditor editor) throws CoreException {
        Optional<Occurrence> name = Occurrence.at(
                Buffers.analysisOf(Buffers.documentOf(editor)),
                Buffers.selectionOf(editor).start());
        if (name.isEmpty()) {
            tell(editor, "There is no name here to rename.");
            return;
        }
        Shell shell = editor.getSite().getShell();
        InputDialog dialog = new InputDialog(
                shell,
                "Rename",
                "New name for " + name.get().symbol().name() + ":",
                name.get().symbol().name(),
                null);
        if (dialog.open() == Window.OK) {
            rename(editor, dialog.getValue().strip())
                    .ifPresent(reason -> MessageDialog.openWarning(shell, "Cannot Rename", reason));
        }
    }

    /** Gives the reason, if it refuses. */
    public static Optional<String> rename(ITextEditor editor, String newName) throws CoreException {
        Renaming renaming = Renaming.of(
                Buffers.project(),
                Buffers.pathOf(Buffers.documentOf(editor)),
                Buffers.selectionOf(editor).start(),
                newName);
        if (renaming instanceof Renaming.Refusal refusal) {
            return Optional.of(refusal.reason());
        }
        CompositeChange change = new CompositeChange("Rename to " + newName);
        for (Map.Entry<Path, List<Edit>> edits :
                ((Renaming.Edits) renaming).byFile().entrySet()) {
            Optional<IFile> file = Models.fileAt(edits.getKey()).filter(found -> !found.isReadOnly());
            if (file.isEmpty()) {
                return Optional.of(edits.getKey().getFileName()
                        + " would have to change, but it is read-only or outside the workspace.");
            }
            file.get().refreshLocal(IResource.DEPTH_ZERO, null);
            TextFileChange inFile = new TextFileChange(file.get().getName(), file.get());
            inFile.setEdit(Edits.of(edits.getValue()));
            change.add(inFile);
        }
        change.initializeValidationData(new NullProgressMonitor());
        PerformChangeOperation operation = new PerformChangeOperation(change);
        operation.setUndoManager(RefactoringCore.getUndoManager(), change.getName());
        ResourcesPlugin.getWorkspace().run(operation, null);
        return Optional.empty();
    }
}
