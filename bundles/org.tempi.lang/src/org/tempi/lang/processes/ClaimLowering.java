package org.tempi.lang.processes;

import java.util.List;
import java.util.function.Function;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.lowering.ExpressionLowering;
import org.tempi.lang.tempi.ActionVariable;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Comparison;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.ProcessTerm;
import org.tempi.lang.tempi.ProcessVariable;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TimeVariable;
import org.tempi.process.term.Action;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Expr;
import org.tempi.process.term.LawVariable;
import org.tempi.process.term.Term;

/** Lowers valid checks and laws on processes. */
final class ClaimLowering {
    private final NamedFormulas formulas;
    private final TermLowering terms;
    private final ExpressionLowering expressions;

    ClaimLowering(NamedFormulas formulas, TermLowering terms, ExpressionLowering expressions) {
        this.formulas = formulas;

        this.terms = terms;
        this.expressions = expressions;
    }

    Claim lower(Statement statement) {
        if (statement instanceof Law law) {

            Condition condition =
                    law.getCondition() == null ? Condition.TRUE : expressions.condition(law.getCondition());
            return new Claim.Law(
                    Obligation.labelOf(law),
                    variables(law, ProcessVariable.class, Term.ProcessVariable::new),
                    variables(law, ActionVariable.class, Action.Variable::new),
                    variables(law, TimeVariable.class, Expr.TimeVariable::new),
                    condition,
                    related(law.getLeft(), law.getComparison()));
        }
        Check check = (Check) statement;
        return check.getComparison() == null
                ? new Claim.Satisfies(terms.lower(check.getLeft()), formulas.lower(check.getFormula()))
                : related(check.getLeft(), check.getComparison());
    }

    private static <T extends LawVariable> List<T> variables(
            Law law, Class<? extends Declaration> kind, Function<String, T> named) {
        return law.getVariables().stream()
                .filter(kind::isInstance)
                .map(Declaration::getName)
                .map(named)
                .toList();
    }

    private Claim.Related related(ProcessTerm left, Comparison comparison) {
        Using using = new Using(comparison);
        return new Claim.Related(
                terms.lower(left), using.relation().orElseThrow(), terms.lower(comparison.getRight()), using.untimed());
    }
}
