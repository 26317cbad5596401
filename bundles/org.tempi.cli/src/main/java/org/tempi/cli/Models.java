package org.tempi.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.tempi.lang.report.TextReport;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.run.Batch;

/** Reads the one file that a command is about. */
final class Models {
    private Models() {}

    /** @throws BadInput if the file has errors */
    static Analysis read(Path file, ConstantOptions constants) {
        return read(file, constants, analysis -> false);
    }

    /** @throws BadInput if the file has errors, and no check has a result in spite of them */
    static Analysis readForChecks(Path file, ConstantOptions constants) {
        return read(
                file,
                constants,
                analysis ->
                        !analysis.runnable().isEmpty() || !analysis.stopped().isEmpty());
    }

    private static Analysis read(Path file, ConstantOptions constants, Predicate<Analysis> servesWithErrors) {
        if (Files.isDirectory(file)) {
            throw new BadInput(file + ":1:1: error: expected a file, but this is a folder");
        }
        Analysis analysis = Batch.analyse(List.of(file), constants.overrides()).get(0);
        if (analysis.hasErrors() && !servesWithErrors.test(analysis)) {
            throw new BadInput(analysis.problems().stream()
                    .filter(Problem::isError)
                    .map(TextReport::line)
                    .toList());
        }
        return analysis;
    }
}
