package org.tempi.builder.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tempi.builder.Checks;
import org.tempi.builder.Markers;
import org.tempi.builder.Models;
import org.tempi.builder.Settings;
import org.tempi.builder.TempiNature;
import org.tempi.core.budget.Limits;
import org.tempi.core.result.Status;

class BuilderTest {
    private static final String ENDLESS = "calculus ccs;\nA = a.(A | b); B = a.(b | B);\ncheck A ~ B;\n";

    private IProject project;

    @BeforeEach
    void createProject() throws CoreException {
        buildAutomatically(true);
        project = Projects.create("plain project");
    }

    private static void buildAutomatically(boolean on) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        org.eclipse.core.resources.IWorkspaceDescription description = workspace.getDescription();
        description.setAutoBuilding(on);
        workspace.setDescription(description);
    }

    @AfterEach
    void cleanUp() throws CoreException {
        Job.getJobManager().cancel(Checks.FAMILY);
        InstanceScope.INSTANCE.getNode(Settings.NODE).remove(Settings.MAX_STATES);
        Projects.deleteAll();
    }

    private static void awaitMarkers(IFile file, String... expected) throws Exception {
        Projects.await(List.of(expected), () -> Projects.markers(file), Thread::yield);
    }

    private static void awaitRunning(IFile file) throws Exception {
        Projects.await(
                true,
                () -> Checks.INSTANCE
                        .latest(file)
                        .filter(snapshot -> !snapshot.open().isEmpty())
                        .isPresent(),
                Thread::yield);
    }

    @Test
    void aMarkerAppearsOnSaveAndGoesWhenTheModelIsMended() throws Exception {
        IFile file = Projects.save(project, "a.tpi", "P = t[2].a;\ncheck \"on time\": P ~ t[3].a;\n");
        awaitMarkers(file, "2 error fails");
        assertTrue(project.hasNature(TempiNature.ID));
        assertTrue(file.findMarkers(Markers.VERDICT, false, 0)[0]
                .getAttribute(IMarker.MESSAGE, "")
                .contains("after 2 ticks, P can do a"));
        Projects.save(project, "a.tpi", "P = t[3].a\ncheck P ~ t[3].a;\n");
        awaitMarkers(file, "1 error missing-semicolon");
        Projects.save(project, "a.tpi", "P = t[3].a;\ncheck P ~ t[3].a;\n");
        awaitMarkers(file);
    }

    @Test
    void aHalfTypedDefinitionHasOneMarkerAndOtherChecksStillRun() throws Exception {
        IFile file = Projects.save(project, "a.tpi", "P = a.;\ncheck P ~ a;\ncheck P ~ b;\ncheck a ~ b;\n");
        awaitMarkers(file, "1 error syntax", "4 error fails");
    }

    @Test
    void filesThatImportAChangedOneAreCheckedAgain() throws Exception {
        IFile main = Projects.save(project, "main.tpi", "import \"../library/lib.tpi\";\ncheck P ~ a;\n");
        awaitMarkers(main, "1 error missing-import");
        IProject library = Projects.create("library");
        Projects.save(library, "lib.tpi", "P = b;");
        awaitMarkers(main, "2 error fails");
        IFile imported = Projects.save(library, "lib.tpi", "P = a;");
        awaitMarkers(main);
        imported.delete(true, null);
        awaitMarkers(main, "1 error missing-import");
    }

    @Test
    void withoutAutomaticBuildingSavingAnImportWithdrawsVerdictsUntilTheNextBuild() throws Exception {
        IFile library = Projects.save(project, "lib.tpi", "P = a;");
        IFile main = Projects.save(project, "main.tpi", "import \"lib.tpi\";\ncheck P ~ a;\n");
        Callable<Integer> verdicts = () ->
                Checks.INSTANCE.latest(main).map(last -> last.results().size()).orElse(0);
        Projects.await(
                true,
                () -> Checks.INSTANCE
                        .latest(main)
                        .filter(last -> last.results().stream().anyMatch(result -> result.status() == Status.HOLDS))
                        .isPresent(),
                Thread::yield);
        buildAutomatically(false);
        Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
        Job.getJobManager().join(Checks.FAMILY, null);
        Projects.save(project, "lib.tpi", "P = b;");
        Checks.INSTANCE.saved(Models.pathOf(library));
        assertEquals(0, verdicts.call());
        project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        awaitMarkers(main, "2 error fails");
    }

    @Test
    void unknownIsAWarningAndTestedAnInfo() throws Exception {
        InstanceScope.INSTANCE.getNode(Settings.NODE).putInt(Settings.MAX_STATES, 500);
        awaitMarkers(Projects.save(project, "a.tpi", ENDLESS), "3 warning unknown");
        awaitMarkers(Projects.save(project, "b.tpi", "check x(n).t[n].tau.a ~~ x(n).t[n].a;"), "1 info tested");
    }

    @Test
    void aLongCheckBlocksNoSaveAndCanBeCancelled() throws Exception {
        InstanceScope.INSTANCE.getNode(Settings.NODE).putInt(Settings.MAX_STATES, Integer.MAX_VALUE);
        IFile slow = Projects.save(project, "slow.tpi", ENDLESS + "check a ~ b;\n");
        awaitMarkers(slow, "4 error fails");
        awaitMarkers(Projects.save(project, "quick.tpi", "check a ~ b;"), "1 error fails");
        awaitRunning(slow);
        Job.getJobManager().cancel(Checks.FAMILY);
        awaitMarkers(slow, "3 warning unknown", "4 error fails");
        assertTrue(Arrays.stream(slow.findMarkers(Markers.VERDICT, false, 0))
                .anyMatch(marker -> marker.getAttribute(IMarker.MESSAGE, "").contains("cancelled")));
    }

    @Test
    void theEditorIsToldTheEncodingThatTheCheckerUses() throws Exception {
        assertEquals(
                "windows-31j",
                Projects.save(project, "a.tpi", "// 時間の表示\nP = a;".getBytes("Shift_JIS"))
                        .getCharset());
        assertEquals(
                "windows-1252",
                Projects.save(project, "b.tpi", "// café\nP = a;".getBytes("windows-1252"))
                        .getCharset());
        assertEquals(
                "UTF-16",
                Projects.save(project, "c.tpi", "P = a;".getBytes(StandardCharsets.UTF_16))
                        .getCharset());
    }

    @Test
    void theUsualLimitsApplyBeforeTheDefaultsAreFilledIn() throws Exception {
        DefaultScope.INSTANCE.getNode(Settings.NODE).clear();
        try {
            assertEquals(Limits.DEFAULT, Settings.limits());
        } finally {
            new Settings().initializeDefaultPreferences();
        }
    }

    @Test
    void automataAreCheckedWithZ3() throws Exception {
        IFile file = Projects.save(project, "a.tpi", "automaton A(p) { s -> s: a!p; }\ncheck A(u) ~ A(v);");
        awaitMarkers(file, "2 error fails");
        assertTrue(file.findMarkers(Markers.VERDICT, false, 0)[0]
                .getAttribute(IMarker.MESSAGE, "")
                .endsWith("the weakest condition is u == v"));
    }
}
