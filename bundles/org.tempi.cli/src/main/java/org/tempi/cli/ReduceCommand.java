package org.tempi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.tempi.core.budget.Budget;
import org.tempi.core.text.Phrases;
import org.tempi.lang.result.Report;
import org.tempi.lts.aut.AutFile;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Numbering;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tpi reduce}. */
@Command(
        name = "reduce",
        description =
                "Minimises a transition system in the Aldebaran format of mCRL2 and CADP. Exit status 3 if it exceeds a limit.")
final class ReduceCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--relation",
            required = true,
            paramLabel = "RELATION",
            description = "The bisimilarity: strong, branching, weak or divergence.")
    private Bisimilarity bisimilarity;

    @Mixin
    private HideOption hidden;

    @Mixin
    private SilentOption silent;

    @Mixin
    private TimeoutOption timeout;

    @Parameters(index = "0", paramLabel = "IN.aut")
    private Path in;

    @Parameters(index = "1", paramLabel = "OUT.aut")
    private Path out;

    @Override
    public Integer call() {
        Numbering<String> labels = AutFile.newLabels();
        PrintWriter err = spec.commandLine().getErr();
        Budget budget = timeout.budget(err);
        Lts reduced = hidden.read(List.of(in), labels, budget, err).get(0).reduce(bisimilarity, budget);
        AutFiles.write(out, reduced, silent.spell(labels::get));
        err.println(
                Phrases.count(reduced.states(), "state") + ", " + Phrases.count(reduced.transitions(), "transition"));
        return Report.ALL_HOLD;
    }
}
