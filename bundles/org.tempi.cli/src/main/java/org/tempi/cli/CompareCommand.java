package org.tempi.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Limited;
import org.tempi.core.result.Sides;
import org.tempi.core.result.Verdict;
import org.tempi.lang.report.TextReport;
import org.tempi.lang.result.Report;
import org.tempi.lts.aut.AutFile;
import org.tempi.lts.system.Numbering;
import org.tempi.process.check.AutComparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tpi compare}. */
@Command(
        name = "compare",
        description = "Compares two transition systems in the Aldebaran format. The exit status is as for check.")
final class CompareCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private RelationOption relation;

    @Mixin
    private TimeoutOption timeout;

    @Parameters(index = "0", paramLabel = "A.aut")
    private Path left;

    @Parameters(index = "1", paramLabel = "B.aut")
    private Path right;

    @Override
    public Integer call() {
        Numbering<String> labels = AutFile.newLabels();
        Budget budget = timeout.budget(spec.commandLine().getErr());
        Verdict verdict = Limited.verdict(
                budget,
                () -> AutComparison.compare(
                        AutFiles.read(left, labels, budget),
                        AutFiles.read(right, labels, budget),
                        labels,
                        relation.bisimilarity(),
                        new Sides(left.toString(), right.toString()),
                        budget));
        spec.commandLine().getOut().println(TextReport.printable(verdict.status() + ": " + verdict.message()));
        return Report.exitStatus(status -> status == verdict.status());
    }
}
