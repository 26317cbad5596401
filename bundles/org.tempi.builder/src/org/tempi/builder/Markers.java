package org.tempi.builder;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;

/** Problems and verdicts as markers. */
public final class Markers {
    /** The type of all markers of Tempi. */
    public static final String TYPE = "org.tempi.builder.marker";

    public static final String PROBLEM = "org.tempi.builder.problem";
    public static final String VERDICT = "org.tempi.builder.verdict";

    /** The attribute with a problem's code, or a verdict's status. */
    public static final String CODE = "code";

    /** The attribute that is true on the marker of a refuted relation, whose refutation can be played. */
    public static final String PLAYABLE = "playable";

    private Markers() {}

    static void clear(IResource resource) throws CoreException {
        resource.deleteMarkers(TYPE, true, IResource.DEPTH_INFINITE);
    }

    static void replace(
            IFile file, List<Problem> problems, List<CheckResult> results, Predicate<CheckResult> playable) {
        try {
            file.getWorkspace()
                    .run(
                            monitor -> {
                                clear(file);
                                for (Problem problem : problems) {
                                    create(
                                            file,
                                            PROBLEM,
                                            problem.location(),
                                            problem.code().severity(),
                                            problem.code().toString(),
                                            problem.message());
                                }
                                for (CheckResult result : results) {
                                    if (result.marker().isPresent()) {
                                        create(
                                                        file,
                                                        VERDICT,
                                                        result.location(),
                                                        result.marker().get(),
                                                        result.status().toString(),
                                                        result.headline())
                                                .setAttribute(PLAYABLE, playable.test(result));
                                    }
                                }
                            },
                            null,
                            IWorkspace.AVOID_UPDATE,
                            null);
        } catch (CoreException failure) {
            if (file.isAccessible()) {
                ILog.get().log(failure.getStatus());
            }
        }
    }

    private static IMarker create(
            IFile file, String type, Location location, Code.Severity severity, String code, String message)
            throws CoreException {
        int level =
                switch (severity) {
                    case ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    case INFO -> IMarker.SEVERITY_INFO;
                };
        // The workspace cannot store an attribute beyond 64 kB.
        String shown = message.length() > 4000 ? message.substring(0, 4000) + "..." : message;
        return file.createMarker(
                type,
                Map.of(
                        IMarker.MESSAGE,
                        shown,
                        IMarker.SEVERITY,
                        level,
                        IMarker.LINE_NUMBER,
                        location.line(),
                        IMarker.CHAR_START,
                        location.span().start(),
                        IMarker.CHAR_END,
                        location.span().end(),
                        CODE,
                        code));
    }
}
