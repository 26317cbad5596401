package org.tempi.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.core.text.Phrases;
import org.tempi.lang.data.DataForms;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.DataScopes;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.ActionVariable;
import org.tempi.lang.tempi.Automaton;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Constant;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.Delay;
import org.tempi.lang.tempi.Expression;
import org.tempi.lang.tempi.FormulaDefinition;
import org.tempi.lang.tempi.FormulaReference;
import org.tempi.lang.tempi.Freshness;
import org.tempi.lang.tempi.Indexed;
import org.tempi.lang.tempi.Input;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.New;
import org.tempi.lang.tempi.Output;
import org.tempi.lang.tempi.Prefix;
import org.tempi.lang.tempi.ProcessVariable;
import org.tempi.lang.tempi.Quantifier;
import org.tempi.lang.tempi.Restriction;
import org.tempi.lang.tempi.SetPattern;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.TimeVariable;
import org.tempi.lang.tempi.ValueDeclaration;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.process.term.Calculus;

/** Checks that names are declared, declared once, and used as what they are. */
final class NameRules {
    private static final String NIL = "nil";

    private final Unit unit;
    private final Consumer<EObject> unresolved;
    private Optional<Boolean> sendsOnNil = Optional.empty();

    /** @param unresolved hears of each undefined name, also of those that an earlier error explains */
    NameRules(Unit unit, Consumer<EObject> unresolved) {
        this.unit = unit;
        this.unresolved = unresolved;
    }

    void check(EObject element) {
        if (element instanceof Call call) {
            checkCall(call, TempiPackage.Literals.CALL__TARGET, "process", call.getArguments());
        } else if (element instanceof Restriction restriction
                && restriction.getChannels() == null
                && restriction.getSet().eIsProxy()) {
            undefined(restriction, TempiPackage.Literals.RESTRICTION__SET, "set");
        } else if (element instanceof SetPattern pattern && pattern.getSet().eIsProxy()) {
            undefined(pattern, TempiPackage.Literals.SET_PATTERN__SET, "set");
        } else if (element instanceof FormulaReference reference) {
            checkCall(
                    reference,
                    TempiPackage.Literals.FORMULA_REFERENCE__TARGET,
                    "formula or fixed-point variable",
                    reference.getArguments());
        } else if (element instanceof Freshness freshness && !(freshness.getProcess() instanceof ProcessVariable)) {
            undefined(freshness, TempiPackage.Literals.FRESHNESS__PROCESS, "process variable");
        } else if (element instanceof NameReference reference) {
            checkValue(reference);
        } else if (element instanceof ChannelName channel) {
            Scopes.channel(channel).ifPresent(declaration -> checkChannel(channel, declaration));
            checkNotParameter(channel);
            checkNotNil(channel);
        }
        checkDistinct(
                element instanceof Input input
                        ? DataScopes.binders(input.getPatterns())
                        : element instanceof New scope
                                ? scope.getNames()
                                : element instanceof Law law ? law.getVariables() : Scopes.parametersOf(element));
    }

    private void checkDistinct(List<? extends Declaration> declarations) {
        Set<String> seen = new HashSet<>();
        for (Declaration declaration : declarations) {
            if (!seen.add(declaration.getName())) {
                unit.report(
                        declaration, Code.DUPLICATE_NAME, declaration.getName() + " is declared twice in this list");
            }
        }
    }

    private void checkCall(EObject call, EReference link, String kind, List<Expression> arguments) {
        Declaration target = (Declaration) call.eGet(link);
        if (target.eIsProxy()) {
            undefined(call, link, kind);
            return;
        }
        int expected = Scopes.parametersOf(target).size();
        if (arguments.size() != expected) {
            unit.report(
                    call,
                    Code.WRONG_ARGUMENT_COUNT,
                    target.getName() + " takes " + Phrases.count(expected, "argument") + ", but is given "
                            + arguments.size());
        }
    }

    private void checkValue(NameReference reference) {
        Optional<ValueDeclaration> declaration = Scopes.value(reference);
        if (declaration.isEmpty()
                && !DataForms.isTruthValue(reference)
                && DataScopes.operators(reference).isEmpty()
                && !DataScopes.isChannelArgument(reference)
                && !mayBeFree(reference)) {
            undefined(
                    reference,
                    TempiPackage.Literals.NAME_REFERENCE__NAME,
                    EcoreUtil2.getContainerOfType(reference, Automaton.class) != null
                            ? "variable"
                            : "constant or parameter");
        } else if (declaration.orElse(null) instanceof ActionVariable) {
            unit.report(reference, Code.MISPLACED_FORM, reference.getName() + " is an action, not a value");
        } else if (reference.eContainer() instanceof Delay
                && unit.calculus() == Calculus.TIMED_PI
                && declaration.map(binder -> binder.eContainer() instanceof New).orElse(true)) {
            String why = declaration.isEmpty()
                    ? " is a free name, not a number, so this process is inoperable unless an input binds it"
                    : " is a private name, not a number, so this process is inoperable";
            unit.report(reference, Code.FREE_DELAY, reference.getName() + why);
        }
    }

