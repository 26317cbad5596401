package org.tempi.ide.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.core.text.Phrases;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.OperationDeclaration;
import org.tempi.lang.tempi.OperationHead;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.tempi.TheoryMember;
import org.tempi.lang.tempi.TypeDeclaration;
import org.tempi.lang.tempi.VariableDeclaration;
import org.tempi.lang.text.Span;
import org.tempi.lang.theories.Theories;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.TermPrinter;
import org.tempi.rewriting.theory.Rule;

/** What is said of a sort, an operation or a variable: its declarations, its equations, and the comments above them. */
record TheoryHover(Analysis analysis, TheoryName name) {
    private static final int MOST_LINES = 12;

    static Optional<Hover> at(Analysis analysis, int offset) {
        return analysis
                .elementAt(new Span(offset, Math.min(offset + 1, analysis.text().length())))
                .stream()
                .flatMap(element -> TheoryName.in(element, analysis.theories()).stream())
                .filter(name ->
                        name.span().start() <= offset && offset < name.span().end())
                .findFirst()
                .map(name -> new TheoryHover(analysis, name).hover());
    }

    /** @param overloads the operations that the name may mean in a process; none for a sort */
    static Hover ofUsed(Analysis analysis, Span span, Declaration first, List<? extends Declaration> overloads) {
        List<? extends Declaration> meant = overloads.isEmpty() ? List.of(first) : overloads;
        TheoryHover inTheory = new TheoryHover(analysis, new TheoryName(span, first, meant, Optional.empty()));
        Hover hover = inTheory.hover();
        return new Hover(
                span,
                hover.code(),
                true,
                Stream.concat(hover.paragraphs().stream(), Stream.of(inTheory.origin(inTheory.block())))
                        .toList());
    }

    private TheoryDefinition block() {
        return Theories.blockOf(name.element());
    }

    private Hover hover() {
        List<String> lines = new ArrayList<>(name.declarations().stream()
                .map(TheoryHover::declared)
                .distinct()
                .toList());
        operation().ifPresent(operation -> lines.addAll(equationsOf(operation)));
        lines.addAll(constructors());
        List<String> paragraphs = new ArrayList<>();
        if (name.declarations().isEmpty()) {
            Operation operation = name.operation().orElseThrow();
            paragraphs.add(
                    operation.arity() == 0
                            ? "A constant, since no var declares it."
                            : "An operation with " + Phrases.count(operation.arity(), "argument") + ".");
        }
        name.declarations().stream()
                .limit(MOST_LINES)
                .map(TheoryHover::memberOf)
                .distinct()
                .flatMap(member -> Hover.commentAbove(member).stream())
                .forEach(paragraphs::add);
        name.declarations().stream()
                .map(Theories::blockOf)
                .distinct()
                .filter(home -> home != block())
                .limit(MOST_LINES)
                .forEach(home -> paragraphs.add(origin(home)));
        String code = lines.stream().limit(MOST_LINES).collect(Collectors.joining("\n"))
                + (lines.size() > MOST_LINES ? "\n// and " + (lines.size() - MOST_LINES) + " more" : "");
        return new Hover(name.span(), code, true, paragraphs);
    }

    private String origin(TheoryDefinition home) {
        Document document = Unit.of(home).document();
        return "From " + TermPrinter.spell(home.getName())
                + (document == analysis.document()
                        ? ""
                        : " in " + document.file().getFileName()) + ".";
    }

    private static TheoryMember memberOf(EObject element) {
        return EcoreUtil2.getContainerOfType(element, TheoryMember.class);
    }

    /** A declaration without the others that share its member. */
    private static String declared(Declaration declaration) {
        TheoryMember member = memberOf(declaration);
        String written = TheoryOutline.written(declaration);
        if (member instanceof VariableDeclaration variables) {
            return "var " + written
                    + (variables.getSort() == null ? "" : ": " + TheoryOutline.written(variables.getSort())) + ";";
        }
        if (member instanceof OperationDeclaration operations) {
            String attributes = operations.getAttributes().stream()
                    .map(TheoryOutline::written)
                    .collect(Collectors.joining(", "));
            return "op " + written + ": " + TheoryOutline.written(operations.getResult())
                    + (attributes.isEmpty() ? "" : " [" + attributes + "]") + ";";
        }
        return member instanceof TypeDeclaration type && declaration instanceof OperationHead
                ? "op " + written + ": " + TheoryOutline.written(type.getSort()) + " [ctor];"
                : TheoryOutline.written(member);
    }

    private Optional<Operation> operation() {
        return name.operation()
                .or(() -> analysis.theories().operationsOf(block()).entrySet().stream()
                        .filter(entry -> entry.getValue().contains(name.element()))
                        .map(Map.Entry::getKey)
                        .findFirst());
    }

    private List<String> equationsOf(Operation operation) {
        List<Rule> equations = analysis.theories().theoryOf(block()).equations().stream()
                .filter(rule -> rule.left() instanceof Application left && left.operation() == operation)
                .toList();
        // Those that are only counted need no text.
        return IntStream.range(0, equations.size())
                .mapToObj(i -> i >= MOST_LINES
                        ? ""
                        : TheoryOutline.written(analysis.theories()
                                .sourceOf(block(), equations.get(i))
                                .orElseThrow()))
                .toList();
    }

    /** Those of a sort and its subsorts that {@code op} declares. */
    private List<String> constructors() {
        Optional<Sort> sort = analysis.theories().sortsOf(block()).entrySet().stream()
                .filter(entry ->
                        !name.declarations().isEmpty() && entry.getValue().equals(name.declarations()))
                .map(Map.Entry::getKey)
                .findFirst();
        return analysis.theories().operationsOf(block()).entrySet().stream()
                .filter(entry -> sort.isPresent()
                        && entry.getKey().ranks().stream()
                                .anyMatch(rank ->
                                        rank.constructor() && rank.result().isWithin(sort.get())))
                .flatMap(entry -> entry.getValue().stream())
                .filter(head -> head.eContainer() instanceof OperationDeclaration)
                .map(TheoryHover::declared)
                .toList();
    }
}
