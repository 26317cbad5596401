package org.tempi.install.tests;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Runs inside a platform that has just had the feature installed, and knows Tempi only by its nature. */
public final class InstalledCheck implements IApplication {
    private static final String MODEL = """
            check t[1].t[1].a ~ t[2].a;
            check t[2].a ~ t[3].a;
            automaton A(p) { s -> u: delay d [d <= p]; u -> v: a!; }
            check A(1) ~ A(1);
            check A(1) ~ A(2);
            """;
    private static final List<String> EXPECTED = List.of("2 " + IMarker.SEVERITY_ERROR, "5 " + IMarker.SEVERITY_ERROR);

    @Override
    public Integer start(IApplicationContext context) throws CoreException, InterruptedException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("models");
        project.create(null);
        project.open(null);
        IProjectDescription description = project.getDescription();
        description.setNatureIds(new String[] {"org.tempi.builder.nature"});
        project.setDescription(description, null);
        IFile file = project.getFile("model.tpi");
        file.write(MODEL.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        project.build(IncrementalProjectBuilder.FULL_BUILD, null);

        long deadline = System.nanoTime() + Duration.ofSeconds(60).toNanos();
        while (!EXPECTED.equals(markers(file))) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("expected the markers " + EXPECTED + " but found " + markers(file));
            }
            Thread.sleep(20);
        }
        ResourcesPlugin.getWorkspace().save(true, null);
        return EXIT_OK;
    }

    private static List<String> markers(IFile file) throws CoreException {
        return Arrays.stream(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                .map(marker ->
                        marker.getAttribute(IMarker.LINE_NUMBER, 0) + " " + marker.getAttribute(IMarker.SEVERITY, -1))
                .sorted()
                .toList();
    }

    @Override
    public void stop() {
        // The check ends by itself.
    }
}
