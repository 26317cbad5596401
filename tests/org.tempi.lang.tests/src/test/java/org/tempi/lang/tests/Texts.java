package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lang.report.TextReport;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.FileResult;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.run.FileChecker;
import org.tempi.lang.run.Listener;
import org.tempi.lang.run.ModelFiles;

/** Short ways to analyse and check texts. */
public final class Texts {
    public static final Path ROOT = Path.of(System.getProperty("tempi.root", "../.."));

    private Texts() {}

    public static Analysis analyse(String text) {
        return Analysis.of(Path.of("model.tpi"), text);
    }

    public static String read(String file) {
        try {
            return Files.readString(ROOT.resolve(file));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    /** Every example, conformance file and benchmark model. */
    public static List<Path> allModels() {
        return ModelFiles.expand(Stream.of("examples", "tests/conformance", "tests/benchmarks/models")
                .map(ROOT::resolve)
                .toList());
    }

    public static FileResult run(String text, Options options) {
        return new FileChecker().check(analyse(text), options, Listener.NONE);
    }

    /** The results of a text that must be free of errors. */
    public static List<CheckResult> check(String text) {
        FileResult result = run(text, Options.DEFAULT);
        assertEquals(
                List.of(),
                result.problems().stream()
                        .filter(Problem::isError)
                        .map(TextReport::line)
                        .toList(),
                text);
        return result.checks();
    }

    public static Verdict verdict(String text) {
        return check(text).get(0).verdict();
    }

    public static void assertAllHold(String text) {
        List<CheckResult> results = check(text);
        assertFalse(results.isEmpty());
        assertEquals(
                List.of(),
                results.stream()
                        .filter(result -> result.status() != Status.HOLDS)
                        .map(result -> TextReport.lines(result, false).get(0))
                        .toList());
    }

    /** The rows of a table in which columns are separated by {@code ==>}. */
    public static Stream<Arguments> rows(String table) {
        return table.lines()
                .filter(row -> !row.isBlank())
                .map(row -> Arguments.of(Arrays.stream(row.split(" ==> "))
                        .map(cell -> cell.strip().replace("⏎", "\n"))
                        .toArray()));
    }

    /** Each problem of a text as its place, code and message. */
    public static List<String> problems(String text) {
        return run(text, Options.DEFAULT).problems().stream()
                .map(problem -> problem.location().line() + ":"
                        + problem.location().column() + " " + problem.code() + " " + problem.message())
                .toList();
    }

    /** The status of a text's one check, which must be the same whether or not it is explained and witnessed. */
    public static Status statusInEveryDetail(String text) {
        Analysis analysis = analyse(text);
        Set<Status> statuses = new HashSet<>();
        for (Options.Detail detail : Options.Detail.values()) {
            FileResult result = new FileChecker().check(analysis, Options.DEFAULT.withDetail(detail), Listener.NONE);
            assertEquals(
                    List.of(),
                    result.problems().stream().filter(Problem::isError).toList(),
                    text);
            TextReport.lines(result.checks().get(0), true).forEach(line -> assertFalse(line.contains("null"), line));
            statuses.add(result.checks().get(0).status());
        }
        assertEquals(1, statuses.size(), text);
        return statuses.iterator().next();
    }
}
