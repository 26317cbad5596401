package org.tempi.ide.theories;

import java.util.Optional;
import java.util.function.Consumer;
import org.tempi.core.budget.Budget;
import org.tempi.ide.change.Fix;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.text.Span;
import org.tempi.lang.theories.Theories;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.theory.Rule;

/** The fixes that rewrite the term at the cursor: by each equation that applies, and to its normal form. */
public record EquationFixes(Analysis analysis, Budget budget) {

    /** Offers those of the innermost term that has any. */
    public void offer(Span selection, Consumer<Fix> offer) {
        for (Place place : Place.around(analysis, selection)) {
            if (!analysis.isSound(Theories.blockOf(place.element())) || offerAt(place, offer)) {
                return;
            }
        }
    }

    private boolean offerAt(Place place, Consumer<Fix> offer) {
        Rewrites rewrites = new Rewrites(place, budget);
        boolean any = false;
        for (Rule equation : place.theory().equations()) {
            budget.spend(1);
            Optional<Fix> fix = rewrites.by(equation)
                    .flatMap(result -> fix("Rewrite by " + Fix.shortened(equation.name()), place, result));
            fix.ifPresent(offer);
            any |= fix.isPresent();
        }
        Optional<Fix> reduced = rewrites.normalForm().flatMap(result -> fix("Reduce to normal form", place, result));
        reduced.ifPresent(offer);
        return any || reduced.isPresent();
    }

    private Optional<Fix> fix(String action, Place place, Term result) {
        budget.poll();
        return new Writing(analysis, place.member())
                .of(place.span(), result)
                .map(edit ->
                        Fix.of(action + ": " + Fix.shortened(edit.replacement().strip()), edit));
    }
}
