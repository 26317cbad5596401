package org.tempi.cli;

import java.nio.file.Path;
import org.tempi.core.result.ModelError;
import org.tempi.ide.explore.Subject;
import org.tempi.lang.report.TextReport;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The one process that a command is about. */
final class SubjectArguments {
    @Mixin
    private ConstantOptions constants;

    @Parameters(index = "0", paramLabel = "FILE")
    private Path file;

    @Parameters(
            index = "1",
            paramLabel = "PROCESS",
            description = "A name, a call or any term, such as 'Link(2)'. For lts, also an automaton.")
    private String process;

    private Analysis analysis;

    /** @throws BadInput if the file has errors */
    Subject read() {
        analysis = Models.read(file, constants);
        return Subject.written(analysis, process);
    }

    /** A fault that running the process has brought out, at its place unless it is in the argument itself. */
    BadInput placed(ModelError error) {
        return new BadInput(analysis.lowered()
                .origins()
                .locate(error.culprit())
                .map(place -> TextReport.line(new Problem(place, Code.of(error), error.getMessage())))
                .orElse("tpi: in the process " + process + ": " + error.getMessage()));
    }
}
