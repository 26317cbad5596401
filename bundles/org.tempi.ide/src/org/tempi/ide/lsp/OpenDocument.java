package org.tempi.ide.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.tempi.engine.result.Options;
import org.tempi.ide.fix.Redundancy;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.FileResult;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.run.FileChecker;
import org.tempi.lang.run.Listener;
import org.tempi.lang.text.Sources;

/** A file in the client's editor, with the results of its last save. */
final class OpenDocument {
    private record Checked(String text, List<Problem> problems, List<CheckResult> results) {}

    private final String uri;
    private final FileChecker checker = new FileChecker();
    private final AtomicInteger runs = new AtomicInteger();
    private volatile String text;
    private volatile Checked checked = new Checked("", List.of(), List.of());
    private volatile Set<Path> dependencies = Set.of();

    OpenDocument(String uri, String text) {
        this.uri = uri;
        setText(text);
    }

    String uri() {
        return uri;
    }

    Path path() {
        return Conversions.pathOf(uri);
    }

    String text() {
        return text;
    }

    void setText(String changed) {
        text = changed;
    }

    boolean dependsOn(Path file) {
        return dependencies.contains(Sources.identity(file));
    }

    Analysis analyse(Sources sources) {
        Analysis analysis = Analysis.of(path(), sources.with(path(), text), Map.of());
        dependencies = analysis.dependencies();
        return analysis;
    }

    /** The verdicts, if they are for the text of this analysis. */
    List<CheckResult> resultsFor(Analysis analysis) {
        Checked last = checked;
        return last.text().equals(analysis.text()) ? last.results() : List.of();
    }

    /** Ends the run that is under way, and gives the number of the next. */
    int abandonRun() {
        return runs.incrementAndGet();
    }

    /** @param publish called with what there is so far if a check takes long, and at the end */
    void check(int run, Analysis analysis, Options options, Runnable publish) {
        List<CheckResult> results = new ArrayList<>();
        Listener listener = new Listener() {
            private int published = -1;

            @Override
            public boolean isCancelled() {
                return runs.get() != run;
            }

            @Override
            public void finished(CheckResult result) {
                results.add(result);
            }

            @Override
            public void progress(long states) {
                if (published < results.size()) {
                    published = results.size();
                    checked = new Checked(analysis.text(), analysis.problems(), List.copyOf(results));
                    publish.run();
                }
            }
        };
        try {
            FileResult result = checker.check(analysis, options, listener);
            if (!listener.isCancelled()) {
                checked = new Checked(analysis.text(), result.problems(), result.checks());
                publish.run();
            }
        } catch (CancellationException superseded) {
            return;
        }
    }

    List<Diagnostic> diagnostics(Analysis analysis) {
        Conversions conversions = new Conversions(analysis.text());
        Checked last = checked;
        Stream<Problem> found = last.text().equals(analysis.text()) && !analysis.hasErrors()
                ? last.problems().stream()
                : Stream.empty();
        List<Diagnostic> diagnostics = new ArrayList<>();
        Stream.of(
                        analysis.ownProblems().stream(),
                        found.filter(problem ->
                                problem.isError() && problem.location().file().equals(path())),
                        Redundancy.hints(analysis).stream())
                .flatMap(problems -> problems)
                .distinct()
                .forEach(problem -> diagnostics.add(conversions.diagnostic(
                        problem.location().span(),
                        problem.code().severity(),
                        problem.code().toString(),
                        problem.message())));
        for (CheckResult result : analysis.hasErrors() ? List.<CheckResult>of() : resultsFor(analysis)) {
            result.severity()
                    .ifPresent(severity -> diagnostics.add(conversions.diagnostic(
                            result.location().span(), severity, result.status().toString(), result.headline())));
        }
        return diagnostics;
    }
}
