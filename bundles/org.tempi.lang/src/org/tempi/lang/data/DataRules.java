package org.tempi.lang.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.core.text.Phrases;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.DataScopes;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.ChannelList;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Constant;
import org.tempi.lang.tempi.Constructor;
import org.tempi.lang.tempi.ConstructorPattern;
import org.tempi.lang.tempi.DataType;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.Expression;
import org.tempi.lang.tempi.FamilyMember;
import org.tempi.lang.tempi.FunctionDefinition;
import org.tempi.lang.tempi.Indexed;
import org.tempi.lang.tempi.Invocation;
import org.tempi.lang.tempi.ListValue;
import org.tempi.lang.tempi.MessagePattern;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.OperationHead;
import org.tempi.lang.tempi.Prefix;
import org.tempi.lang.tempi.Quantifier;
import org.tempi.lang.tempi.RangeType;
import org.tempi.lang.tempi.RelabelPair;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.TheoryBase;
import org.tempi.lang.tempi.TypeReference;
import org.tempi.lang.tempi.ValueArgument;
import org.tempi.lang.tempi.Wildcard;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.lang.theories.Theories;

/** Checks the forms of data in CCS: that their names are declared, and that each stands where it can. */
public final class DataRules {

    private final Unit unit;
    private final Consumer<EObject> unresolved;

    /** @param unresolved hears of each undefined name, also of those that an earlier error explains */
    public DataRules(Unit unit, Consumer<EObject> unresolved) {
        this.unit = unit;
        this.unresolved = unresolved;
    }

    public void check(EObject element) {
        if (element instanceof Wildcard wildcard) {
            checkWildcard(wildcard);
        }
        if (!DataForms.hasValues(element) || Theories.blockOf(element) != null) {
            return;
        }
        if (element instanceof TypeReference type) {
            checkType(type);
        } else if (element instanceof DataType type && DataScopes.BUILT_IN_TYPES.contains(type.getName())
                || element instanceof Constructor constructor && DataScopes.isTruthValue(constructor.getName())) {
            unit.report(
                    element,
                    TempiPackage.Literals.DECLARATION__NAME,
                    Code.DUPLICATE_NAME,
                    ((Declaration) element).getName() + " is built in");
        } else if (element instanceof TheoryBase base && base.getTheory().eIsProxy()) {
            undefined(
                    base,
                    "theory",
                    Scanner.name(Span.of(base).in(unit.document().text())));
        } else if (element instanceof Binder binder) {
            checkBinder(binder);
        } else if (element instanceof ConstructorPattern pattern) {
            checkCall(pattern, pattern.getName(), pattern.getPatterns().size());
        } else if (element instanceof RangeType range
                && !(range.eContainer() instanceof Indexed || range.eContainer() instanceof Quantifier)) {
            EcoreUtil2.getAllContentsOfType(range, NameReference.class).stream()
                    .filter(bound -> Scopes.value(bound)
                            .filter(meant -> !(meant instanceof Constant))
                            .isPresent())
                    .forEach(bound -> unit.report(
                            bound,
                            Code.MISPLACED_FORM,
                            "the bounds of a type cannot depend on the variable " + bound.getName()));
        } else if (element instanceof RelabelPair pair) {
            checkPair(pair);
        } else if (element instanceof ChannelName channel
                && !channel.getIndices().isEmpty()) {
            checkNotGiven(channel, channel.getName());
        } else if (element instanceof Expression expression) {
            checkExpression(expression);
        }
    }

    private void checkExpression(Expression expression) {
        if (DataScopes.isChannelArgument(expression)) {
            if (expression instanceof FamilyMember member) {
                checkNotGiven(member, member.getName());
            } else if (!(expression instanceof NameReference name
                    && Scanner.scan(name.getName()).get(0).kind() == Lexeme.Kind.LOWER_NAME)) {
                unit.report(expression, Code.TYPE_MISMATCH, "expected a channel here");
            }
        } else if (expression instanceof FamilyMember member) {
            unit.report(
                    member,
                    Code.MISPLACED_FORM,
                    member.getName()
                            + "[...] is a channel, and only a parameter that is marked `channel` takes one; an item of a list is at("
                            + member.getName() + ", i)");
        } else if (expression instanceof Invocation call) {
            checkCall(call, call.getName(), call.getArguments().size());
        } else if (expression instanceof NameReference name
                && !DataScopes.operators(name).isEmpty()) {
            checkCall(name, name.getName(), 0);
        } else if (expression instanceof NameReference name
                && Scopes.value(name).orElse(null) instanceof Binder binder
                && binder.isChannel()) {
            unit.report(
                    name,
                    Code.TYPE_MISMATCH,
                    name.getName() + " is a channel, not a value; only the π-calculus sends and compares channels");
        }
    }

    private void checkType(TypeReference type) {
        boolean isList = type.getName().equals("List");
        if (!DataScopes.BUILT_IN_TYPES.contains(type.getName())
                && DataScopes.type(type).isEmpty()) {
            undefined(type, "type", type.getName());
        } else if (isList != (type.getElement() != null)) {
            unit.report(
                    type,
                    Code.WRONG_ARGUMENT_COUNT,
                    isList
                            ? "List needs the type of its items, as in List(Int)"
                            : type.getName() + " takes no argument");
        }
    }

