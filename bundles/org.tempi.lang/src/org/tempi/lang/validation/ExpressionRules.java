package org.tempi.lang.validation;

import java.math.BigInteger;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.data.DataForms;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.DataScopes;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.syntax.StrictParser;
import org.tempi.lang.tempi.Arithmetic;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Deadline;
import org.tempi.lang.tempi.Delay;
import org.tempi.lang.tempi.Expression;
import org.tempi.lang.tempi.FormulaDefinition;
import org.tempi.lang.tempi.FormulaReference;
import org.tempi.lang.tempi.Freshness;
import org.tempi.lang.tempi.Indexed;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.Match;
import org.tempi.lang.tempi.Minus;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.Numeral;
import org.tempi.lang.tempi.Output;
import org.tempi.lang.tempi.Postfix;
import org.tempi.lang.tempi.Quantifier;
import org.tempi.lang.tempi.TickPattern;
import org.tempi.lang.tempi.Timeout;
import org.tempi.lang.tempi.ValueArgument;

/** Tells numbers from conditions, and integers from real numbers and from names. */
public final class ExpressionRules {
    private static final int LONGEST_NUMERAL = 200;

    private final Unit unit;

    ExpressionRules(Unit unit) {
        this.unit = unit;
    }

    /** Whether an expression stands where the π-calculus takes a name or a numeral. */
    public static boolean standsForName(Expression expression) {
        EObject container = expression.eContainer();
        return Unit.of(expression).calculus().passesNames()
                && !Scopes.isReal(expression)
                && (container instanceof Output
                        || container instanceof Call
                        || container instanceof Match
                        || container instanceof Delay
                        || container instanceof FormulaReference
                        || container instanceof ValueArgument);
    }

    void check(EObject element) {
        if (element instanceof Postfix postfix) {
            checkLength(postfix, postfix.getOperators().size());
        }
        if (!(element instanceof Expression expression)) {
            return;
        }
        boolean isCondition = DataForms.isCondition(expression);
        if (isCondition != DataForms.wantsCondition(expression) && !isLeftToTypes(expression)) {
            unit.report(
                    expression,
                    Code.MISPLACED_FORM,
                    isCondition
                            ? "expected a number here, not a condition"
                            : "expected a condition here, such as n > 0, not a number");
        } else if (expression instanceof Freshness && !isInWhereClause(expression)) {
            unit.report(expression, Code.MISPLACED_FORM, "fresh(...) belongs in the where clause of a law");
        } else if (DataForms.hasValues(expression) && isInWhereClause(expression) && isData(expression)) {
            unit.report(expression, Code.MISPLACED_FORM, "a where clause compares integers, with + - * and % alone");
        } else if (expression instanceof Numeral numeral) {
            checkNumeral(numeral);
        } else if (expression instanceof Arithmetic arithmetic) {
            checkArithmetic(arithmetic);
        } else if (expression instanceof NameReference reference
                && unit.calculus().passesNames()
                && !standsForName(reference)
                && !Scopes.isReal(reference)
                && (reference.eContainer() instanceof Arithmetic
                        || reference.eContainer() instanceof Minus
                        || reference.eContainer() instanceof TickPattern
                        || reference.eContainer() instanceof Deadline
                        || reference.eContainer() instanceof Quantifier)
                && Scopes.value(reference).orElse(null) instanceof Binder binder
                && !(binder.eContainer() instanceof FormulaDefinition || binder.eContainer() instanceof Quantifier)) {
            unit.report(
                    reference,
                    Code.FORM_OUTSIDE_CALCULUS,
                    reference.getName() + " is a name, and the π-calculus computes only with constants");
        }
    }

    /** In CCS a condition is a value too, and a name or a call may be one. */
    private static boolean isLeftToTypes(Expression expression) {
        EObject container = expression.eContainer();
        boolean wantsNumber = container instanceof Arithmetic && !DataForms.isJoin(container)
                || container instanceof Minus
                || container instanceof Delay
                || container instanceof Timeout
                || container instanceof Indexed;
        return DataForms.hasValues(expression)
                && !wantsNumber
                && !isInWhereClause(expression)
                && !(expression instanceof Freshness
                        || expression instanceof Numeral
                        || expression instanceof Minus
                        || expression instanceof Arithmetic);
    }

    private static boolean isInWhereClause(Expression expression) {
        Law law = EcoreUtil2.getContainerOfType(expression, Law.class);
        return law != null && law.getCondition() != null && EcoreUtil.isAncestor(law.getCondition(), expression);
    }

    private static boolean isData(Expression expression) {
        return DataForms.describe(expression).isPresent()
                || !DataScopes.operators(expression).isEmpty()
                || expression instanceof Arithmetic chain
                        && chain.getOperators().contains("/")
                || expression instanceof Freshness fresh
                        && fresh.getChannel().getIndices().size() > 1;
    }

    private void checkNumeral(Numeral numeral) {
        if (numeral.getText().length() > LONGEST_NUMERAL) {
            unit.report(numeral, Code.OVERFLOW, "overflow: this number has more than " + LONGEST_NUMERAL + " digits");
        } else if (Scopes.isReal(numeral)) {
            return;
        } else if (numeral.getText().contains(".")) {
            unit.report(
                    numeral,
                    Code.MISPLACED_FORM,
                    numeral.getText() + " is not an integer; only automata have fractions");
        } else {
            boolean negative = numeral.eContainer() instanceof Minus;
            String written = (negative ? "-" : "") + numeral.getText();
            if (new BigInteger(written).bitLength() >= Integer.SIZE) {
                unit.report(
                        numeral,
                        Code.OVERFLOW,
                        "integer overflow: " + written
                                + (negative
                                        ? " is smaller than " + Integer.MIN_VALUE
                                        : " is larger than " + Integer.MAX_VALUE));
            }
        }
    }

    private void checkArithmetic(Arithmetic arithmetic) {
        checkLength(arithmetic, arithmetic.getOperators().size());
        if (!arithmetic.getOperators().contains("/") || Scopes.isReal(arithmetic)) {
            return;
        }
        if (unit.calculus().passesNames()) {
            unit.report(arithmetic, Code.MISPLACED_FORM, "in the π-calculus, integers have + - * and %, but no /");
        } else if (arithmetic.eContainer() instanceof ChannelName
                && arithmetic.getOperands().stream().allMatch(ExpressionRules::isUndeclared)) {
            unit.report(
                    arithmetic,
                    Code.MISPLACED_FORM,
                    "this is an index; to relabel a prefix, put it in brackets, as in (a)[b/a]");
        }
    }

    private static boolean isUndeclared(Expression operand) {
        return operand instanceof NameReference name && Scopes.value(name).isEmpty();
    }

    private void checkLength(EObject chain, int operators) {
        if (operators > StrictParser.DEEPEST_NESTING) {
            unit.report(
                    chain,
                    Code.TOO_DEEP,
                    String.format(
                            Locale.ROOT,
                            "this chain is longer than the limit of %,d operators",
                            StrictParser.DEEPEST_NESTING));
        }
    }
}
