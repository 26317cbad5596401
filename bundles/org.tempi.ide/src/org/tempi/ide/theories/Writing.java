package org.tempi.ide.theories;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.TheoryCheck;
import org.tempi.lang.tempi.TheoryMember;
import org.tempi.lang.tempi.TheoryTerm;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Span;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Precedence;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.TermPrinter;

/**
 * Writes a term into a member of a theory, by trial. Its text may mean something else there, since a variable or a declaration can
 * hide a name, and it may not have a sort that the place takes.
 */
record Writing(Analysis analysis, TheoryMember member) {
    private static final int WIDTH = 4_000;

    /** The terms of a member, and whether its first {@code not} belongs to the claim. */
    private record Meaning(List<Optional<Term>> terms, boolean negated) {}

    /** The edit that puts a term in place of a span, with brackets only if it needs them. */
    Optional<Edit> of(Span span, Term term) {
        return TermPrinter.exact(term, WIDTH).flatMap(text -> {
            Edit bracketed = new Edit(span, spaced(span, "(" + text + ")"));
            int start = span.start() + bracketed.replacement().indexOf('(') + 1;
            return trial(bracketed)
                    .filter(edited -> edited.elementAt(new Span(start, start + text.length()))
                            .filter(TheoryTerm.class::isInstance)
                            .flatMap(element -> edited.theories().termOf((TheoryTerm) element))
                            .filter(read -> isSame(read, term))
                            .isPresent())
                    .map(edited -> {
                        Edit plain = new Edit(span, spaced(span, text));
                        boolean enough = Precedence.of(term) == Precedence.ATOM
                                || trial(plain).map(this::meaningIn).equals(Optional.of(meaningIn(edited)));
                        return enough ? plain : bracketed;
                    });
        });
    }

    private String spaced(Span span, String text) {
        String all = analysis.text();
        return (isWordPart(all.charAt(span.start() - 1)) ? " " : "")
                + text
                + (span.end() < all.length() && isWordPart(all.charAt(span.end())) ? " " : "");
    }

    private static boolean isWordPart(char character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }

    /** The file after an edit, unless that adds an error. */
    Optional<Analysis> trial(Edit edit) {
        return Optional.of(analysis.withText(Edit.apply(analysis.text(), List.of(edit))))
                .filter(edited -> errorsIn(edited) <= errorsIn(analysis));
    }

    private static long errorsIn(Analysis analysis) {
        return analysis.problems().stream().filter(Problem::isError).count();
    }

    private Meaning meaningIn(Analysis edited) {
        int start = Span.of(member).start();
        EObject again = edited.elementAt(new Span(start, start + 1)).orElseThrow();
        return new Meaning(
                again.eContents().stream()
                        .map(part -> part instanceof TheoryTerm term
                                ? edited.theories().termOf(term)
                                : Optional.<Term>empty())
                        .toList(),
                again instanceof TheoryCheck check && check.isNegated());
    }

    /** The edit may renumber the operations of an unsorted theory, so they are compared by name and kind. */
    private static boolean isSame(Term read, Term wanted) {
        if (wanted.is(Builtin.NEGATE) && wanted.arguments().get(0) instanceof Numeral numeral) {
            return read.equals(Numeral.of(numeral.value().negate()));
        }
        if (!(read instanceof Application one && wanted instanceof Application other)) {
            return read.equals(wanted);
        }
        boolean alike = one.operation().name().equals(other.operation().name())
                && one.operation().builtin().equals(other.operation().builtin())
                && one.operation().ranks().equals(other.operation().ranks())
                && one.arity() == other.arity();
        List<Term> unmatched = new ArrayList<>(one.arguments());
        for (int i = 0; alike && i < other.arity(); i++) {
            Term argument = other.argument(i);
            int match = IntStream.range(0, other.operation().isCommutative() ? unmatched.size() : 1)
                    .filter(index -> isSame(unmatched.get(index), argument))
                    .findFirst()
                    .orElse(-1);
            alike = match >= 0 && unmatched.remove(match) != null;
        }
        return alike;
    }
}