    private void checkCall(EObject call, String name, int given) {
        List<? extends Declaration> meant = DataScopes.operators(call);
        Optional<Integer> expected = meant.stream()
                .findFirst()
                .map(DataRules::arity)
                .or(() ->
                        Optional.ofNullable(ListFunctions.PARAMETERS.get(name)).map(List::size))
                .or(() -> unit.used().operations().getOrDefault(name, List.of()).stream()
                        .findFirst()
                        .map(DataRules::arity));
        boolean matches = call instanceof ConstructorPattern || call instanceof Invocation && hasWildcard(call);
        if (expected.isEmpty()) {
            undefined(call, matches ? "constructor" : "function or constructor", name);
        } else if (expected.get() != given) {
            unit.report(
                    call,
                    Code.WRONG_ARGUMENT_COUNT,
                    name + " takes " + Phrases.count(expected.get(), "argument") + ", but is given " + given);
        } else if (matches && (meant.isEmpty() || meant.get(0) instanceof FunctionDefinition)) {
            unit.report(
                    call,
                    Code.MISPLACED_FORM,
                    name + " is a function, and only a constructor can be taken apart"
                            + (call instanceof ConstructorPattern
                                    ? "; to match its value, write =" + name + "(...)"
                                    : ""));
        }
    }

    private static int arity(Declaration operator) {
        if (operator instanceof OperationHead head) {
            return head.getArguments().size();
        }
        return operator instanceof Constructor constructor
                ? constructor.getArguments().size()
                : Scopes.parametersOf(operator).size();
    }

    /** Whether a value in a modality leaves a part open. */
    public static boolean hasWildcard(EObject value) {
        return value instanceof Wildcard
                || !EcoreUtil2.getAllContentsOfType(value, Wildcard.class).isEmpty();
    }

    private void checkWildcard(Wildcard wildcard) {
        EObject whole = wildcard.eContainer();
        while (whole instanceof Invocation || whole instanceof ListValue) {
            whole = whole.eContainer();
        }
        if (!(whole instanceof ChannelName channel)) {
            if (!(whole instanceof ValueArgument)) {
                unit.report(
                        wildcard,
                        Code.MISPLACED_FORM,
                        "- stands for any value only in a pattern or a modality; here it needs a value");
            }
            return;
        }
        boolean takesFamily =
                channel.eContainer() instanceof ChannelList || channel.eContainer() instanceof RelabelPair;
        if (channel.getLastIndex() != null) {
            unit.report(wildcard, Code.MISPLACED_FORM, "a range needs a first index");
        } else if (!takesFamily && !(channel.eContainer() instanceof MessagePattern)) {
            unit.report(
                    channel,
                    Code.MISPLACED_FORM,
                    channel.getName()
                            + "[-] can stand only in a modality, a restriction or a relabelling; here it needs an index");
        } else if (takesFamily && !DataScopes.isFamily(channel)) {
            unit.report(
                    wildcard,
                    Code.MISPLACED_FORM,
                    "a set or a relabelling takes one channel, or the whole family " + channel.getName() + "[-]");
        }
    }

    private void checkPair(RelabelPair pair) {
        if (pair.getReplacement() != null
                && DataScopes.isFamily(pair.getReplacement())
                && !DataScopes.isFamily(pair.getOriginal())) {
            unit.report(pair, Code.MISPLACED_FORM, "only a whole family can be relabelled to one, as in [n[-]/m[-]]");
        }
    }

    private void checkNotGiven(EObject channel, String name) {
        if (DataScopes.channelParameter(channel, name).isPresent()) {
            unit.report(channel, Code.MISPLACED_FORM, "the parameter " + name + " is one channel, and takes no index");
        }
    }

    private void checkBinder(Binder binder) {
        String name = binder.getName();
        if (binder.isChannel() && binder.eContainer() instanceof FunctionDefinition) {
            unit.report(binder, Code.MISPLACED_FORM, "a function takes values, and no channel");
        } else if (hidesChannel(binder)) {
            unit.report(
                    binder,
                    TempiPackage.Literals.DECLARATION__NAME,
                    Code.DUPLICATE_NAME,
                    name + " is a channel parameter, so no variable can have that name");
        } else if (!DataScopes.isPattern(binder)) {
            if (!binder.isChannel() && !DataScopes.constants(binder).isEmpty()) {
                unit.report(
                        binder,
                        TempiPackage.Literals.DECLARATION__NAME,
                        Code.DUPLICATE_NAME,
                        name + " is a constructor, so no variable can have that name");
            }
        } else if (DataScopes.binds(binder)) {
            checkRebinding(binder);
        }
    }

    /** Both would be one variable of the term, so that a value could stand where the channel belongs. */
    private static boolean hidesChannel(Binder binder) {
        return !(binder.eContainer() instanceof Statement)
                && DataScopes.binds(binder)
                && DataScopes.channelParameter(binder, binder.getName()).isPresent();
    }

    /** Whoever writes {@code ack(b)} with a b at hand may well mean that value. */
    private void checkRebinding(Binder binder) {
        Prefix prefix = EcoreUtil2.getContainerOfType(binder, Prefix.class);
        String name = binder.getName();
        Scopes.value(prefix, name)
                .filter(hidden -> hidden instanceof Constant
                        || EcoreUtil2.getAllContentsOfType(prefix, NameReference.class).stream()
                                .noneMatch(use -> use.getName().equals(name)
                                        && Scopes.value(use).orElse(null) == binder))
                .ifPresent(hidden -> unit.report(
                        binder,
                        Code.REBOUND_NAME,
                        "this takes any value and calls it " + name + "; to match the " + name + " from before, write ="
                                + name));
    }

    private void undefined(EObject element, String kind, String name) {
        unresolved.accept(element);
        if (!unit.mayLack(name)) {
            unit.report(element, Code.UNDEFINED_NAME, "the " + kind + " " + name + " is not defined");
        }
    }
}
