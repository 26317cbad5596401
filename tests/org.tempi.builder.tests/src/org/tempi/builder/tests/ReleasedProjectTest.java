package org.tempi.builder.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.tempi.builder.Checks;

/** What a release has stored in a workspace opens whole. */
class ReleasedProjectTest {
    private static final String PREFERENCES = "org.tempi.builder";

    @AfterEach
    void cleanUp() throws Exception {
        Projects.deleteAll();
        InstanceScope.INSTANCE.getNode(PREFERENCES).clear();
    }

    @Test
    void theWizardsProjectBuildsAndIsLeftAsItWas() throws Exception {
        for (Release release : Release.all()) {
            IProject project = importExamples(release);
            String nature = project.getDescription().getNatureIds()[0];
            assertTrue(project.isNatureEnabled(nature), nature);
            project.build(IncrementalProjectBuilder.FULL_BUILD, null);
            List<List<String>> verdicts = release.rows("verdicts.tsv");
            for (Path file : release.filesIn("examples")) {
                assertBuilt(project.getFile(file.toString()), verdicts);
                assertEquals(
                        -1,
                        Files.mismatch(
                                release.folder().resolve("examples").resolve(file),
                                project.getLocation().toPath().resolve(file)),
                        file + " has been rewritten");
            }
            for (List<String> row : release.rows("eclipse/markers.tsv")) {
                IFile file = Projects.save(project, "added.tpi", row.get(0));
                Projects.await(List.of(row.get(2)), () -> Projects.markers(file, row.get(1)), Thread::yield);
            }
            Projects.deleteAll();
        }
    }

    /** A project that is created on a folder with a {@code .project} takes its description from there. */
    private static IProject importExamples(Release release) throws IOException, CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        Path folder = workspace.getRoot().getLocation().toPath().resolve("examples");
        for (Path file : release.filesIn("examples")) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.copy(release.folder().resolve("examples").resolve(file), folder.resolve(file));
        }
        IProject project = workspace.getRoot().getProject("examples");
        project.create(null);
        project.open(null);
        return project;
    }

    /** All checks of the examples hold, which leaves no marker. A later release may add warnings. */
    private static void assertBuilt(IFile file, List<List<String>> verdicts) throws Exception {
        String name = "examples/" + file.getProjectRelativePath();
        List<String> released = verdicts.stream()
                .filter(row -> row.get(0).equals(name))
                .map(row -> row.get(2))
                .toList();
        Projects.await(
                released,
                () -> Checks.INSTANCE.latest(file).stream()
                        .flatMap(snapshot -> snapshot.results().stream())
                        .map(result -> result.status().toString())
                        .toList(),
                Thread::yield);
        assertTrue(
                file.findMaxProblemSeverity(IMarker.PROBLEM, true, IResource.DEPTH_ZERO) < IMarker.SEVERITY_ERROR,
                name);
    }

    @Test
    void theStoredLimitsApply() throws Exception {
        for (Release release : Release.all()) {
            for (List<String> row : release.rows("eclipse/limits.tsv")) {
                Path eclipse = release.folder().resolve("eclipse");
                restore(eclipse.resolve(row.get(0)).resolve(PREFERENCES + ".prefs"));
                IFile file = Projects.save(
                        Projects.create(row.get(0)), "count.tpi", Files.readString(eclipse.resolve("count.tpi")));
                Projects.await(List.of("5 warning unknown"), () -> Projects.markers(file), Thread::yield);
                String message = file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)[0].getAttribute(
                        IMarker.MESSAGE, "");
                assertTrue(message.contains(" " + row.get(1)), message);
                Projects.deleteAll();
            }
        }
    }

    /** The platform reads such a file only when it starts. */
    private static void restore(Path preferences) throws IOException {
        Properties stored = new Properties();
        try (InputStream in = Files.newInputStream(preferences)) {
            stored.load(in);
        }
        IEclipsePreferences node = InstanceScope.INSTANCE.getNode(PREFERENCES);
        stored.stringPropertyNames().forEach(key -> node.put(key, stored.getProperty(key)));
    }
}
