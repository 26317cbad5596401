package org.tempi.lang.run;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tempi.engine.budget.DeepStack;
import org.tempi.engine.term.Program;
import org.tempi.lang.lowering.Lowered;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;
import org.tempi.lang.scoping.Loader;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.text.Sources;
import org.tempi.lang.validation.ModelRules;
import org.tempi.lang.validation.TermRules;

/**
 * A file that has been parsed, linked, validated and lowered, together with its imports.
 *
 * @param problems those of the file, and the errors of its imports
 * @param dependencies every file that was read or looked for, by {@link Sources#identity}
 */
public record Analysis(Unit unit, Lowered lowered, List<Problem> problems, Set<Path> dependencies) {
    /** @param overrides values that replace those of constants */
    public static Analysis of(Path file, Sources sources, Map<String, Integer> overrides) {
        return DeepStack.call(() -> {
            Loader loader = new Loader(sources);
            Unit root = loader.loadRoot(file);
            Set<Statement> broken = new HashSet<>();
            root.closure().forEach(unit -> broken.addAll(ModelRules.check(unit)));
            Lowered lowered = Lowered.of(root, broken, overrides);
            if (root.closure().stream()
                    .flatMap(unit -> unit.problems().stream())
                    .noneMatch(problem -> problem.code() == Code.DUPLICATE_NAME)) {
                TermRules.check(lowered);
            }
            return new Analysis(root, lowered, problemsOf(root), loader.wanted());
        });
    }

    /** A text that is not saved, or not yet. Its imports are read from disk. */
    public static Analysis of(Path file, String text) {
        return of(file, Sources.DISK.with(file, text), Map.of());
    }

    private static List<Problem> problemsOf(Unit root) {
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
        // What a broken definition would have used is not known, so nothing can be called unused.
        Stream<Problem> own = root.problems().stream()
                .filter(problem -> problem.code() != Code.UNUSED_RESTRICTION || !root.hasErrors())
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

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /** The problems in the text of the file itself. */
    public List<Problem> ownProblems() {
        return problems.stream()
                .filter(problem -> problem.location().file().equals(document().file()))
                .toList();
    }
}
