package org.tempi.lang.tests.released;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tempi.core.result.Options;
import org.tempi.lang.result.Problem;
import org.tempi.lang.result.Report;
import org.tempi.lang.run.Batch;
import org.tempi.lang.run.Listener;

/** What today's code says of a file. */
record Checked(Report report) {
    static Checked of(Path file) {
        return new Checked(Batch.check(List.of(file), Map.of(), Options.DEFAULT, Listener.NONE));
    }

    List<Problem> errors() {
        return report.problems().stream().filter(Problem::isError).toList();
    }

    /** Each problem as its code, severity and line. */
    List<List<String>> problems() {
        return report.problems().stream()
                .map(problem -> List.of(
                        problem.code().toString(),
                        problem.code().severity().toString(),
                        String.valueOf(problem.location().line())))
                .toList();
    }

    List<LineVerdict> verdicts() {
        return report.checks().stream()
                .map(check ->
                        new LineVerdict(check.location().line(), check.status().toString()))
                .toList();
    }
}