    /** A free name of the π-calculus, or a parameter of a check on automata. */
    private boolean mayBeFree(NameReference reference) {
        Statement statement = EcoreUtil2.getContainerOfType(reference, Statement.class);
        if (statement instanceof Check check && Scopes.comparesAutomata(check)) {
            return Stream.of(check.getLeft(), check.getComparison().getRight())
                    .flatMap(side -> EcoreUtil2.getAllContentsOfType(side, NameReference.class).stream())
                    .anyMatch(argument -> argument.getName().equals(reference.getName()));
        }
        boolean lowerCase = Scanner.scan(reference.getName()).get(0).kind() == Lexeme.Kind.LOWER_NAME;
        return lowerCase && (ExpressionRules.standsForName(reference) || !unit.isCalculusKnown());
    }

    private void checkChannel(ChannelName channel, ValueDeclaration declaration) {
        if (declaration instanceof Constant || declaration instanceof TimeVariable) {
            unit.report(
                    channel,
                    Code.NUMERAL_AS_CHANNEL,
                    channel.getName() + " is a number, and a numeral cannot be a channel");
        } else if (declaration instanceof ActionVariable
                && !(channel.eContainer() instanceof Input input && !input.isCarrying())) {
            unit.report(
                    channel,
                    Code.MISPLACED_FORM,
                    channel.getName() + " stands for a whole action, so it can only be a prefix, as in "
                            + channel.getName() + ".P");
        }
    }

    private void checkNotParameter(ChannelName channel) {
        boolean indexedByItself = !channel.getIndices().isEmpty()
                && EcoreUtil2.getAllContentsOfType(channel, NameReference.class).stream()
                        .anyMatch(index -> index.getName().equals(channel.getName()));
        if (!unit.calculus().passesNames()
                && !indexedByItself
                && Scopes.value(channel, channel.getName()).orElse(null) instanceof Binder binder
                && !binder.isChannel()
                && (isParameter(binder)
                        || binder.eContainer() instanceof Indexed
                        || binder.eContainer() instanceof Quantifier)) {
            unit.report(
                    channel,
                    TempiPackage.Literals.CHANNEL_NAME__NAME,
                    Code.PARAMETER_AS_CHANNEL,
                    "this is a channel spelled " + channel.getName() + ", the same for every value of the "
                            + (isParameter(binder) ? "parameter " : "index ") + channel.getName()
                            + "; for one channel a value, write c[" + channel.getName() + "]"
                            + (isParameter(binder)
                                    ? ", or to pass a channel, `channel " + channel.getName() + "`"
                                    : ""));
        }
    }

    /** A nil that is bound, or that the file also sends on, is a channel on purpose. */
    private void checkNotNil(ChannelName channel) {
        if (channel.getName().equals(NIL)
                && channel.getIndices().isEmpty()
                && channel.eContainer() instanceof Input input
                && !input.isCarrying()
                && input.eContainer() instanceof Prefix prefix
                && prefix.getBody() == null
                && Scopes.channel(channel).isEmpty()
                && !sendsOnNil(channel)) {
            unit.report(
                    channel,
                    Code.NIL_AS_ACTION,
                    "nil is an action here, like any other; the process that does nothing is 0");
        }
    }

    private boolean sendsOnNil(EObject place) {
        if (sendsOnNil.isEmpty()) {
            sendsOnNil = Optional.of(
                    EcoreUtil2.getAllContentsOfType(EcoreUtil2.getRootContainer(place), Output.class).stream()
                            .anyMatch(output -> output.getChannel().getName().equals(NIL)));
        }
        return sendsOnNil.get();
    }

    private static boolean isParameter(Binder binder) {
        return binder.eContainer() instanceof Definition || binder.eContainer() instanceof FormulaDefinition;
    }

    private void undefined(EObject element, EStructuralFeature feature, String kind) {
        unresolved.accept(element);
        String name = Scanner.plain(Span.of(element, feature).in(unit.document().text()));
        if (!unit.mayLack(name)) {
            unit.report(element, feature, Code.UNDEFINED_NAME, "the " + kind + " " + name + " is not defined");
        }
    }
}
