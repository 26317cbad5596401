package org.tempi.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.tempi.core.budget.DeepStack;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.result.ModelError;
import org.tempi.ide.explore.Subject;
import org.tempi.lang.TempiStandaloneSetup;
import org.tempi.lang.report.TextReport;
import org.tempi.lang.result.Report;
import org.tempi.lang.text.FileErrors;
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
        usageHelpAutoWidth = true)
public final class Main {
    /** The version in the manifest of the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Tempi " + number()};
        }

        static String number() {
            return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
        }
    }

    private static final List<Class<? extends Callable<Integer>>> SUBCOMMANDS = List.of(
            CheckCommand.class,
            ProveCommand.class,
            FormatCommand.class,
            ConvertCommand.class,
            SimulateCommand.class,
            LtsCommand.class,
            ReduceCommand.class,
            CompareCommand.class,
            LspCommand.class);
    private static final Set<String> WITHOUT_MODELS = Set.of("reduce", "compare");

    private Main() {}

    public static void main(String[] arguments) {
        // Guice's generated classes and recorded stacks cost more at the start than they ever give back.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        Launcher.endWithIt();
        WatchedStream standardOutput = new WatchedStream(new FileOutputStream(FileDescriptor.out));
        System.setOut(new PrintStream(standardOutput, true, StandardCharsets.UTF_8));
        Launcher.exit(runWatched(standardOutput, new FileOutputStream(FileDescriptor.err), arguments));
    }

    /** Runs a command line, and gives its exit status. */
    public static int run(OutputStream standardOutput, OutputStream standardError, String... arguments) {
        return runWatched(new WatchedStream(standardOutput), standardError, arguments);
    }

    private static int runWatched(WatchedStream standardOutput, OutputStream standardError, String... arguments) {
        PrintWriter out = new Output(standardOutput);
        PrintWriter err = new Output(new WatchedStream(standardError));
        try {
            int status = execute(out, err, arguments);
            if (!out.checkError()) {
                return status;
            }
            err.println("tpi: cannot write to standard output: "
                    + FileErrors.cause(standardOutput.failure().orElseThrow()));
            return Report.BAD_INPUT;
        } finally {
            err.flush();
        }
    }

    private static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        // Setting up the language and the command line take about as long, so each gets a core.
        CompletableFuture<Void> language = arguments.length > 1 && !WITHOUT_MODELS.contains(arguments[0])
                ? CompletableFuture.runAsync(TempiStandaloneSetup::injector)
                : CompletableFuture.completedFuture(null);
        CommandLine command = commandLine(arguments)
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
        command.setExecutionExceptionHandler((failure, line, parsed) -> fail(placed(failure, line), err));
        try {
            // Classes of EMF can deadlock if two threads initialise them at once.
            language.join();
            return DeepStack.call(() -> command.execute(arguments));
        } catch (CompletionException unready) {
            err.println("tpi: Tempi could not start: " + unready.getCause());
            return Report.BAD_INPUT;
        } catch (OutOfMemoryError exhausted) {
            return fail(LimitReached.memory(), err);
        } catch (StackOverflowError exhausted) {
            return fail(LimitReached.stack(), err);
        } catch (LinkageError | AssertionError broken) {
            // Left to Java, it would end with the status of a check that fails.
            return fail(broken, err);
        }
    }

    /** Reading the options of a subcommand takes time, so the others are left out once it is clear which is meant. */
    private static CommandLine commandLine(String... arguments) {
        List<Class<? extends Callable<Integer>>> named = SUBCOMMANDS.stream()
                .filter(type -> arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        CommandLine command = new CommandLine(new Main());
        (named.isEmpty() ? SUBCOMMANDS : named).forEach(command::addSubcommand);
        return command;
    }

    private static Exception placed(Exception failure, CommandLine command) {
        for (Object mixin : command.getMixins().values()) {
            if (failure instanceof ModelError error && mixin instanceof SubjectArguments subject) {
                return subject.placed(error);
            }
        }
        return failure;
    }

    private static int fail(Throwable failure, PrintWriter err) {
        if (failure instanceof BadInput bad) {
            bad.lines().forEach(err::println);
        } else if (!(failure instanceof CancellationException)) {
            boolean expected = failure instanceof LimitReached
                    || failure instanceof ModelError
                    || failure instanceof Subject.Unavailable
                    || failure instanceof IOException;
            err.println(
                    "tpi: " + (expected ? failure.getMessage() : "Tempi itself failed; please report it: " + failure));
        }
        return failure instanceof LimitReached ? Report.SOME_UNKNOWN : Report.BAD_INPUT;
    }
}
