package org.tempi.ide.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.tempi.ide.files.Inputs;
import org.tempi.ide.files.Reading;
import org.tempi.ide.processes.Redundancy;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;
import org.tempi.lang.text.Sources;

/**
 * What is wrong with a document, as far as that shows without running its checks.
 *
 * @param reading nothing if Tempi failed on the text
 */
record Diagnosis(Inputs inputs, List<Problem> problems, Optional<Reading> reading) {
    static Diagnosis of(OpenDocument document, Sources sources) {
        try {
            Reading reading = Reading.of(document.path(), sources);
            return new Diagnosis(
                    reading.inputs(),
                    Stream.concat(
                                    reading.analysis().ownProblems().stream(),
                                    Redundancy.hints(reading.analysis()).stream())
                            .toList(),
                    Optional.of(reading));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            // Saying nothing would leave the verdicts of the text before on show.
            return new Diagnosis(
                    new Inputs(Map.of(document.path(), Optional.of(document.text()))),
                    List.of(new Problem(
                            Location.startOf(document.path()),
                            Code.INTERNAL_ERROR,
                            "Tempi itself failed on this file; please report it: " + fault)),
                    Optional.empty());
        }
    }

    List<Diagnostic> diagnostics(Path file, Verdicts.Findings findings, Conversions conversions) {
        Stream<Diagnostic> ofText = Stream.concat(problems.stream(), findings.errors().stream())
                .filter(problem -> problem.location().file().equals(file))
                .distinct()
                .map(problem -> conversions.diagnostic(
                        problem.location().span(),
                        problem.code().severity(),
                        problem.code().toString(),
                        problem.message()));
        Stream<Diagnostic> ofChecks = findings.results().stream()
                .flatMap(result -> result.marker().stream()
                        .map(severity -> conversions.diagnostic(
                                result.location().span(),
                                severity,
                                result.status().toString(),
                                result.headline())));
        return Stream.concat(ofText, ofChecks).toList();
    }
}
