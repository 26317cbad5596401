package org.tempi.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.tempi.engine.budget.DeepStack;
import org.tempi.engine.budget.LimitReached;
import org.tempi.engine.term.ModelError;
import org.tempi.lang.report.TextReport;
import org.tempi.lang.result.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code tpi} command. */
@Command(
        name = "tpi",
        description = "Checks models in timed process calculi.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpAutoWidth = true,
        subcommands = {CheckCommand.class})
public final class Main {
    /** The version in the manifest of the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Tempi "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16));
    }

    /** Runs a command line, and gives its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine command = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true);
        command.setParameterExceptionHandler((mistake, given) -> {
            err.println("tpi: " + TextReport.printable(mistake.getMessage()));
            CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
            err.println("Try '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return Report.BAD_INPUT;
        });
        command.setExecutionExceptionHandler((failure, line, parsed) -> fail(failure, err));
        try {
            return DeepStack.call(() -> command.execute(arguments));
        } catch (OutOfMemoryError exhausted) {
            return fail(LimitReached.memory(), err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int fail(Exception failure, PrintWriter err) {
        if (failure instanceof BadInput bad) {
            bad.lines().forEach(err::println);
        } else {
            boolean expected = failure instanceof LimitReached || failure instanceof ModelError;
            err.println(
                    "tpi: " + (expected ? failure.getMessage() : "Tempi itself failed; please report it: " + failure));
        }
        return failure instanceof LimitReached ? Report.SOME_UNKNOWN : Report.BAD_INPUT;
    }
}
