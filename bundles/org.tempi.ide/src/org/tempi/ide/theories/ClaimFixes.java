package org.tempi.ide.theories;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tempi.core.budget.Budget;
import org.tempi.ide.change.Fix;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.claim.Question;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.Infix;
import org.tempi.lang.tempi.TheoryCheck;
import org.tempi.lang.tempi.TheoryLaw;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.rewriting.reduce.Reducer;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.theory.TheoryClaim;

/** The fixes for a claim in a theory that fails. */
public record ClaimFixes(Analysis analysis, Obligation obligation, Budget budget) {

    /** For one that is not negated. */
    public void offer(Consumer<Fix> offer) {
        Span span = Span.of(obligation.statement());
        List<Lexeme> tokens = Scanner.tokens(span.in(analysis.text()));
        if (obligation.statement() instanceof TheoryLaw law) {
            String keyword = law.isRefuted() ? "law" : "refute";
            offer.accept(Fix.of(
                    "Change to " + keyword,
                    new Edit(new Span(span.start(), span.start() + tokens.get(0).end()), keyword)));
        } else if (obligation.statement() instanceof TheoryCheck check) {
            int start =
                    span.start() + tokens.get(check.getLabel() == null ? 1 : 3).start();
            String not = Character.isLetter(analysis.text().charAt(start - 1)) ? " not " : "not ";
            Span claim = new Span(start, Span.of(check.getLeft()).end());
            offer.accept(Fix.of(
                    "Add not",
                    needsBrackets(check, start)
                            ? new Edit(claim, not + "(" + claim.in(analysis.text()) + ")")
                            : Edit.insert(start, not)));
            if (obligation.question() instanceof Question.OfTheory asked
                    && asked.claim() instanceof TheoryClaim.Equal equal) {
                expect(new Reducer(asked.theory(), budget).normalise(equal.left()), check)
                        .ifPresent(offer);
            }
        }
    }

    /** Without them, {@code not a or b} would be warned of. */
    private static boolean needsBrackets(TheoryCheck check, int start) {
        return check.getRight() == null
                && check.getLeft() instanceof Infix chain
                && Span.of(chain).start() == start
                && List.of("and", "or", "implies").contains(chain.getOperators().get(0));
    }

    private Optional<Fix> expect(Term value, TheoryCheck check) {
        List<Place> places = Place.around(analysis, Span.of(check.getRight()));
        return places.stream()
                .filter(place -> place.element() == check.getRight())
                .findFirst()
                .flatMap(place -> new Writing(analysis, check).of(place.span(), value))
                .map(edit -> Fix.of(
                        "Expect what the left side reduces to: "
                                + Fix.shortened(edit.replacement().strip()),
                        edit));
    }
}
