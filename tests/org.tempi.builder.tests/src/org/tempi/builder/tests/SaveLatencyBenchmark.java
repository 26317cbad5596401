package org.tempi.builder.tests;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.junit.jupiter.api.Test;

/** Prints how long markers take to follow a save. Only the benchmark runs it. */
class SaveLatencyBenchmark {
    private static final int CHECKS = 50;
    private static final int SAVES = 21;

    /** Each save has a delay of its own, so that no verdict on the edited definition can be reused. */
    private static String model(int save) {
        StringBuilder text = new StringBuilder("calculus rtccs;\n");
        for (int i = 0; i < CHECKS; i++) {
            int delay = i == 0 ? save + 1 : i;
            int claimed = i == 0 ? delay + save % 2 : delay;
            text.append("P%d = a.t[%d].'b.P%d; Q%d = a.t[%d].tau.'b.Q%d; check P%d ~~ Q%d;\n"
                    .formatted(i, delay, i, i, claimed, i, i, i));
        }
        return text.toString();
    }

    @Test
    void markersFollowASave() throws Exception {
        IWorkspaceDescription description = ResourcesPlugin.getWorkspace().getDescription();
        description.setAutoBuilding(true);
        ResourcesPlugin.getWorkspace().setDescription(description);
        IProject project = Projects.create("latency");
        List<Long> millis = new ArrayList<>();
        for (int save = 1; save <= SAVES; save++) {
            long start = System.nanoTime();
            IFile file = Projects.save(project, "many.tpi", model(save));
            List<String> expected = save % 2 == 1 ? List.of("2 error fails") : List.of();
            Projects.await(expected, () -> Projects.markers(file), Thread::yield);
            millis.add((System.nanoTime() - start) / 1_000_000);
            Thread.sleep(1000);
        }
        Projects.deleteAll();
        List<Long> edits = millis.stream().skip(1).sorted().toList();
        System.out.printf(
                "save to marker, %d checks: median %d ms, slowest %d ms of %d edits; the first save %d ms%n",
                CHECKS, edits.get(edits.size() / 2), edits.get(edits.size() - 1), edits.size(), millis.get(0));
    }
}
