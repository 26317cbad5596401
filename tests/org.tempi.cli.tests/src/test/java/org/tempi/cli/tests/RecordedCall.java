package org.tempi.cli.tests;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tempi.lang.tests.released.Release;

/** A command line with its input and its effects, as the head of a release's {@code calls.txt} explains them. */
record RecordedCall(Release release, String line, List<String> clauses) {
    private static final Pattern ALTERNATIVES = Pattern.compile("\\{(.*?)}");
    private static final Set<String> KINDS = Set.of("in", "open", "exit", "out", "no", "err", "file");

    RecordedCall {
        if (!clauses.stream().allMatch(clause -> KINDS.contains(clause.split(" ")[0]))) {
            throw new IllegalArgumentException("an unknown clause among " + clauses);
        }
    }

    static List<RecordedCall> allOf(Release release) {
        List<RecordedCall> calls = new ArrayList<>();
        String text = "\n" + String.join("\n", release.lines("command/calls.txt"));
        for (String block : text.substring("\n$ ".length()).split("\n\\$ ")) {
            List<String> lines = block.lines().toList();
            expand(lines.get(0))
                    .forEach(line -> calls.add(new RecordedCall(release, line, lines.subList(1, lines.size()))));
        }
        return calls;
    }

    private static Stream<String> expand(String line) {
        Matcher braces = ALTERNATIVES.matcher(line);
        if (!braces.find()) {
            return Stream.of(line);
        }
        return Stream.of(braces.group(1).split(","))
                .flatMap(choice -> expand(line.substring(0, braces.start()) + choice + line.substring(braces.end())));
    }

    /** What follows the first word in the clauses that begin with it. */
    List<String> clauses(String kind) {
        return clauses.stream()
                .filter(clause -> clause.startsWith(kind + " "))
                .map(clause -> clause.substring(kind.length() + 1))
                .toList();
    }

    List<String> input() {
        return clauses("in").stream()
                .flatMap(lines -> Stream.of(lines.split(", ")))
                .toList();
    }

    int status() {
        return Integer.parseInt(clauses("exit").get(0));
    }

    /** Whether a variable or a pipe comes before the command. */
    boolean needsShell() {
        return !line.startsWith("tpi ");
    }

    List<String> arguments() {
        return List.of(line.substring(line.indexOf("tpi ") + "tpi ".length()).split(" "));
    }

    /** The subcommand, or {@code tpi} if none of these is called. */
    String commandAmong(Set<String> commands) {
        return commands.contains(arguments().get(0)) ? arguments().get(0) : "tpi";
    }

    /** What the call exercises, spelled as in {@code surface.tsv}. */
    Set<String> uses() {
        Set<String> uses = new HashSet<>(Set.of("exit " + status()));
        input().forEach(typed -> uses.add("in " + typed));
        if (line.matches("\\w+=.*")) {
            uses.add("env " + line.substring(0, line.indexOf('=')));
        }
        String previous = "";
        for (String argument : arguments()) {
            if (argument.startsWith("-")) {
                uses.add(argument);
            } else if (argument.endsWith(".tpi")) {
                uses.add("FILE");
            } else if (argument.endsWith(".aut")) {
                uses.add("AUT");
            } else if (argument.endsWith("/")) {
                uses.add("FOLDER");
            } else {
                uses.add(previous.endsWith(".tpi") ? "PROCESS" : previous + " " + argument);
            }
            previous = argument;
        }
        return uses;
    }

    @Override
    public String toString() {
        return release + ": " + line;
    }
}
