package org.tempi.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.tempi.core.result.ModelError;
import org.tempi.ide.explore.Subject;
import org.tempi.lang.report.TextReport;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The one process, term or check that a command is about. */
final class SubjectArguments {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Mixin
    private ConstantOptions constants;

    @Parameters(index = "0", paramLabel = "FILE")
    private Path file;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PROCESS",
            description = "A name, a call or any term, such as 'Link(2)'. For lts, also an automaton.")
    private Optional<String> process = Optional.empty();

    @Option(
            names = "--theory",
            paramLabel = "NAME",
            description = "Reads PROCESS as a term of this theory, or as a search such as 'dollar ==> cake'.")
    private Optional<String> theory = Optional.empty();

    @Option(
            names = "--check",
            paramLabel = "LABEL|LINE",
            description =
                    "In place of PROCESS: starts where this check does. Of a ==> check, also shows the shortest path.")
    private Optional<String> check = Optional.empty();

    private Analysis analysis;

    /** @throws BadInput if the file has errors */
    Subject read() {
        if (check.isPresent() && (process.isPresent() || theory.isPresent())) {
            throw new ParameterException(spec.commandLine(), "--check takes the place of PROCESS and --theory");
        }
        if (check.isEmpty() && process.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "Missing required parameter: 'PROCESS'");
        }
        analysis = Models.read(file, constants);
        if (check.isPresent()) {
            return Subject.ofCheck(analysis, check.get());
        }
        return theory.isPresent()
                ? Subject.inTheory(analysis, theory.get(), process.get())
                : Subject.written(analysis, process.get());
    }

    /** A fault that running the process has brought out, at its place unless it is in the argument itself. */
    BadInput placed(ModelError error) {
        return new BadInput(analysis.lowered()
                .origins()
                .locate(error.culprit())
                .map(place -> TextReport.line(new Problem(place, Code.of(error), error.getMessage())))
                .orElse("tpi: "
                        + process.map(written -> "in the process " + written + ": ")
                                .orElse("") + error.getMessage()));
    }
}
