package org.tempi.lang.validation;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.syntax.StrictParser;
import org.tempi.lang.tempi.And;
import org.tempi.lang.tempi.Arithmetic;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Conditional;
import org.tempi.lang.tempi.Deadline;
import org.tempi.lang.tempi.Delay;
import org.tempi.lang.tempi.Edge;
import org.tempi.lang.tempi.Expression;
import org.tempi.lang.tempi.FormulaDefinition;
import org.tempi.lang.tempi.FormulaReference;
import org.tempi.lang.tempi.Freshness;
import org.tempi.lang.tempi.Inequality;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.Match;
import org.tempi.lang.tempi.Minus;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.Not;
import org.tempi.lang.tempi.Numeral;
import org.tempi.lang.tempi.Or;
import org.tempi.lang.tempi.Output;
import org.tempi.lang.tempi.Postfix;
import org.tempi.lang.tempi.Quantifier;
import org.tempi.lang.tempi.TickPattern;
import org.tempi.lang.tempi.ValueArgument;

/** Tells numbers from conditions, and integers from real numbers and from names. */
public final class ExpressionRules {
    private static final int LONGEST_NUMERAL = 200;

    private final Unit unit;

    ExpressionRules(Unit unit) {
        this.unit = unit;
    }

    /** Whether an expression is the word {@code true} or {@code false}, where a condition is wanted. */
    public static boolean isTruthValue(Expression expression) {
        return expression instanceof NameReference reference
                && Set.of("true", "false").contains(reference.getName())
                && wantsCondition(reference);
    }

    private static boolean wantsCondition(Expression expression) {
        EObject container = expression.eContainer();
        return container instanceof Or
                || container instanceof And
                || container instanceof Not
                || container instanceof Conditional
                || container instanceof Check
                || container instanceof Law
                || container instanceof Edge;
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
        boolean isCondition = expression instanceof Or
                || expression instanceof And
                || expression instanceof Not
                || expression instanceof Inequality
                || expression instanceof Freshness
                || isTruthValue(expression);
        if (isCondition != wantsCondition(expression)) {
            unit.report(
                    expression,
                    Code.MISPLACED_FORM,
                    isCondition
                            ? "expected a number here, not a condition"
                            : "expected a condition here, such as n > 0, not a number");
        } else if (expression instanceof Freshness && EcoreUtil2.getContainerOfType(expression, Law.class) == null) {
            unit.report(expression, Code.MISPLACED_FORM, "fresh(...) belongs in the where clause of a law");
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
        if (arithmetic.getOperators().contains("/") && !Scopes.isReal(arithmetic)) {
            String hint = arithmetic.eContainer() instanceof ChannelName
                    ? "; to relabel a prefix, put it in brackets, as in (a)[b/a]"
                    : "";
            unit.report(arithmetic, Code.MISPLACED_FORM, "integers have + - * and %, but no /" + hint);
        }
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
