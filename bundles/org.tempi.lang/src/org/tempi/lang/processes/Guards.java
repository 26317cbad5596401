package org.tempi.lang.processes;

import java.util.List;
import java.util.Optional;
import org.tempi.core.result.ModelError;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** Which subterms count, as far as constants decide it. */
final class Guards {
    private Guards() {}

    /** The subterms that are part of the model, or nothing if that depends on parameters. */
    static Optional<List<Term>> reachedChildren(Term term) {
        if (!(term instanceof Term.If || term instanceof Term.Indexed)) {
            return Optional.of(term.children());
        }
        if (!term.expressions().stream().allMatch(Expr::isClosed)) {
            return Optional.empty();
        }
        if (term instanceof Term.If choice) {
            return Optional.of(
                    List.of(Valuation.EMPTY.holds(choice.condition()) ? choice.consequence() : choice.alternative()));
        }
        Term.Indexed indexed = (Term.Indexed) term;
        return Optional.of(
                Valuation.EMPTY.of(indexed.from()) <= Valuation.EMPTY.of(indexed.to()) ? term.children() : List.of());
    }

    /** The subterms of anything but a prefix or an interval that are surely active before the first tick. */
    static List<Term> activeChildren(Term term) {
        try {
            if (!(term instanceof Term.Delay || term instanceof Term.Timeout)) {
                return reachedChildren(term).orElse(List.of());
            }
            Expr ticks = term.expressions().get(0);
            if (!ticks.isClosed()) {
                return List.of();
            }
            boolean expired = Valuation.EMPTY.of(ticks) == 0;
            if (term instanceof Term.Timeout timeout) {
                return List.of(expired ? timeout.fallback() : timeout.body());
            }
            return expired ? term.children() : List.of();
        } catch (ModelError reportedElsewhere) {
            return List.of();
        }
    }
}
