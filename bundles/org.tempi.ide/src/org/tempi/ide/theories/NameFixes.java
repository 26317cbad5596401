package org.tempi.ide.theories;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.ide.change.Fix;
import org.tempi.ide.change.Insertions;
import org.tempi.ide.sketch.TheoryEditing;
import org.tempi.lang.result.Code;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.Application;
import org.tempi.lang.tempi.OperationAttribute;
import org.tempi.lang.tempi.SortReference;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TheoryBase;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.tempi.TheoryMember;
import org.tempi.lang.tempi.TheoryRule;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Lines;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.lang.theories.Theories;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.TermPrinter;
import org.tempi.rewriting.term.Variable;

/** The fixes for a name that a theory does not know. */
public record NameFixes(Analysis analysis, EObject undefined) {
    /** Each is tried out. */
    private static final int MOST_SORTS = 6;

    private TheoryDefinition block() {
        return Theories.blockOf(undefined);
    }

    private Theories theories() {
        return analysis.theories();
    }

    /** What could stand in its place, as it would be written. */
    public Stream<String> knownNames() {
        Stream<String> names;
        if (undefined instanceof Application application) {
            int arity = application.getArguments().size();
            names = theories().operationsOf(block()).keySet().stream()
                    .filter(operation -> operation.arity() == arity)
                    .map(Operation::name);
            if (arity == 0) {
                Stream<String> variables =
                        theories().variablesOf(block()).keySet().stream().map(Variable::name);
                names = Stream.of(variables, names, Stream.of("true", "false")).flatMap(some -> some);
            }
        } else if (undefined instanceof SortReference) {
            names = theories().sortsOf(block()).keySet().stream().map(Sort::name);
        } else if (undefined instanceof TheoryBase) {
            names = analysis.unit().theories().keySet().stream().filter(name -> !name.equals(block().getName()));
        } else {
            names = Stream.empty();
        }
        return names.map(TermPrinter::spell);
    }

    public List<Fix> declarations() {
        if (undefined instanceof SortReference sort) {
            String name = TermPrinter.spell(sort.getName());
            return List.of(Fix.of("Declare the sort " + name, insertion("sort " + name + ";")));
        }
        if (!(undefined instanceof Application application) || application.eContainer() instanceof OperationAttribute) {
            return List.of();
        }
        String name = TermPrinter.spell(application.getName());
        List<Fix> fixes = new ArrayList<>();
        if (application.getArguments().isEmpty()) {
            List<String> sorts = sortsFor(application);
            fixes.addAll(tried("variable", "var", name, sorts));
            fixes.addAll(tried("constant", "op", name, sorts));
        } else {
            argumentSorts(application)
                    .ifPresent(arguments ->
                            fixes.addAll(tried("operation", "op", name + arguments, sortsFor(application))));
        }
        return fixes;
    }

    private Optional<String> argumentSorts(Application call) {
        Signature signature = theories().theoryOf(block()).signature();
        List<String> sorts = call.getArguments().stream()
                .flatMap(argument -> theories().termOf(argument).stream())
                .map(argument -> TermPrinter.spell(
                        widened(signature.sortOf(argument), argument).name()))
                .toList();
        return Optional.of("(" + String.join(", ", sorts) + ")")
                .filter(all -> sorts.size() == call.getArguments().size());
    }

    /** An operation that is used on {@code 0} is hardly meant for zero alone. */
    private Sort widened(Sort sort, Term argument) {
        return argument instanceof Variable || argument instanceof Numeral
                ? sort
                : theories().sortsOf(block()).keySet().stream()
                        .filter(other -> other.isGreatest() && sort.isWithin(other))
                        .findFirst()
                        .orElse(sort);
    }

    /** That of a base's variable of this name, which is not inherited; or else the greatest of those that the place takes. */
    private List<String> sortsFor(Application name) {
        List<String> inherited = theories().basesOf(block()).stream()
                .flatMap(base -> theories().variablesOf(base).keySet().stream())
                .filter(variable -> variable.name().equals(name.getName()))
                .map(variable -> variable.sort().name())
                .toList();
        Set<String> expected =
                TheoryEditing.sortsExpectedAt(analysis, Span.of(name).start());
        List<Sort> fitting = theories().sortsOf(block()).keySet().stream()
                .filter(sort -> expected.isEmpty() || expected.contains(sort.name()))
                .collect(Collectors.toCollection(ArrayList::new));
        // The theory's own sorts are the likeliest, and come last.
        Collections.reverse(fitting);
        Stream<String> greatest = fitting.stream()
                .filter(sort -> fitting.stream().noneMatch(other -> other != sort && sort.isWithin(other)))
                .map(Sort::name);
        return Stream.concat(inherited.stream(), greatest)
                .distinct()
                .limit(MOST_SORTS)
                .toList();
    }

    /** Whether a fix leaves no error in what it changes, except for further names that are not defined. */
    public boolean mends(Fix fix) {
        TheoryMember member = EcoreUtil2.getContainerOfType(undefined, TheoryMember.class);
        Span span = Span.of(member == null ? undefined : member);
        Edit edit = fix.edits().get(0);
        Span changed = new Span(
                Math.min(span.start(), edit.span().start()),
                span.end() + edit.replacement().length() - edit.span().length());
        return analysis.withText(Edit.apply(analysis.text(), fix.edits())).ownProblems().stream()
                .filter(problem -> problem.isError() && problem.code() != Code.UNDEFINED_NAME)
                .noneMatch(problem -> changed.covers(problem.location().span()));
    }

    private List<Fix> tried(String kind, String keyword, String head, List<String> sorts) {
        return sorts.stream()
                .map(sort -> head + ": " + TermPrinter.spell(sort))
                .map(declared ->
                        Fix.of("Declare the " + kind + " " + declared, insertion(keyword + " " + declared + ";")))
                .filter(this::mends)
                .toList();
    }

    /** After the last declaration before the member, or else at the start of the theory. */
    private Edit insertion(String declaration) {
        TheoryMember member = EcoreUtil2.getContainerOfType(undefined, TheoryMember.class);
        int anchor = block().getMembers().stream()
                .takeWhile(other -> other != member)
                .filter(other -> !(other instanceof TheoryRule || other instanceof Statement))
                .reduce((first, last) -> last)
                .map(last -> Span.of(last).end())
                .orElseGet(this::afterBrace);
        Lines lines = analysis.document().lines();
        int line = lines.lineOf(Span.of(member).start());
        if (lines.lineOf(anchor) == line) {
            return Edit.insert(anchor, " " + declaration);
        }
        String start =
                analysis.text().substring(lines.startOf(line), Span.of(member).start());
        String margin = start.substring(0, start.length() - start.stripLeading().length());
        return Insertions.lineAfter(analysis, anchor, margin + declaration);
    }

    private int afterBrace() {
        Span span = Span.of(block());
        return span.start()
                + Scanner.tokens(span.in(analysis.text())).stream()
                        .filter(token -> token.is("{"))
                        .findFirst()
                        .orElseThrow()
                        .end();
    }
}
