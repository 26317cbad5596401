package org.tempi.lang.data;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tempi.lang.scoping.DataScopes;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.And;
import org.tempi.lang.tempi.Arithmetic;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.ChannelDeclarations;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Conditional;
import org.tempi.lang.tempi.DataType;
import org.tempi.lang.tempi.Edge;
import org.tempi.lang.tempi.Expression;
import org.tempi.lang.tempi.FamilyMember;
import org.tempi.lang.tempi.Freshness;
import org.tempi.lang.tempi.FunctionDefinition;
import org.tempi.lang.tempi.Inequality;
import org.tempi.lang.tempi.InputPattern;
import org.tempi.lang.tempi.Invocation;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.ListValue;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.Not;
import org.tempi.lang.tempi.Or;
import org.tempi.lang.tempi.Quantifier;
import org.tempi.lang.tempi.Selection;
import org.tempi.lang.tempi.TypeForm;
import org.tempi.lang.tempi.Use;

/** The forms that only data needs. */
public final class DataForms {
    private DataForms() {}

    /** What the element is, in words, if it is such a form. */
    public static Optional<String> describe(EObject element) {
        if (element instanceof DataType || element instanceof FunctionDefinition) {
            return Optional.of(element instanceof DataType ? "a type" : "a function");
        }
        if (element instanceof ChannelDeclarations || element instanceof Use) {
            return Optional.of(element instanceof Use ? "use" : "a declaration of channels");
        }
        if (element instanceof Binder binder && !(binder.eContainer() instanceof FunctionDefinition)) {
            return binder.isChannel()
                    ? Optional.of("a channel parameter")
                    : Optional.ofNullable(binder.getType()).map(type -> "the type of a parameter");
        }
        if (element instanceof Quantifier quantifier && quantifier.getType() != null) {
            return Optional.of("a quantifier over a type");
        }
        if (element instanceof InputPattern && !(element instanceof Binder)) {
            return Optional.of("a pattern");
        }
        if (element instanceof Invocation || element instanceof Selection) {
            return Optional.of(element instanceof Selection ? "if as a value" : "a call of a function");
        }
        if (element instanceof ListValue || isJoin(element)) {
            return Optional.of("a list");
        }
        return element instanceof FamilyMember ? Optional.of("an indexed channel") : Optional.empty();
    }

    public static boolean isJoin(EObject element) {
        return element instanceof Arithmetic chain && chain.getOperators().contains("++");
    }

    /** Whether an expression is a condition by its form. */
    public static boolean isCondition(Expression expression) {
        return expression instanceof Or
                || expression instanceof And
                || expression instanceof Not
                || expression instanceof Inequality
                || expression instanceof Freshness
                || isTruthValue(expression);
    }

    /** Whether an expression is the word {@code true} or {@code false}, and not some name that is spelled so. */
    public static boolean isTruthValue(Expression expression) {
        return expression instanceof NameReference reference
                && DataScopes.isTruthValue(reference.getName())
                && (wantsCondition(reference)
                        || hasValues(reference)
                                && Scopes.value(reference).isEmpty()
                                && !DataScopes.isChannelArgument(reference));
    }

    /** Whether there are other values at a place than numbers and names. */
    public static boolean hasValues(EObject place) {
        return !Unit.of(place).calculus().passesNames() && !Scopes.isReal(place);
    }

    public static boolean wantsCondition(Expression expression) {
        EObject container = expression.eContainer();
        return container instanceof Or
                || container instanceof And
                || container instanceof Not
                || container instanceof Conditional
                || container instanceof Selection choice && choice.getCondition() == expression
                || container instanceof Check
                || container instanceof Law
                || container instanceof Edge;
    }

    /** Whether an element has or makes a value that is no integer. Without any such, there is nothing to infer. */
    static boolean needsTypes(EObject element) {
        return describe(element).isPresent()
                || DataScopes.carries(element)
                || element instanceof TypeForm
                || element instanceof ChannelName channel
                        && channel.getIndices().size() > 1
                || element instanceof Expression expression && isCondition(expression) != wantsCondition(expression);
    }
}
