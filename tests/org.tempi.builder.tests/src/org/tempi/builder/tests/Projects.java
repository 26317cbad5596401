package org.tempi.builder.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.tempi.builder.Markers;

/** Plain projects, as a user would have them before hearing of Tempi. */
public final class Projects {
    private Projects() {}

    public static IProject create(String name) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        project.create(null);
        project.open(null);
        return project;
    }

    public static IFile save(IProject project, String name, String text) throws CoreException {
        return save(project, name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static IFile save(IProject project, String name, byte[] bytes) throws CoreException {
        IFile file = project.getFile(name);
        file.write(bytes, true, false, false, null);
        return file;
    }

    /** The markers of a file, each as its line, severity and code. */
    public static List<String> markers(IFile file) throws CoreException {
        return markers(file, Markers.TYPE);
    }

    public static List<String> markers(IFile file, String type) throws CoreException {
        return Arrays.stream(file.findMarkers(type, true, IResource.DEPTH_ZERO))
                .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0) + " "
                        + List.of("info", "warning", "error").get(marker.getAttribute(IMarker.SEVERITY, 0)) + " "
                        + marker.getAttribute("code", ""))
                .sorted()
                .toList();
    }

    /** Waits until something has the expected value, doing {@code meanwhile} between looks. */
    public static <T> void await(T expected, Callable<T> actual, Runnable meanwhile) throws Exception {
        long deadline = System.nanoTime() + Duration.ofSeconds(60).toNanos();
        while (!expected.equals(actual.call()) && System.nanoTime() < deadline) {
            meanwhile.run();
            Thread.sleep(2);
        }
        assertEquals(expected, actual.call());
    }

    public static void deleteAll() throws CoreException {
        ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
    }
}
