package org.tempi.lang.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.tempi.ActionVariable;
import org.tempi.lang.tempi.Argument;
import org.tempi.lang.tempi.Automaton;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.DelayEvent;
import org.tempi.lang.tempi.Edge;
import org.tempi.lang.tempi.FixedPoint;
import org.tempi.lang.tempi.FormulaDeclaration;
import org.tempi.lang.tempi.FormulaDefinition;
import org.tempi.lang.tempi.FunctionDefinition;
import org.tempi.lang.tempi.Indexed;
import org.tempi.lang.tempi.Input;
import org.tempi.lang.tempi.InputEvent;
import org.tempi.lang.tempi.InputPattern;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.MessagePattern;
import org.tempi.lang.tempi.Modality;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.New;
import org.tempi.lang.tempi.NewArgument;
import org.tempi.lang.tempi.Prefix;
import org.tempi.lang.tempi.ProcessDeclaration;
import org.tempi.lang.tempi.ProcessTerm;
import org.tempi.lang.tempi.Quantifier;
import org.tempi.lang.tempi.Rec;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.ValueDeclaration;

/** Which declaration a name means at a place in a model. */
public final class Scopes {
    private Scopes() {}

    /** What a container declares for one of its children. */
    public static List<? extends Declaration> declaredBy(EObject container, EObject child) {
        if (container instanceof Prefix prefix
                && child == prefix.getBody()
                && prefix.getAction() instanceof Input input) {
            return DataScopes.binders(input.getPatterns());
        }
        if (child instanceof InputPattern && !(child instanceof Binder)) {
            List<InputPattern> patterns = DataScopes.partsOf(container);
            return DataScopes.binders(patterns.subList(0, patterns.indexOf(child)));
        }
        if (container instanceof FunctionDefinition function) {
            return child == function.getBody() ? function.getParameters() : List.of();
        }
        if (container instanceof New scope) {
            return scope.getNames();
        }
        if (container instanceof Rec rec) {
            return List.of(rec.getVariable());
        }
        if (container instanceof Indexed indexed && child == indexed.getBody()) {
            return List.of(indexed.getVariable());
        }
        if (container instanceof Definition definition) {
            return child instanceof Binder ? List.of() : definition.getParameters();
        }
        if (container instanceof Law law) {
            return law.getVariables();
        }
        if (container instanceof FormulaDefinition definition) {
            return child instanceof Binder ? List.of() : definition.getParameters();
        }
        if (container instanceof Quantifier quantifier && child == quantifier.getBody()) {
            return List.of(quantifier.getVariable());
        }
        if (container instanceof FixedPoint fixedPoint) {
            return List.of(fixedPoint.getVariable());
        }
        if (container instanceof Modality modality && child == modality.getBody()) {
            return modality.getActions().getPatterns().get(0) instanceof MessagePattern pattern
                    ? newNames(pattern.getArguments())
                    : List.of();
        }
        if (container instanceof MessagePattern pattern && child instanceof Argument) {
            return newNames(
                    pattern.getArguments().subList(0, pattern.getArguments().indexOf(child)));
        }
        return container instanceof Automaton automaton ? variablesOf(automaton) : List.of();
    }

    private static List<Binder> newNames(List<Argument> arguments) {
        return arguments.isEmpty()
                ? List.of()
                : arguments.stream()
                        .filter(NewArgument.class::isInstance)
                        .map(argument -> ((NewArgument) argument).getVariable())
                        .toList();
    }

    /** The parameters of an automaton, then what its edges bind. Binders of one name are one variable, declared by the first. */
    private static List<Binder> variablesOf(Automaton automaton) {
        List<Binder> binders = new ArrayList<>(automaton.getParameters());
        automaton.getEdges().forEach(edge -> binderOf(edge).ifPresent(binders::add));
        return binders;
    }

    public static Optional<Binder> binderOf(Edge edge) {
        return Optional.ofNullable(
                edge.getEvent() instanceof DelayEvent delay
                        ? delay.getVariable()
                        : edge.getEvent() instanceof InputEvent input ? input.getVariable() : null);
    }

    /** The declarations of some type around a place, innermost first. Top-level ones are not among them. */
    public static <T extends Declaration> Stream<T> enclosing(EObject place, Class<T> type) {
        return Stream.iterate(place, child -> child.eContainer() != null, EObject::eContainer)
                .flatMap(child -> declaredBy(child.eContainer(), child).stream())
                .filter(type::isInstance)
                .map(type::cast);
    }

    private static <T extends Declaration> Optional<T> enclosing(EObject place, Class<T> type, String name) {
        for (EObject child = place; child.eContainer() != null; child = child.eContainer()) {
            for (Declaration declaration : declaredBy(child.eContainer(), child)) {
                if (declaration.getName().equals(name) && type.isInstance(declaration)) {
                    return Optional.of(type.cast(declaration));
                }
            }
        }
        return Optional.empty();
    }

    public static Optional<ProcessDeclaration> process(EObject place, String name) {
        return enclosing(place, ProcessDeclaration.class, name)
                .or(() -> Optional.ofNullable(Unit.of(place).processes().get(name)));
    }

    public static Optional<FormulaDeclaration> formula(EObject place, String name) {
        return enclosing(place, FormulaDeclaration.class, name)
                .or(() -> Optional.ofNullable(Unit.of(place).formulas().get(name)));
    }

    /** The parameters of a definition, a function, a named formula or an automaton. Nothing else has any. */
    public static List<Binder> parametersOf(EObject declaration) {
        if (declaration instanceof Definition definition) {
            return definition.getParameters();
        }
        if (declaration instanceof FormulaDefinition formula) {
            return formula.getParameters();
        }
        if (declaration instanceof FunctionDefinition function) {
            return function.getParameters();
        }
        return declaration instanceof Automaton automaton ? automaton.getParameters() : List.of();
    }

    /** A name as a value. In the π-calculus, one without a declaration is a free name. */
    public static Optional<ValueDeclaration> value(EObject place, String name) {
        return enclosing(place, ValueDeclaration.class, name)
                .or(() -> Optional.ofNullable(Unit.of(place).constants().get(name)));
    }

    public static Optional<ValueDeclaration> value(NameReference reference) {
        return DataScopes.isChannelArgument(reference)
                ? DataScopes.channelParameter(reference, reference.getName()).map(ValueDeclaration.class::cast)
                : value(reference, reference.getName());
    }

    /** A name as a channel. In CCS, channels and values do not share their names. */
    public static Optional<ValueDeclaration> channel(ChannelName channel) {
        boolean passesNames = Unit.of(channel).calculus().passesNames();
        return value(channel, channel.getName())
                .filter(declaration -> passesNames
                        || declaration instanceof ActionVariable
                                && channel.getIndices().isEmpty())
                .or(() -> DataScopes.channelParameter(channel, channel.getName()));
    }

    /** Whether a check compares automata, so that its undeclared names are parameters. */
    public static boolean comparesAutomata(Check check) {
        return check.getComparison() != null
                && (isAutomaton(check.getLeft())
                        || isAutomaton(check.getComparison().getRight()));
    }

    public static boolean isAutomaton(ProcessTerm term) {
        return term instanceof Call call && call.getTarget() instanceof Automaton;
    }

    /** Whether the numbers at a place are real, not integers. */
    public static boolean isReal(EObject place) {
        Statement statement = EcoreUtil2.getContainerOfType(place, Statement.class);
        return statement instanceof Automaton || statement instanceof Check check && comparesAutomata(check);
    }
}
