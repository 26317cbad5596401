package org.tempi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tempi.builder.Checks;
import org.tempi.builder.Markers;
import org.tempi.builder.Models;
import org.tempi.builder.Settings;
import org.tempi.builder.tests.Projects;
import org.tempi.core.result.Status;
import org.tempi.lang.result.CheckResult;
import org.tempi.ui.views.GraphCanvas;
import org.tempi.ui.views.RefutationView;
import org.tempi.ui.views.SimulatorView;
import org.tempi.ui.views.StateSpaceView;
import org.tempi.ui.workbench.LimitsPage;
import org.tempi.ui.workbench.NewProjectWizard;

class ViewsTest extends Workbench {
    private static String status(String view) {
        return controls(view, Label.class).get(0).getText();
    }

    private static void press(String view, String button) {
        controls(view, Button.class).stream()
                .filter(each -> each.getText().equals(button) && each.isEnabled())
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    private static void choose(Table table, int row) {
        table.setSelection(row);
        table.notifyListeners(SWT.DefaultSelection, new Event());
    }

    @Test
    void theStateSpaceFollowsTheCursorReducesOpensZoomsAndExports() throws Exception {
        open("calculus rtccs;\nP = a.tau.t[9].P;\nBag = put.(Bag | 'get);\n");
        moveTo("P =");
        command("org.tempi.ui.showStateSpace");
        await("P: 3 states", () -> status(StateSpaceView.ID));
        StateSpaceView view = (StateSpaceView) page().findView(StateSpaceView.ID);
        Combo reduction = controls(StateSpaceView.ID, Combo.class).get(0);
        reduction.select(3);
        reduction.notifyListeners(SWT.Selection, new Event());
        await("P: 2 states", () -> status(StateSpaceView.ID));
        Path svg = Models.pathOf(project.getFile("p.svg"));
        view.export(svg);
        assertTrue(Files.readString(svg).contains(">9 ticks<"));

        reduction.select(0);
        page().activate(editor);
        moveTo("Bag =");
        await(true, () -> status(StateSpaceView.ID).startsWith("Bag: 25 states so far"));
        GraphCanvas canvas = controls(StateSpaceView.ID, GraphCanvas.class).get(0);
        int distance = canvas.placeOf(24).x - canvas.placeOf(0).x;
        press(StateSpaceView.ID, "+");
        assertEquals(1.25 * distance, canvas.placeOf(24).x - canvas.placeOf(0).x, 3);
        Event click = new Event();
        click.x = canvas.placeOf(24).x;
        click.y = canvas.placeOf(24).y;
        canvas.notifyListeners(SWT.MouseDoubleClick, click);
        await(33, () -> view.drawing().orElseThrow().boxes().size());
        page().hideView(view);
    }

    @Test
    void theSimulatorStepsTicksAndGoesBack() throws Exception {
        open("calculus rtccs;\nP = a.t[2].'b;\n");
        moveTo("P =");
        command("org.tempi.ui.simulate");
        List<Table> tables = controls(SimulatorView.ID, Table.class);
        await(List.of("a", "tick"), () -> column(tables.get(0), 0));
        choose(tables.get(0), 0);
        await(List.of("tick", "2 ticks"), () -> column(tables.get(0), 0));
        press(SimulatorView.ID, "Tick");
        await("P at time 1", () -> status(SimulatorView.ID));
        assertEquals(List.of("start", "a", "tick"), column(tables.get(1), 1));
        press(SimulatorView.ID, "Back");
        await(
                "t[2].'b",
                () -> controls(SimulatorView.ID, StyledText.class).get(0).getText());
        press(SimulatorView.ID, "Forward");
        await(
                "t[1].'b",
                () -> controls(SimulatorView.ID, StyledText.class).get(0).getText());
    }

    @Test
    void aSearchIsReplayedAndDrawnWithItsPath() throws Exception {
        open(
                "theory T {\n  type S = a | b | c;\n  trans \"go\": a => b;\n  trans b => c;\n  trans b => a;\n  check a ==> c;\n}\n");
        moveTo("check");
        command("org.tempi.ui.simulate");
        Table timeline = controls(SimulatorView.ID, Table.class).get(1);
        await(List.of("start", "go", "b => c"), () -> column(timeline, 1));
        choose(timeline, 2);
        await("a ==> c at step 2: this state matches the pattern", () -> status(SimulatorView.ID));

        page().activate(editor);
        command("org.tempi.ui.showStateSpace");
        await("a ==> c: 3 states", () -> status(StateSpaceView.ID));
        StateSpaceView view = (StateSpaceView) page().findView(StateSpaceView.ID);
        assertEquals(
                List.of("go", "b => c"),
                view.drawing().orElseThrow().arrows().stream()
                        .filter(arrow -> arrow.onPath())
                        .map(arrow -> arrow.arc().label())
                        .toList());
        page().hideView(view);
        page().hideView(page().findView(SimulatorView.ID));
    }

    @Test
    void aRefutationIsPlayedFromItsMarker() throws Exception {
        open("Fair = coin.(tea + coffee);\nMoody = coin.tea + coin.coffee;\ncheck Fair <~ Moody using simulation;\n");
        await(List.of("3 error fails"), () -> Projects.markers(file));
        IMarker marker = file.findMarkers(Markers.VERDICT, false, 0)[0];
        IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
        Table answers = controls(RefutationView.ID, Table.class).get(0);
        await(Set.of("tea", "coffee"), () -> Set.copyOf(column(answers, 0)));
        choose(answers, column(answers, 0).indexOf("tea"));
        await("Tempi wins: Fair can do coffee and Moody cannot.", () -> status(RefutationView.ID));
        assertEquals(
                List.of("tea + coffee", "tea"),
                controls(RefutationView.ID, StyledText.class).stream()
                        .map(StyledText::getText)
                        .toList());
        press(RefutationView.ID, "Back");
        await(2, answers::getItemCount);
    }

    @Test
    void theWizardCreatesAProjectWithExamples() throws Exception {
        NewProjectWizard wizard = new NewProjectWizard();
        wizard.init(PlatformUI.getWorkbench(), null);
        WizardDialog dialog = new WizardDialog(null, wizard);
        dialog.create();
        assertTrue(wizard.performFinish());
        dialog.close();
        assertEquals("01-first-timeout.tpi", page().getActiveEditor().getTitle());
        IFile formulas =
                ResourcesPlugin.getWorkspace().getRoot().getProject("models").getFile("03-formulas.tpi");
        await(
                Collections.nCopies(7, Status.HOLDS),
                () -> Checks.INSTANCE
                        .latest(formulas)
                        .map(done ->
                                done.results().stream().map(CheckResult::status).toList())
                        .orElse(List.of()));
    }

    @Test
    void theImportWizardTranslatesAFileOrSaysWhyNot(@TempDir Path folder) throws Exception {
        open("calculus ccs;\n");
        IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                .getImportWizardRegistry()
                .findWizard("org.tempi.ui.importModel")
                .createWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        WizardDialog dialog = new WizardDialog(null, wizard);
        dialog.create();
        try {
            List<Text> fields = descendants(wizard.getStartingPage().getControl(), Text.class);
            Path script = Files.writeString(folder.resolve("my cell.cwb"), "agent A-1 = a.@;\n");
            fields.get(0).setText(script.toString());
            assertTrue(wizard.canFinish());
            assertFalse(wizard.performFinish());
            assertEquals(
                    script + ":1:15: error: cannot translate the divergent agent @",
                    fields.get(fields.size() - 1).getText());
            Files.writeString(script, "agent A-1 = a.A-1;\nstrongeq(A-1, 0);\n");
            assertTrue(wizard.performFinish());
            assertEquals("my cell.tpi", page().getActiveEditor().getTitle());
            await(
                    List.of("4 error fails"),
                    () -> Projects.markers(file.getProject().getFile("my cell.tpi")));
            fields.get(0).setText(script.toString());
            assertFalse(wizard.canFinish(), "the file exists now");
        } finally {
            dialog.close();
        }
    }

    @Test
    void thePreferencePageSetsTheLimits() throws Exception {
        open("calculus ccs;\ncheck par(i = 1..4) c[i] ~ par(i = 1..4) c[i].tau;\n");
        await(List.of("2 error fails"), () -> Projects.markers(file));
        PreferenceDialog dialog = PreferencesUtil.createPreferenceDialogOn(null, "org.tempi.ui.limits", null, null);
        LimitsPage page = (LimitsPage) dialog.getSelectedPage();
        try {
            descendants(page.getControl(), Text.class).get(0).setText("3");
            page.performOk();
            await(List.of("2 warning unknown"), () -> Projects.markers(file));
        } finally {
            dialog.close();
            InstanceScope.INSTANCE.getNode(Settings.NODE).remove(Settings.MAX_STATES);
        }
    }
}
