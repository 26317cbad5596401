package org.tempi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tempi.builder.Checks;
import org.tempi.builder.ModelFile;
import org.tempi.builder.tests.Projects;
import org.tempi.ui.commands.Rename;
import org.tempi.ui.editor.Hovers;
import org.tempi.ui.editor.Links;
import org.tempi.ui.editor.QuickAssist;
import org.tempi.ui.editor.VerdictNotes;
import org.tempi.ui.views.ReferencesView;
import org.tempi.ui.views.RefutationView;
import org.tempi.ui.views.SimulatorView;
import org.tempi.ui.views.StateSpaceView;

/** Files that are not in the workspace. */
class OutsideFileTest extends Workbench {
    private static final String MAIN = "import \"lib.tpi\";\ncheck Cell ~ a;\n";

    private Path folder;

    @BeforeEach
    void createFolder() throws IOException {
        folder = Files.createTempDirectory("my models").toRealPath();
    }

    @AfterEach
    void deleteFolder() throws CoreException {
        page().closeAllEditors(false);
        EFS.getStore(folder.toUri()).delete(EFS.NONE, null);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private void openOutside(Path path) throws CoreException {
        editor = (ITextEditor) IDE.openEditorOnFileStore(page(), EFS.getStore(path.toUri()));
        dispatch();
    }

    private List<String> verdicts() throws Exception {
        return new VerdictNotes()
                .provideCodeMinings(viewer(), null).get().stream()
                        .map(note -> note.getLabel().strip().split(",")[0])
                        .toList();
    }

    @Test
    void itIsCheckedOnOpeningOnSavingAndWhenAnImportChanges() throws Exception {
        write("lib.tpi", "Cell = b;");
        Path main = write("main.tpi", MAIN);
        openOutside(main);
        await(List.of("fails"), this::verdicts);
        await(List.of("check Cell ~ a;"), () -> annotated("error"));
        assertTrue(new Hovers()
                .getHoverInfo2(viewer(), new Region(text().indexOf("check"), 0))
                .startsWith("fails"));

        viewer().getDocument().replace(text().indexOf("a;"), 1, "b");
        assertEquals(List.of(), verdicts());
        await(List.of(), () -> annotated("error"));
        editor.doSave(null);
        await(List.of("holds"), this::verdicts);

        write("lib.tpi", "Cell = c;");
        await(List.of("fails"), this::verdicts);
        Files.delete(folder.resolve("lib.tpi"));
        await(List.of("\"lib.tpi\""), () -> annotated("error"));
        await(List.of("unknown"), this::verdicts);

        page().closeAllEditors(false);
        assertEquals(Optional.empty(), Checks.INSTANCE.latest(new ModelFile.Loose(main)));
    }

    @Test
    void aModelOfTheWorkspaceFollowsAnImportOutsideIt() throws Exception {
        Path library = write("lib.tpi", "Cell = a;");
        open(MAIN.replace("lib.tpi", library.toString().replace('\\', '/')));
        await(List.of("holds"), this::verdicts);
        moveTo("Cell");
        assertTrue(Rename.rename(editor, "Slot").orElseThrow().contains("outside the workspace"));
        write("lib.tpi", "Cell = b;");
        await(List.of("2 error fails"), () -> Projects.markers(file));
    }

    @Test
    void aDerivedFileIsCheckedWhileItIsOpen() throws Exception {
        file = project.getFile("generated.tpi");
        file.write("check a ~ b;".getBytes(StandardCharsets.UTF_8), true, true, false, null);
        editor = (ITextEditor) IDE.openEditor(page(), file);
        await(List.of("check a ~ b;"), () -> annotated("error"));
    }

    @Test
    void theCommandsWork() throws Exception {
        write("lib.tpi", "Cell = b;");
        openOutside(write("main.tpi", "import \"lib.tpi\";check Cell~a;"));
        command("org.tempi.ui.format");
        assertEquals(
                MAIN.lines().toList(),
                text().lines().filter(line -> !line.isEmpty()).toList());
        moveTo("Cell");
        command("org.tempi.ui.showStateSpace");
        await(
                "Cell: 2 states",
                () -> controls(StateSpaceView.ID, Label.class).get(0).getText());
        page().hideView(page().findView(StateSpaceView.ID));
        command("org.tempi.ui.simulate");
        await(
                "Cell at time 0",
                () -> controls(SimulatorView.ID, Label.class).get(0).getText());
        page().hideView(page().findView(SimulatorView.ID));
        command("org.tempi.ui.playRefutation");
        await(
                true,
                () -> controls(RefutationView.ID, Label.class).get(0).getText().startsWith("Tempi wins"));
        page().hideView(page().findView(RefutationView.ID));
        moveTo("~");
        Arrays.stream(new QuickAssist().computeQuickAssistProposals(new TextInvocationContext(viewer(), 0, 0)))
                .filter(fix -> fix.getDisplayString().equals("Add not"))
                .findFirst()
                .orElseThrow()
                .apply(viewer().getDocument());
        editor.doSave(null);
        await(List.of("holds"), this::verdicts);
        new Links().detectHyperlinks(viewer(), new Region(text().indexOf("Cell"), 0), false)[0].open();
        assertEquals("lib.tpi", page().getActiveEditor().getTitle());
    }

    @Test
    void referencesAndRenamingReachTheFolderAndUnsavedEditors() throws Exception {
        Path main = write("main.tpi", MAIN);
        Path edited = write("edited.tpi", MAIN);
        openOutside(edited);
        IDocument unsaved = viewer().getDocument();
        unsaved.replace(0, 0, "// new\n");
        Path library = write("lib.tpi", "Cell = a;");
        openOutside(library);
        moveTo("Cell");
        command("org.eclipse.ui.genericeditor.findReferences");
        await(
                List.of("1", "2", "3"),
                () -> column(controls(ReferencesView.ID, Table.class).get(0), 1).stream()
                        .sorted()
                        .toList());

        assertEquals(Optional.empty(), Rename.rename(editor, "Slot"));
        String renamed = MAIN.replace("Cell", "Slot");
        assertEquals(
                List.of("Slot = a;", renamed, "// new\n" + renamed, MAIN),
                List.of(Files.readString(library), Files.readString(main), unsaved.get(), Files.readString(edited)));
        assertFalse(editor.isDirty());

        // An open editor would ask whether to undo in other files too.
        page().saveAllEditors(false);
        page().closeAllEditors(false);
        dispatch();
        RefactoringCore.getUndoManager().performUndo(null, null);
        assertEquals(
                List.of("Cell = a;", MAIN, "// new\n" + MAIN),
                List.of(Files.readString(library), Files.readString(main), Files.readString(edited)));
    }
}
