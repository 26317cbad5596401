package org.tempi.lang.processes;

import java.util.List;
import java.util.Optional;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.result.ModelError;
import org.tempi.lang.lowering.Evaluation;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.result.Code;
import org.tempi.process.term.Action;
import org.tempi.process.term.Data;
import org.tempi.process.term.DataUse;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** Finds the faults of expressions whose value is known without running the model. The others are found when a check reaches them. */
final class ValueRules {
    private final Program program;
    private final Evaluation evaluation;
    private final Origins origins;

    ValueRules(Program program, Evaluation evaluation) {
        this.program = program;
        this.evaluation = evaluation;
        origins = evaluation.origins();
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
            if (certain && !program.calculus().passesNames() && DataUse.isIn(program, term)) {
                checkData(term);
            }
            Optional<List<Term>> reached = Guards.reachedChildren(term);
            reached.orElse(term.children()).forEach(child -> check(child, certain && reached.isPresent()));
        } catch (ModelError error) {
            origins.report(error);
        }
    }

    private void checkData(Term term) {
        try {
            evaluation.run(interpreter -> {
                Valuation none = interpreter.valuation();
                if (!(term instanceof Term.If)) {
                    term.expressions().forEach(expression -> evaluateKnownParts(expression, none));
                }
                if (term instanceof Term.Call call && call.arguments().stream().allMatch(Expr::isKnown)) {
                    program.definitionOf(call).arguments(call, none);
                } else if (term instanceof Term.Prefix prefix && prefix.action() instanceof Action.Output output) {
                    checkOutput(output, none);
                }
                return term;
            });
        } catch (ModelError error) {
            evaluation.report(error, origins.elementOf(term));
        } catch (LimitReached leftToTheChecks) {
            // A check has a budget that the user can raise.
        }
    }

    private void checkOutput(Action.Output output, Valuation none) {
        Data.Carriage carriage = program.data().channels().get(output.channel().name());
        for (int i = 0; carriage != null && i < carriage.types().size(); i++) {
            Expr sent = output.values().get(i);
            if (sent.isKnown()) {
                none.interpretation()
                        .require(
                                carriage.types().get(i),
                                none.value(sent),
                                sent,
                                none,
                                () -> "the channel " + output.channel().name());
            }
        }
    }

    /** A part that a condition may protect is left alone. */
    private static void evaluateKnownParts(Expr expression, Valuation none) {
        if (expression.isKnown()) {
            none.evaluated(expression);
        } else if (!(expression instanceof Expr.Choose || expression instanceof Expr.Test)) {
            expression.operands().forEach(operand -> evaluateKnownParts(operand, none));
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
