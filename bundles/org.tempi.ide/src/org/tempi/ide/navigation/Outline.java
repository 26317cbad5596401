package org.tempi.ide.navigation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.core.budget.DeepStack;
import org.tempi.ide.automata.StateMention;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Automaton;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Constant;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.FormulaDefinition;
import org.tempi.lang.tempi.Import;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Lines;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/**
 * An entry of the outline of a file.
 *
 * @param focus the part to select when the entry is chosen
 */
public record Outline(String name, Kind kind, Span span, Span focus, List<Outline> children) {
    public enum Kind {
        PROCESS,
        CONSTANT,
        SET,
        FORMULA,
        CHECK,
        LAW,
        AUTOMATON,
        THEORY,
        SORT,
        CONSTRUCTOR,
        OPERATION,
        CHANNEL,
        BOUND_NAME,
        EQUATION,
        TRANSITION,
        FILE
    }

    public static List<Outline> of(Analysis analysis) {
        return DeepStack.call(() -> analysis.document().model().getStatements().stream()
                .flatMap(statement -> DataOutline.of(statement).orElseGet(() -> of(statement).stream()))
                .toList());
    }

    private static Optional<Outline> of(Statement statement) {
        Span span = Span.of(statement);
        if (statement instanceof Check || statement instanceof Law) {
            String label = statement instanceof Check check ? check.getLabel() : ((Law) statement).getLabel();
            String name = label == null || label.isBlank() ? Obligation.textOf(statement) : label;
            return Optional.of(
                    new Outline(name, statement instanceof Check ? Kind.CHECK : Kind.LAW, span, span, List.of()));
        }
        if (statement instanceof TheoryDefinition theory) {
            Span name = Span.of(theory, TempiPackage.Literals.DECLARATION__NAME);
            return Optional.of(new Outline(
                    name.in(Unit.of(theory).document().text()), Kind.THEORY, span, name, TheoryOutline.of(theory)));
        }
        if (!(statement instanceof Declaration declaration)) {
            return statement instanceof Import imported && !imported.getPath().isBlank()
                    ? Optional.of(new Outline(imported.getPath(), Kind.FILE, span, span, List.of()))
                    : Optional.empty();
        }
        List<Binder> parameters = Scopes.parametersOf(statement);
        String name = declaration.getName()
                + (parameters.isEmpty()
                        ? ""
                        : parameters.stream().map(Binder::getName).collect(Collectors.joining(", ", "(", ")")));
        Kind kind = statement instanceof Definition
                ? Kind.PROCESS
                : statement instanceof Constant
                        ? Kind.CONSTANT
                        : statement instanceof Automaton
                                ? Kind.AUTOMATON
                                : statement instanceof FormulaDefinition ? Kind.FORMULA : Kind.SET;
        return Optional.of(new Outline(
                name,
                kind,
                span,
                Span.of(statement, TempiPackage.Literals.DECLARATION__NAME),
                statement instanceof Automaton automaton ? states(automaton) : List.of()));
    }

    private static List<Outline> states(Automaton automaton) {
        return StateMention.firstOfEach(automaton).stream()
                .map(state -> new Outline(state.name(), Kind.PROCESS, state.edge(), state.place(), List.of()))
                .toList();
    }

    /** What can be folded away: statements, members of theories and block comments of several lines, and runs of line comments. */
    public static List<Span> foldable(Analysis analysis) {
        Lines lines = analysis.document().lines();
        List<Span> comments = new ArrayList<>();
        for (Lexeme lexeme : Scanner.scan(analysis.text())) {
            if (lexeme.isComment() && opensLine(lexeme, analysis)) {
                boolean continues = !comments.isEmpty()
                        && lines.lineOf(comments.get(comments.size() - 1).end()) + 1 == lines.lineOf(lexeme.start());
                comments.add(
                        continues
                                ? new Span(comments.remove(comments.size() - 1).start(), lexeme.end())
                                : lexeme.span());
            }
        }
        Stream<Span> entries = of(analysis).stream()
                .flatMap(entry -> entry.kind() == Kind.THEORY
                        ? Stream.concat(Stream.of(entry), entry.children().stream())
                        : Stream.of(entry))
                .map(Outline::span)
                .distinct();
        return Stream.concat(comments.stream(), entries)
                .filter(span -> lines.lineOf(span.end()) > lines.lineOf(span.start()))
                .sorted(Comparator.comparingInt(Span::start))
                .toList();
    }

    private static boolean opensLine(Lexeme lexeme, Analysis analysis) {
        int column = analysis.document().lines().columnOf(lexeme.start());
        return analysis.text()
                .subSequence(lexeme.start() - column + 1, lexeme.start())
                .chars()
                .allMatch(Character::isWhitespace);
    }
}
