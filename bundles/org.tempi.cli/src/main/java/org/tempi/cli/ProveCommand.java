package org.tempi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import org.tempi.algebra.proof.Derivations;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.ModelError;
import org.tempi.core.result.Options;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.claim.Question;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.lang.report.LatexReport;
import org.tempi.lang.report.ProofLine;
import org.tempi.lang.report.TextReport;
import org.tempi.lang.report.TheoryProofs;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.FileResult;
import org.tempi.lang.result.Report;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.run.FileChecker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tpi prove}. */
@Command(
        name = "prove",
        description = "Prints a derivation for each check and law that has one. The exit status is as for check.")
final class ProveCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        LATEX
    }

    @Spec
    private CommandSpec spec;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or latex.")
    private Format format = Format.TEXT;

    @Mixin
    private ConstantOptions constants;

    @Mixin
    private LimitOptions limits;

    @Parameters(paramLabel = "FILE")
    private Path file;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Analysis analysis = Models.readForChecks(file, constants);
        FileResult result =
                new FileChecker().check(analysis, Options.DEFAULT.withLimits(limits.limits()), new Progress(err));
        result.problems().forEach(problem -> err.println(TextReport.line(problem)));
        List<ProofLine> lines = new ArrayList<>();
        Iterator<Obligation> decided = analysis.runnable().iterator();
        for (CheckResult check : result.checks()) {
            if (check.stopped()) {
                lines.addAll(ProofLine.ofStopped(check));
                continue;
            }
            Obligation obligation = decided.next();
            if (obligation.question() instanceof Question.OfTheory question) {
                lines.addAll(TheoryProofs.of(question, check, new Budget(limits.limits(), Monitor.NONE)));
                continue;
            }
            // A proof that an instance contradicts must not be shown.
            boolean faulty = result.problems().stream()
                    .anyMatch(problem -> problem.code() == Code.INTERNAL_ERROR
                            && problem.location().equals(obligation.location()));
            lines.addAll(
                    ProofLine.of(obligation, check, faulty ? Derivations.Shown.NOTHING : derive(analysis, obligation)));
        }
        if (format == Format.LATEX) {
            out.print(LatexReport.of(lines));
        } else {
            lines.stream()
                    .flatMap(line -> line.asText().stream())
                    .map(TextReport::printable)
                    .forEach(out::println);
        }
        return new Report(List.of(result)).exitStatus();
    }

    private Derivations.Shown derive(Analysis analysis, Obligation obligation) {
        try {
            return ProcessFamily.claimOf(obligation)
                    .map(claim -> new Derivations(
                                    analysis.program().reachableFrom(claim.terms()),
                                    new Budget(limits.limits(), Monitor.NONE))
                            .of(claim))
                    .orElse(Derivations.Shown.NOTHING);
        } catch (LimitReached | ModelError | StackOverflowError abandoned) {
            return Derivations.Shown.NOTHING;
        }
    }
}
