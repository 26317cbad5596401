package org.tempi.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tempi.core.budget.Monitor;
import org.tempi.ide.explore.Run;
import org.tempi.lang.report.TextReport;
import org.tempi.lang.result.Report;
import org.tempi.process.explore.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code tpi simulate}. */
@Command(
        name = "simulate",
        description = "Runs a process, or a term of a theory, step by step, reading commands from standard input.")
final class SimulateCommand implements Callable<Integer> {
    private static final String HELP =
            "Type the number or the name of a step, or: tick, back, forward, timeline, help, quit.";
    private static final Map<String, String> SHORT_FORMS =
            Map.of("t", "tick", "b", "back", "f", "forward", "h", "help", "?", "help", "q", "quit", "exit", "quit");

    @Spec
    private CommandSpec spec;

    @Mixin
    private SubjectArguments arguments;

    @Mixin
    private LimitOptions limits;

    private PrintWriter out;
    private Run simulation;

    @Override
    public Integer call() throws IOException {
        out = spec.commandLine().getOut();
        simulation = arguments.read().run(limits.limits(), Monitor.NONE);
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        out.println(HELP);
        show();
        for (String line = prompt(in); line != null && obey(line.strip()); line = prompt(in)) {
            out.flush();
        }
        return Report.ALL_HOLD;
    }

    private String prompt(BufferedReader in) throws IOException {
        out.print("> ");
        return out.checkError() ? null : in.readLine();
    }

    private void show() {
        out.println();
        out.println(simulation.clock() + " " + simulation.now().time() + ": "
                + TextReport.printable(simulation.now().term()));
        simulation.remark().ifPresent(remark -> out.println("  " + remark));
        List<Simulation.Choice> choices = simulation.choices();
        for (int i = 0; i < choices.size(); i++) {
            out.println(TextReport.printable("  " + (i + 1) + ") "
                    + choices.get(i).label() + "  ->  " + choices.get(i).target()));
        }
        if (choices.isEmpty()) {
            out.println("  no step is possible");
        }
    }

    /** Carries out a line, and tells whether to go on. A step's name comes before a command that is spelled the same. */
    private boolean obey(String line) {
        List<Simulation.Choice> choices = simulation.choices();
        Function<String, int[]> named = name -> IntStream.range(0, choices.size())
                .filter(i -> isNumberOf(name, choices)
                        ? name.equals(Integer.toString(i + 1))
                        : choices.get(i).label().equals(name)
                                || choices.get(i).label().startsWith(name + " ("))
                .toArray();
        String command = named.apply(line).length > 0 ? line : SHORT_FORMS.getOrDefault(line, line);
        int[] steps = named.apply(command);
        if (steps.length == 1) {
            simulation.take(steps[0]);
            show();
            return true;
        }
        switch (steps.length > 1 ? "several" : command) {
            case "several" -> out.println("Several steps are called " + command + "; type a number.");
            case "back", "forward" -> {
                if (simulation.goTo(simulation.present() + (command.equals("back") ? -1 : 1))) {
                    show();
                } else {
                    out.println("There is nothing to go " + command + " to.");
                }
            }
            case "timeline" -> showTimeline();
            case "tick" -> out.println("Time cannot pass here.");
            case "help", "" -> out.println(HELP);
            case "quit" -> {
                return false;
            }
            default -> out.println("There is no step " + TextReport.printable(command) + " here. " + HELP);
        }
        return true;
    }

    /** A transition may have a number as its label, which must not hide the step of that number. */
    private static boolean isNumberOf(String name, List<Simulation.Choice> choices) {
        return name.matches("[1-9][0-9]{0,8}") && Integer.parseInt(name) <= choices.size();
    }

    private void showTimeline() {
        List<Simulation.Moment> moments = simulation.timeline();
        for (int i = 0; i < moments.size(); i++) {
            out.println(TextReport.printable((i == simulation.present() ? "* " : "  ") + simulation.clock() + " "
                    + moments.get(i).time() + ": "
                    + (i == 0 ? "start" : moments.get(i).step()) + "  ->  "
                    + moments.get(i).term()));
        }
    }
}
