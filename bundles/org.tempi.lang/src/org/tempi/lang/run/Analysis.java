package org.tempi.lang.run;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tempi.core.budget.DeepStack;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;
import org.tempi.lang.scoping.Loader;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.text.DecodedText;
import org.tempi.lang.text.Sources;
import org.tempi.lang.text.Span;
import org.tempi.lang.theories.Theories;
import org.tempi.lang.validation.ModelRules;
import org.tempi.process.term.Program;

/**
 * A file that has been parsed, linked, validated and lowered, together with its imports.
 *
 * @param problems those of the file, and the errors of its imports
 * @param dependencies every file that was read or looked for, by {@link Sources#identity}
 * @param inDoubt the statements whose meaning may change when the errors are mended; their terms must not be trusted
 * @param stopped the results to report for the checks and laws that an error elsewhere has stopped
 */
public record Analysis(
        Unit unit,
        Lowered lowered,
        List<Problem> problems,
        Set<Path> dependencies,
        Map<String, Integer> overrides,
        Set<Statement> inDoubt,
        List<CheckResult> stopped) {
    /** @param overrides values that replace those of constants */
    public static Analysis of(Path file, Sources sources, Map<String, Integer> overrides) {
        return DeepStack.call(() -> {
            Loader loader = Loader.of(sources);
            Unit root = loader.loadRoot(file);
            Set<Statement> broken = ModelRules.check(root);
            Lowered lowered = Lowered.of(root, broken, overrides);

            Stops stops = new Stops(root, broken);
            return new Analysis(
                    root,
                    lowered,
                    problemsOf(root, stops.statements()),
                    loader.wanted(),
                    overrides,
                    stops.statements(),
                    stops.results());
        });
    }

    /** A text that is not saved, or not yet. Its imports are read from disk. */
    public static Analysis of(Path file, String text) {
        return of(file, Sources.DISK.with(file, text), Map.of());
    }

    private static List<Problem> problemsOf(Unit root, Set<Statement> inDoubt) {
        root.imports()
                .forEach((statement, imported) -> imported.closure().stream()
                        .flatMap(unit -> unit.problems().stream())
                        .filter(Problem::isError)
                        .findFirst()
                        .ifPresent(first -> {
                            Location place = first.location();
                            root.report(
                                    statement,
                                    TempiPackage.Literals.IMPORT__PATH,
                                    Code.BROKEN_IMPORT,
                                    place.file().getFileName() + " has an error on line " + place.line() + ": "
                                            + first.message());
                        }));
        Stream<Problem> imported = root.closure().stream()
                .filter(unit -> unit != root)
                .flatMap(unit -> unit.problems().stream())
                .filter(Problem::isError);
        NavigableMap<Integer, Statement> byStart = new TreeMap<>();
        if (!inDoubt.isEmpty()) {
            root.document()
                    .model()
                    .getStatements()
                    .forEach(statement -> byStart.put(Span.of(statement).start(), statement));
        }
        // What a broken definition would have used is not known, so nothing that needs it can be called unused or
        // impossible.
        Stream<Problem> own = root.problems().stream()
                .filter(problem -> problem.code() != Code.UNUSED_RESTRICTION && problem.code() != Code.IMPOSSIBLE_ACTION
                        || inDoubt.isEmpty()
                        || !inDoubt.contains(
                                byStart.floorEntry(problem.location().span().start())
                                        .getValue()))
                .sorted(Comparator.comparingInt(
                        problem -> problem.location().span().start()));
        return Stream.concat(own, imported).distinct().toList();
    }

    public Document document() {
        return unit.document();
    }

    public String text() {
        return document().text();
    }

    public Program program() {
        return lowered.program();
    }

    public Theories theories() {
        return lowered.theories();
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /** The checks and laws that no error keeps from being decided. */
    public List<Obligation> runnable() {
        return lowered.obligations().stream()
                .filter(obligation -> isSound(obligation.statement()))
                .toList();
    }

    /** Whether a statement means what it will mean however the errors are mended. */
    public boolean isSound(Statement statement) {
        return !inDoubt.contains(statement);
    }

    /** This analysis with errors in what was asked of it, so that no check has a result. */
    Analysis refused(List<Problem> errors) {
        return new Analysis(
                unit,
                lowered,
                Stream.concat(errors.stream(), problems.stream()).toList(),
                dependencies,
                overrides,
                Set.copyOf(unit.document().statementsAndClaims()),
                List.of());
    }

    /** The problems in the text of the file itself. */
    public List<Problem> ownProblems() {
        return problems.stream()
                .filter(problem -> problem.location().file().equals(document().file()))
                .toList();
    }

    /** The check or law that an offset is in. */
    public Optional<Obligation> obligationAt(int offset) {
        return lowered.obligations().stream()
                .filter(obligation -> Span.of(obligation.statement()).touches(offset))
                .findFirst();
    }

    /** The innermost element of the model whose text covers a span. */
    public Optional<EObject> elementAt(Span span) {
        return Optional.of(span.innermostIn(document().model()))
                .filter(element -> element != document().model());
    }

    /** The same file with another text, over the same imports. */
    public Analysis withText(String changed) {
        Map<Path, String> texts = unit.closure().stream()
                .map(Unit::document)
                .collect(Collectors.toMap(document -> Sources.identity(document.file()), Document::text));
        Sources remembered = file -> texts.containsKey(Sources.identity(file))
                ? DecodedText.of(texts.get(Sources.identity(file)))
                : Sources.DISK.read(file);
        return of(document().file(), remembered.with(document().file(), changed), overrides);
    }
}
