package org.tempi.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.ide.explore.Dot;
import org.tempi.ide.explore.Drawing;
import org.tempi.ide.explore.Excerpt;
import org.tempi.ide.explore.Subject;
import org.tempi.ide.explore.Svg;
import org.tempi.lang.result.Report;
import org.tempi.lts.aut.AutWriter;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.process.explore.StateSpace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code tpi lts}. */
@Command(
        name = "lts",
        description =
                "Writes the state space of a process, or of a term of a theory, to standard output. Exit status 3 if it exceeds a limit.")
final class LtsCommand implements Callable<Integer> {
    /** A larger picture shows nothing, and takes minutes to lay out. */
    private static final int MOST_DRAWN_STATES = 500;

    private static final int MOST_DRAWN_STEPS = 2_000;

    enum Format {
        AUT,
        DOT,
        SVG
    }

    @Spec
    private CommandSpec spec;

    @Option(names = "--format", paramLabel = "FORMAT", description = "aut (the default), dot or svg.")
    private Format format = Format.AUT;

    @Option(
            names = "--reduce",
            paramLabel = "RELATION",
            description = "Minimises by a bisimilarity: strong, branching, weak or divergence.")
    private Optional<Bisimilarity> reduction = Optional.empty();

    @Mixin
    private SubjectArguments arguments;

    @Mixin
    private LimitOptions limits;

    @Mixin
    private ReductionOption reductions;

    @Mixin
    private SilentOption silent;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        Subject subject = arguments.read();
        Budget budget =
                new Budget(limits.limits(), new Progress(spec.commandLine().getErr()));
        if (format == Format.SVG) {
            Excerpt excerpt = Excerpt.whole(
                            reduction.isEmpty()
                                    ? subject.graph(budget)
                                    : subject.space(reduction, reductions.isOn(), budget),
                            MOST_DRAWN_STATES)
                    .filter(whole -> whole.links().size() <= MOST_DRAWN_STEPS)
                    .orElseThrow(() -> new LimitReached(
                            LimitReached.Kind.SHAPE,
                            "a picture holds at most " + MOST_DRAWN_STATES + " states and " + MOST_DRAWN_STEPS
                                    + " steps; try --reduce, or --format dot"));
            out.print(Svg.of(Drawing.of(excerpt)));
            return Report.ALL_HOLD;
        }
        if (format == Format.DOT) {
            Subject.Whole whole = subject.whole(reduction, reductions.isOn(), budget);
            Dot.write(whole.graph(), whole.states(), out);
        } else {
            StateSpace space = subject.export(reduction, reductions.isOn(), budget);
            AutWriter.write(
                    space.lts(),
                    silent.spell(label -> keptVisible(space.labels().apply(label))),
                    ((Output) out).bytes());
        }
        return Report.ALL_HOLD;
    }

    private String keptVisible(String label) {
        if (!label.equals("i")) {
            return label;
        }
        spec.commandLine()
                .getErr()
                .println(
                        "tpi: warning: the action i is the silent step to CADP, tpi reduce and tpi compare, so it is written as i()");
        return "i()";
    }
}
