package org.tempi.lang.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Constructor;
import org.tempi.lang.tempi.ConstructorPattern;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.Expression;
import org.tempi.lang.tempi.FormulaReference;
import org.tempi.lang.tempi.FunctionDefinition;
import org.tempi.lang.tempi.Input;
import org.tempi.lang.tempi.InputPattern;
import org.tempi.lang.tempi.Invocation;
import org.tempi.lang.tempi.ListPattern;
import org.tempi.lang.tempi.MessagePattern;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.Output;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TypeReference;
import org.tempi.lang.tempi.Wildcard;

/** Which declaration the name of a type, a function, a constructor or an operation means. A file's own go before those of theories. */
public final class DataScopes {
    public static final Set<String> BUILT_IN_TYPES = Set.of("Int", "Bool", "List");

    private DataScopes() {}

    public static boolean isTruthValue(String name) {
        return name.equals("true") || name.equals("false");
    }

    /** Nothing for one that is built in. */
    public static Optional<Declaration> type(TypeReference reference) {
        Unit unit = Unit.of(reference);
        return BUILT_IN_TYPES.contains(reference.getName())
                ? Optional.empty()
                : Optional.<Declaration>ofNullable(unit.types().get(reference.getName()))
                        .or(() -> Optional.ofNullable(unit.used().sorts().get(reference.getName())));
    }

    /** What an element applies, or is as a constant: a function, a constructor, or operations that types must tell apart. */
    public static List<? extends Declaration> operators(EObject element) {
        if (element instanceof Invocation call) {
            return operators(element, call.getName(), call.getArguments().size());
        }
        if (element instanceof ConstructorPattern pattern) {
            return operators(element, pattern.getName(), pattern.getPatterns().size());
        }
        if (element instanceof NameReference reference
                && !isChannelArgument(reference)
                && Scopes.value(reference).isEmpty()) {
            return operators(element, reference.getName(), 0);
        }
        return element instanceof Binder binder && isPattern(binder) ? constants(binder) : List.of();
    }

    private static List<? extends Declaration> operators(EObject place, String name, int arity) {
        Unit unit = Unit.of(place);
        if (unit.calculus().passesNames() || Scopes.isReal(place)) {
            return List.of();
        }
        return unit.operators().containsKey(name)
                ? List.of(unit.operators().get(name))
                : unit.used().operations(name, arity);
    }

    /** The constructors, and the constants of theories, that are spelled like a binder. */
    public static List<? extends Declaration> constants(Binder binder) {
        return operators(binder, binder.getName(), 0).stream()
                .filter(operator -> !(operator instanceof FunctionDefinition)
                        && !(operator instanceof Constructor constructor
                                && !constructor.getArguments().isEmpty()))
                .toList();
    }

    public static boolean isPattern(Binder binder) {
        return binder.eContainer() instanceof Input || binder.eContainer() instanceof InputPattern;
    }

    /** Whether a name in a pattern binds, and does not match a constant. */
    public static boolean binds(Binder binder) {
        return Unit.of(binder).calculus().passesNames()
                || !isTruthValue(binder.getName()) && constants(binder).isEmpty();
    }

    /** The patterns within an input or a pattern. */
    public static List<InputPattern> partsOf(EObject whole) {
        if (whole instanceof Input input) {
            return input.getPatterns();
        }
        return whole instanceof ConstructorPattern term
                ? term.getPatterns()
                : whole instanceof ListPattern list ? list.getPatterns() : List.of();
    }

    /** What some patterns bind, from left to right. */
    public static List<Binder> binders(List<InputPattern> patterns) {
        List<Binder> binders = new ArrayList<>();
        for (InputPattern pattern : patterns) {
            if (pattern instanceof Binder binder && binds(binder)) {
                binders.add(binder);
            }
            binders.addAll(binders(partsOf(pattern)));
        }
        return binders;
    }

    /** Whether an expression is given for a {@code channel} parameter. */
    public static boolean isChannelArgument(Expression expression) {
        List<Binder> parameters = List.of();
        List<Expression> arguments = List.of();
        if (expression.eContainer() instanceof Call call) {
            parameters = Scopes.parametersOf(call.getTarget());
            arguments = call.getArguments();
        } else if (expression.eContainer() instanceof FormulaReference reference) {
            parameters = Scopes.parametersOf(reference.getTarget());
            arguments = reference.getArguments();
        }
        int index = arguments.indexOf(expression);
        return index >= 0 && index < parameters.size() && parameters.get(index).isChannel();
    }

    /** The {@code channel} parameter that a name means where a channel belongs. */
    public static Optional<Binder> channelParameter(EObject place, String name) {
        return Scopes.parametersOf(EcoreUtil2.getContainerOfType(place, Statement.class)).stream()
                .filter(parameter ->
                        parameter.isChannel() && parameter.getName().equals(name))
                .findFirst();
    }

    /** Whether all indices of a channel are left open. */
    public static boolean isFamily(ChannelName channel) {
        return !channel.getIndices().isEmpty() && channel.getIndices().stream().allMatch(Wildcard.class::isInstance);
    }

    /** Whether an element is an input, an output or an action of a modality that has values. */
    public static boolean carries(EObject element) {
        return element instanceof Input input && !input.getPatterns().isEmpty()
                || element instanceof Output output && !output.getValues().isEmpty()
                || element instanceof MessagePattern pattern
                        && !pattern.getArguments().isEmpty();
    }
}
