package org.tempi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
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
import org.tempi.process.term.Relation;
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
    private ComparedRelation compared;

    @Mixin
    private HideOption hidden;

    @Mixin
    private TimeoutOption timeout;

    @Parameters(index = "0", paramLabel = "A.aut")
    private Path left;

    @Parameters(index = "1", paramLabel = "B.aut")
    private Path right;

    @Override
    public Integer call() {
        Relation relation = compared.relation();
        PrintWriter err = spec.commandLine().getErr();
        Numbering<String> labels = AutFile.newLabels();
        Budget budget = timeout.budget(err);
        Verdict verdict = Limited.verdict(budget, () -> {
            List<AutFile> files = hidden.read(List.of(left, right), labels, budget, err);
            Sides sides = new Sides(left.toString(), right.toString());
            return AutComparison.compare(files.get(0), files.get(1), labels, relation, sides, budget);
        });
        spec.commandLine().getOut().println(TextReport.printable(verdict.status() + ": " + verdict.message()));
        return Report.exitStatus(status -> status == verdict.status());
    }
}
