package org.tempi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.tempi.builder.TempiNature;
import org.tempi.builder.tests.Projects;
import org.tempi.ui.commands.Rename;
import org.tempi.ui.editor.Brackets;
import org.tempi.ui.editor.Hovers;
import org.tempi.ui.editor.Links;
import org.tempi.ui.editor.QuickAssist;
import org.tempi.ui.editor.VerdictNotes;
import org.tempi.ui.views.ReferencesView;

class EditingTest extends Workbench {
    @Test
    void aQuickFixChangesTheTextAndItsMarkerGoesAndOneUndoBringsItBack() throws Exception {
        String before = "// why\ncheck tau.a ~ a using full; // because\n";
        open(before);
        await(List.of("2 error fails"), () -> Projects.markers(file));
        moveTo("~");
        Arrays.stream(new QuickAssist().computeQuickAssistProposals(new TextInvocationContext(viewer(), 0, 0)))
                .filter(fix -> fix.getDisplayString().startsWith("Switch to ~~,"))
                .findFirst()
                .orElseThrow()
                .apply(viewer().getDocument());
        assertEquals("// why\ncheck tau.a ~~ a; // because\n", text());
        editor.doSave(null);
        await(List.of(), () -> Projects.markers(file));
        viewer().getTextOperationTarget().doOperation(ITextOperationTarget.UNDO);
        assertEquals(before, text());
    }

    @Test
    void aRedundantTermHasAnInfoMarkerWhoseFixRemovesIt() throws Exception {
        open("P = a.(b + 0);\n");
        await(List.of("1 info redundant"), () -> Projects.markers(file));
        moveTo("+");
        ICompletionProposal fix =
                new QuickAssist().computeQuickAssistProposals(new TextInvocationContext(viewer(), 0, 0))[0];
        assertEquals("b", fix.getAdditionalProposalInfo());
        fix.apply(viewer().getDocument());
        assertEquals("P = a.b;\n", text());
        editor.doSave(null);
        await(List.of(), () -> Projects.markers(file));
    }

    @Test
    void verdictsStandBesideTheirChecksAndInHovers() throws Exception {
        open("check a ~ a;\ncheck a.b ~ a;\n");
        await(
                List.of("holds, 2 states", "fails, 4 states"),
                () -> new VerdictNotes()
                        .provideCodeMinings(viewer(), null).get().stream()
                                .map(note -> note.getLabel().strip().replaceFirst(", [^,]*s$", ""))
                                .toList());
        assertTrue(new Hovers()
                .getHoverInfo2(viewer(), new Region(text().lastIndexOf("check"), 0))
                .endsWith("<a><b>tt"));
    }

    @Test
    void aHoverKeepsItsSizeWhenItSharesAPopUpWithAMarker() throws Exception {
        open("check a.b ~ a;\n");
        Shell shared = new Shell(viewer().getTextWidget().getShell());
        shared.setLayout(new GridLayout());
        AbstractInformationControl hover = (AbstractInformationControl)
                new Hovers().getHoverControlCreator().createInformationControl(shared);
        hover.setInformation("one\ntwo\nthree\nfour");
        List.of(hover.getShell().getChildren()).forEach(child -> child.setParent(shared));
        assertTrue(hover.computeSizeHint().y > 3 * viewer().getTextWidget().getLineHeight());
        hover.dispose();
        shared.dispose();
    }

    @Test
    void formatAndToggleCommentAreCommands() throws Exception {
        open("P=a;Q=b;");
        command("org.tempi.ui.format");
        moveTo("Q");
        command("org.tempi.ui.toggleComment");
        assertEquals("P = a;\n// Q = b;\n", text());
        command("org.tempi.ui.toggleComment");
        assertEquals("P = a;\nQ = b;\n", text());
    }

    @Test
    void occurrencesAreMarkedStatementsFoldAndBracketsMatch() throws Exception {
        open("P = x(y).('y\n  + y) + y;\n");
        moveTo("y)");
        await(List.of("y", "y", "y"), () -> annotated("genericeditor.text"));
        await(
                true,
                () -> ((ProjectionViewer) viewer())
                        .getProjectionAnnotationModel()
                        .getAnnotationIterator()
                        .hasNext());
        assertEquals(new Region(9, 10), new Brackets().match(viewer().getDocument(), 10));
    }

    @Test
    void linksReferencesAndRenamingCrossFiles() throws Exception {
        IFile library = Projects.save(project, "lib.tpi", "Cell = a.Cell;");
        open("import \"lib.tpi\";\nP = Cell;\n");
        await(true, () -> TempiNature.isOn(project));
        moveTo("Cell");
        command("org.eclipse.ui.genericeditor.findReferences");
        await(
                List.of("lib.tpi", "lib.tpi", "model.tpi"),
                () -> column(controls(ReferencesView.ID, Table.class).get(0), 0).stream()
                        .sorted()
                        .toList());
        assertTrue(Rename.rename(editor, "P").isPresent());
        assertEquals(Optional.empty(), Rename.rename(editor, "Slot"));
        assertEquals(
                List.of("Slot = a.Slot;", "import \"lib.tpi\";\nP = Slot;\n"), List.of(library.readString(), text()));
        Region slot = new Region(text().indexOf("Slot"), 0);
        // An analysis made between the changes of the two files lasts until the saved one has been checked.
        await(true, () -> new Links().detectHyperlinks(viewer(), slot, false) != null);
        new Links().detectHyperlinks(viewer(), slot, false)[0].open();
        assertEquals("lib.tpi", page().getActiveEditor().getTitle());
    }

    @Test
    void theOutlineListsTheStatements() throws Exception {
        open("P(x) = x;\ncheck \"one\": a ~ a;\n");
        page().showView(org.eclipse.ui.IPageLayout.ID_OUTLINE);
        await(
                List.of("P(x)", "one"),
                () -> controls(org.eclipse.ui.IPageLayout.ID_OUTLINE, Tree.class).stream()
                        .flatMap(tree -> Arrays.stream(tree.getItems()))
                        .map(item -> item.getText())
                        .toList());
    }
}
