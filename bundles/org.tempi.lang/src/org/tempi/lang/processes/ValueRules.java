package org.tempi.lang.processes;

import java.util.List;
import java.util.Optional;
import org.tempi.core.result.ModelError;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.result.Code;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** Finds the faults of expressions whose value is known without running the model. The others are found when a check reaches them. */
final class ValueRules {
    private final Origins origins;

    ValueRules(Origins origins) {
        this.origins = origins;
    }

    void check(Term term) {
        check(term, true);
    }

    /** @param certain whether the term is part of the model for all values of the parameters */
    private void check(Term term, boolean certain) {
        try {
            for (Expr expression : term instanceof Term.If ? List.<Expr>of() : term.expressions()) {
                // A guard may protect an expression from the very values of the constants that break it.
                if (certain || !expression.mentionsConstant()) {
                    evaluate(term, expression);
                }
            }
            if (term instanceof Term.Interval interval
                    && term.expressions().stream()
                            .allMatch(bound -> bound.isClosed() && (certain || !bound.mentionsConstant()))) {
                Valuation.EMPTY.least(interval);
            }
            if (term instanceof Term.Relabel relabel
                    && term.expressions().stream().allMatch(Expr::isClosed)) {
                Valuation.EMPTY.of(relabel);
            }
            Optional<List<Term>> reached = Guards.reachedChildren(term);
            reached.orElse(term.children()).forEach(child -> check(child, certain && reached.isPresent()));
        } catch (ModelError error) {
            origins.report(error);
        }
    }

    private void evaluate(Term term, Expr expression) {
        if (!expression.isClosed()) {
            if (expression instanceof Expr.Binary binary) {
                List.of(binary.left(), binary.right()).forEach(operand -> evaluate(Term.NIL, operand));
            }
        } else if (term instanceof Term.Delay || term instanceof Term.Timeout || term instanceof Term.Interval) {
            Valuation.EMPTY.duration(expression);
        } else if (Valuation.EMPTY.of(expression) < 0
                && term != Term.NIL
                && origins.unitOf(expression).calculus().passesNames()) {
            origins.report(
                    expression,
                    Code.NEGATIVE_DELAY,
                    "the π-calculus has no negative numerals, since any of them could become a delay");
        }
    }
}
