package org.tempi.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tempi.builder.ModelFile;
import org.tempi.builder.Models;
import org.tempi.ide.files.Inputs;
import org.tempi.ide.navigation.Occurrence;
import org.tempi.ide.navigation.Project;
import org.tempi.ide.navigation.Renaming;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Sources;
import org.tempi.ui.editor.Buffers;
import org.tempi.ui.editor.Edits;

/** Renames what the name at the caret means, in every file, as one step that can be undone. */
public final class Rename extends EditorCommand {
    @Override
    protected void run(ITextEditor editor) throws CoreException {
        Analysis analysis = Buffers.analysisOf(Buffers.documentOf(editor));
        Optional<Occurrence> name =
                Occurrence.at(analysis, Buffers.selectionOf(editor).start());
        if (name.isEmpty()) {
            tell(editor, "There is no name here to rename.");
            return;
        }
        Shell shell = editor.getSite().getShell();
        String written = name.get().span().in(analysis.text());
        InputDialog dialog = new InputDialog(shell, "Rename", "New name for " + written + ":", written, null);
        if (dialog.open() == Window.OK) {
            rename(editor, dialog.getValue().strip())
                    .ifPresent(reason -> MessageDialog.openWarning(shell, "Cannot Rename", reason));
        }
    }

    /** Gives the reason, if it refuses. */
    public static Optional<String> rename(ITextEditor editor, String newName) throws CoreException {
        Project project = Buffers.project();
        Renaming renaming = Renaming.of(
                project,
                Buffers.pathOf(Buffers.documentOf(editor)),
                Buffers.selectionOf(editor).start(),
                newName);
        if (renaming instanceof Renaming.Refusal refusal) {
            return Optional.of(refusal.reason());
        }
        boolean fromWorkspace = Buffers.fileOf(Buffers.documentOf(editor)).orElse(null) instanceof ModelFile.Built;
        CompositeChange change = new CompositeChange("Rename to " + newName);
        for (Map.Entry<Path, List<Edit>> edits :
                ((Renaming.Edits) renaming).byFile().entrySet()) {
            Path file = edits.getKey();
            if (EFS.getLocalFileSystem().getStore(file.toUri()).fetchInfo().getAttribute(EFS.ATTRIBUTE_READ_ONLY)) {
                return Optional.of(file.getFileName() + " would have to change, but it is read-only.");
            }
            // A library elsewhere may have importers that nobody here knows of.
            if (fromWorkspace
                    && project.files().stream().map(Sources::identity).noneMatch(Sources.identity(file)::equals)) {
                return Optional.of(file.getFileName()
                        + " would have to change, but it is outside the workspace. Open it to allow that.");
            }
            change.add(changeOf(file, Edits.of(edits.getValue()), project));
        }
        change.initializeValidationData(new NullProgressMonitor());
        PerformChangeOperation operation = new PerformChangeOperation(change);
        operation.setUndoManager(RefactoringCore.getUndoManager(), change.getName());
        ResourcesPlugin.getWorkspace().run(operation, null);
        return Optional.ofNullable(operation.getValidationStatus())
                .map(status -> status.getMessageMatchingSeverity(RefactoringStatus.FATAL));
    }

    private static Change changeOf(Path path, TextEdit edit, Project project) throws CoreException {
        Optional<IFile> file = Buffers.looseBufferOf(path).isPresent() ? Optional.empty() : Models.fileAt(path);
        if (file.isEmpty()) {
            return new LooseFileChange(
                    path, Inputs.textOf(path, project.sources()).orElse(""), edit);
        }
        file.get().refreshLocal(IResource.DEPTH_ZERO, null);
        TextFileChange change = new TextFileChange(file.get().getName(), file.get());
        change.setEdit(edit);
        return change;
    }
}
