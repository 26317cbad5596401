package org.tempi.cli;

import java.io.PrintWriter;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.Limits;
import picocli.CommandLine.Option;

/** The limit of a command on {@code .aut} files. What a file holds is finite, so there is none unless it is asked for. */
final class TimeoutOption {
    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = LimitOptions.Seconds.class,
            description = "The most time for reading and refining (default: no limit).")
    private double seconds = Double.MAX_VALUE;

    /** One that tells of its progress. */
    Budget budget(PrintWriter err) {
        return new Budget(Limits.of(Integer.MAX_VALUE, seconds), new Progress(err));
    }
}
