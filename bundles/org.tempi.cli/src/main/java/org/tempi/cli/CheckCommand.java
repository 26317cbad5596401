package org.tempi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.tempi.core.result.Options;
import org.tempi.lang.report.JUnitReport;
import org.tempi.lang.report.JsonReport;
import org.tempi.lang.report.SarifReport;
import org.tempi.lang.report.TextReport;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Problem;
import org.tempi.lang.result.Report;
import org.tempi.lang.run.Batch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tpi check}. */
@Command(
        name = "check",
        description = "Decides the checks and laws of .tpi files.",
        exitCodeListHeading = "%nExit status, the first that applies:%n",
        exitCodeList = {"2:the input or the call has an error", "1:a check fails", "3:a check is unknown", "0:otherwise"
        })
final class CheckCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        JUNIT,
        SARIF
    }

    @Spec
    private CommandSpec spec;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json, junit or sarif.")
    private Format format = Format.TEXT;

    @Mixin
    private ConstantOptions constants;

    @Mixin
    private LimitOptions limits;

    @Option(
            names = "--explain",
            description = "Lists each refutation move by move, with its states, and each reduction step by step.")
    private boolean explain;

    @Option(
            names = "--silent-steps",
            paramLabel = "MODE",
            description =
                    "show or fold them in explanations. By default they are folded where the relation ignores them.")
    private Options.SilentSteps silentSteps = Options.SilentSteps.AUTO;

    @Option(names = "--witness", description = "Lists the pairs of each relation that holds.")
    private boolean witness;

    @Mixin
    private ReductionOption reductions;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|FOLDER",
            description = "Folders are searched for .tpi files, at any depth.")
    private List<Path> paths;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Options options = new Options(
                limits.limits(),
                witness ? Options.Detail.WITNESS : Options.Detail.EXPLANATION,
                silentSteps,
                reductions.isOn(),
                explain);
        Report report = Batch.check(
                paths,
                constants.overrides(),
                options,
                format == Format.TEXT ? new Printer(out, err) : new Progress(err));
        if (format == Format.TEXT) {
            err.println(report.summary());
        } else {
            out.println((format == Format.JSON
                            ? JsonReport.of(report)
                            : format == Format.SARIF
                                    ? SarifReport.of(report, Main.Version.number())
                                    : JUnitReport.of(report, Path.of("")))
                    .strip());
        }
        return report.exitStatus();
    }

    /** Prints each result as soon as it is known. */
    private final class Printer extends Progress {
        private final PrintWriter out;
        private final Set<Problem> printed = new HashSet<>();

        Printer(PrintWriter out, PrintWriter err) {
            super(err);
            this.out = out;
        }

        /** Nobody would read the other results. */
        @Override
        public boolean isCancelled() {
            return out.checkError();
        }

        @Override
        public void found(Problem problem) {
            if (printed.add(problem)) {
                out.println(TextReport.line(problem));
                out.flush();
            }
        }

        @Override
        public void finished(CheckResult result) {
            TextReport.lines(result, explain).forEach(out::println);
            out.flush();
        }
    }
}
