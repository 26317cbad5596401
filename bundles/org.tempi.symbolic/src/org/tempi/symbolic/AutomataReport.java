package org.tempi.symbolic;

import com.microsoft.z3.BoolExpr;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Limited;
import org.tempi.core.result.Sides;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;

/** Decides a claim about automata and words the verdict. */
final class AutomataReport {
    /** If a condition changes more often than this, it may never settle, and a refutation is not kept waiting for it. */
    private static final int PATIENCE = 12;

    private final AutomataClaim claim;
    private final Z3 z3;
    private final Budget budget;
    private final GreatestFixedPoint conditions;
    private final BoolExpr claimed;
    private final Sides sides;

    private AutomataReport(AutomataClaim claim, Z3 z3, Budget budget) {
        this.claim = claim;
        this.z3 = z3;
        this.budget = budget;
        conditions = new GreatestFixedPoint(
                new Side(claim.left(), "left.", z3), new Side(claim.right(), "right.", z3), z3, budget);
        claimed = z3.formula(claim.condition());
        sides = Sides.named(
                Optional.of(conditions.side(true).name()),
                Optional.of(conditions.side(false).name()));
    }

    static Verdict of(AutomataClaim claim, Budget budget) {
        return Z3.session(budget, z3 -> new AutomataReport(claim, z3, budget).verdict());
    }

    static Map<Constraint, Boolean> unsatisfiable(List<Constraint> constraints, Limits limits) {
        Budget budget = new Budget(limits, Monitor.NONE);
        return Z3.session(budget, z3 -> {
            // Loading Z3 is not to count.
            budget.renew();
            return constraints.stream()
                    .distinct()
                    .collect(Collectors.toMap(
                            constraint -> constraint, constraint -> !z3.isSatisfiable(z3.formula(constraint))));
        });
    }

    private Verdict verdict() {
        for (int patience = PATIENCE; !settle(patience); patience += PATIENCE) {
            if (!z3.implies(claimed, conditions.condition())) {
                return refuted();
            }
        }
        BoolExpr weakest = conditions.condition();
        Verdict verdict;
        if (!z3.implies(claimed, weakest)) {
            verdict = refuted();
        } else {
            Optional<Map<String, Rational>> missed = claim.weakest()
                    ? z3.plainSolution(z3.and(weakest, z3.not(claimed)), claim.parameters())
                    : Optional.empty();
            verdict = missed.map(values -> Verdict.of(
                            Status.FAILS,
                            values.isEmpty()
                                    ? statement("") + ", but the condition is false"
                                    : "the condition leaves out " + spell(values) + ", where " + statement("")))
                    .orElse(Verdict.of(
                            Status.HOLDS,
                            statement("")
                                    + (claim.weakest()
                                            ? " exactly under the condition"
                                            : !claim.condition().equals(Constraint.TRUE)
                                                    ? " under the condition"
                                                    : claim.parameters().isEmpty() ? "" : " for all values")));
        }
        budget.renew();
        return Limited.optional(() -> Optional.of(new ConditionPrinter(claim.parameters())
                        .print(Simplifier.simplify(z3, weakest, claim.parameters()))))
                .map(verdict::withCondition)
                .orElse(verdict);
    }

    private boolean settle(int patience) {
        try {
            return conditions.settle(patience);
        } catch (LimitReached limit) {
            throw new LimitReached(limit.kind(), "the condition did not settle: " + limit.getMessage());
        }
    }

    private String statement(String not) {
        return sides.both() + " are " + not + "timed bisimilar";
    }

    private Verdict refuted() {
        Map<String, Rational> values = z3.plainSolution(
                        z3.and(claimed, z3.not(conditions.condition())), claim.parameters())
                .orElseThrow();
        String where = values.isEmpty()
                ? ""
                : claim.condition().equals(Constraint.TRUE)
                        ? "for " + spell(values) + ", "
                        : "the condition admits " + spell(values) + ", where ";
        Verdict verdict = Verdict.of(Status.FAILS, where + statement("not "));
        budget.renew();
        return Limited.optional(() -> Optional.of(new TimedRun(conditions, values, sides, z3)))
                .map(run -> verdict.withMessage(verdict.message() + ": " + run.summary())
                        .withPlay(run.moves()))
                .orElse(verdict);
    }

    private static String spell(Map<String, Rational> values) {
        return values.entrySet().stream()
                .map(value -> value.getKey() + " = " + value.getValue())
                .collect(Collectors.joining(", "));
    }
}
