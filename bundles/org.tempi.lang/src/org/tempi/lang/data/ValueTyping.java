package org.tempi.lang.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tempi.core.text.Phrases;
import org.tempi.lang.lowering.Broken;
import org.tempi.lang.lowering.Operations;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.DataScopes;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.And;
import org.tempi.lang.tempi.Arithmetic;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Constant;
import org.tempi.lang.tempi.Constructor;
import org.tempi.lang.tempi.ConstructorPattern;
import org.tempi.lang.tempi.DataDeclaration;
import org.tempi.lang.tempi.DataType;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.EqualPattern;
import org.tempi.lang.tempi.Expression;
import org.tempi.lang.tempi.Freshness;
import org.tempi.lang.tempi.IgnoredPattern;
import org.tempi.lang.tempi.Inequality;
import org.tempi.lang.tempi.Invocation;
import org.tempi.lang.tempi.ListPattern;
import org.tempi.lang.tempi.ListValue;
import org.tempi.lang.tempi.Minus;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.Not;
import org.tempi.lang.tempi.Numeral;
import org.tempi.lang.tempi.OperationHead;
import org.tempi.lang.tempi.Or;
import org.tempi.lang.tempi.Selection;
import org.tempi.lang.tempi.SortName;
import org.tempi.lang.tempi.TypeForm;
import org.tempi.lang.tempi.TypeReference;
import org.tempi.lang.tempi.ValueDeclaration;
import org.tempi.lang.tempi.Wildcard;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.process.term.Callee;

/** Infers the types of expressions and patterns. Where theories give a name several meanings, the types choose one. */
final class ValueTyping {
    /** One meaning of a name, a numeral or a symbol: a row of its arguments and its result, and the operation unless it is built in. */
    private record Meaning(Inferred type, Optional<Callee.Operation> operation) {}

    private record Choice(Operations.Site site, String name, Inferred type, List<Meaning> meanings) {}

    private final UsedTheories theories;
    private final Map<Operations.Site, Callee.Operation> chosen;
    private final Function<Declaration, Inferred> signatures;
    private final Map<Binder, Inferred> variables = new HashMap<>();
    private final List<Choice> undecided = new ArrayList<>();

    /** @param signatures for a function or a constant, a row of the types of its parameters and its result */
    ValueTyping(
            UsedTheories theories,
            Map<Operations.Site, Callee.Operation> chosen,
            Function<Declaration, Inferred> signatures) {
        this.theories = theories;
        this.chosen = chosen;
        this.signatures = signatures;
    }

    static Broken mismatch(EObject place, String message) {
        Unit.of(place).report(place, Code.TYPE_MISMATCH, message);
        return new Broken();
    }

    static Inferred signature(List<Inferred> arguments, Inferred result) {
        return Inferred.row(Stream.concat(arguments.stream(), Stream.of(result)).toList());
    }

    Inferred of(Binder binder) {
        if (!variables.containsKey(binder)) {
            variables.put(binder, binder.getType() == null ? Inferred.unknown() : of(binder.getType()));
        }
        return variables.get(binder);
    }

    Optional<Inferred> inferredFor(Binder binder) {
        return Optional.ofNullable(variables.get(binder));
    }

    Inferred of(TypeForm form) {
        if (!(form instanceof TypeReference reference)) {
            return Inferred.INT;
        }
        Declaration declaration = DataScopes.type(reference).orElse(null);
        if (declaration instanceof DataType type) {
            return type.getAlias() == null ? Inferred.named(type.getName()) : of(type.getAlias());
        }
        if (declaration instanceof SortName sort) {
            return Inferred.named(theories.kindOf(sort.getName()));
        }
        return reference.getElement() == null
                ? Inferred.named(reference.getName())
                : Inferred.listOf(of(reference.getElement()));
    }

    /** Makes an expression or a pattern have a type. */
    void expect(EObject value, Inferred wanted) {
        if (value instanceof Selection choice) {
            expect(choice.getCondition(), Inferred.BOOL);
            expect(choice.getConsequence(), wanted);
            expect(choice.getAlternative(), wanted);
        } else if (value instanceof EqualPattern equal) {
            expect(equal.getValue(), wanted);
        } else if (value instanceof ListValue || value instanceof ListPattern) {
            Inferred item = Inferred.unknown();
            agree(value, Inferred.listOf(item), wanted);
            value.eContents().forEach(part -> expect(part, item));
        } else if (value instanceof Arithmetic chain) {
            arithmetic(chain, wanted);
        } else if (value instanceof Inequality chain) {
            agree(value, Inferred.BOOL, wanted);
            comparisons(chain);
        } else if (value instanceof Or || value instanceof And || value instanceof Not || value instanceof Minus) {
            Inferred type = value instanceof Minus ? Inferred.INT : Inferred.BOOL;
            agree(value, type, wanted);
            value.eContents().forEach(operand -> expect(operand, type));
        } else if (value instanceof Freshness fresh) {
            fresh.getChannel().getIndices().forEach(index -> expect(index, Inferred.INT));
        } else if (value instanceof Numeral numeral) {
            apply(
                    new Operations.Site(value, 0),
                    numeral.getText(),
                    Optional.of(Inferred.row(List.of(Inferred.INT))),
                    List.of(),
                    wanted);
        } else if (!(value instanceof Wildcard || value instanceof IgnoredPattern)) {
            named(value, wanted);
        }
    }

    private void agree(EObject value, Inferred found, Inferred wanted) {
        if (!found.unify(wanted)) {
            throw mismatch(value, "expected " + wanted + " here, but " + text(value) + " is " + found);
        }
    }

    private static String text(EObject value) {
        return Phrases.abbreviate(
                Scanner.plain(Span.of(value).in(Unit.of(value).document().text())), 40);
    }

    private void named(EObject value, Inferred wanted) {
        List<? extends Declaration> operators = DataScopes.operators(value);
        String name = value instanceof Invocation call
                ? call.getName()
                : operators.isEmpty() ? "" : operators.get(0).getName();
        if (!name.isEmpty()) {
            List<Inferred> arguments = Inferred.unknowns(value.eContents().size());
            Optional<Inferred> own = operators.isEmpty() || operators.get(0) instanceof OperationHead
                    ? builtIn(name, arguments.size()).filter(any -> value instanceof Invocation)
                    : Optional.of(signatureOf(operators.get(0)));
            if (!operators.isEmpty() && operators.get(0) instanceof DataDeclaration) {
                choose(new Choice(
                        new Operations.Site(value, 0),
                        name,
                        signature(arguments, wanted),
                        List.of(new Meaning(own.orElseThrow(), Optional.empty()))));
            } else {
                apply(new Operations.Site(value, 0), name, own, arguments, wanted);
            }
            IntStream.range(0, arguments.size())
                    .forEach(i -> expect(value.eContents().get(i), arguments.get(i)));
        } else if (value instanceof Binder binder) {
            agree(value, DataScopes.binds(binder) ? of(binder) : Inferred.BOOL, wanted);
        } else if (DataForms.isTruthValue((Expression) value)) {
            agree(value, Inferred.BOOL, wanted);
        } else {
            ValueDeclaration declaration = Scopes.value((NameReference) value).orElseThrow();
            Inferred type = declaration instanceof Binder binder
                    ? of(binder)
                    : declaration instanceof Constant
                            ? signatures.apply(declaration).last()
                            : Inferred.INT;
            agree(value, type, wanted);
        }
    }

    private Inferred signatureOf(Declaration operator) {
        return operator instanceof Constructor constructor
                ? signature(
                        constructor.getArguments().stream().map(this::of).toList(),
                        Inferred.named(((DataType) constructor.eContainer()).getName()))
                : signatures.apply(operator);
    }

    private static Optional<Inferred> builtIn(String name, int arity) {
        Inferred item = Inferred.unknown();
        Inferred list = Inferred.listOf(item);
        List<Inferred> types =
                switch (name) {
                    case "size" -> List.of(list, Inferred.INT);
                    case "head" -> List.of(list, item);
                    case "tail" -> List.of(list, list);
                    case "at" -> List.of(list, Inferred.INT, item);
                    case "put" -> List.of(list, Inferred.INT, item, list);
                    case "++" -> List.of(list, list, list);
                    case "+", "-", "*", "/", "%" -> List.of(Inferred.INT, Inferred.INT, Inferred.INT);
                    case "<", "<=", ">", ">=" -> List.of(Inferred.INT, Inferred.INT, Inferred.BOOL);
                    case "==", "!=" -> List.of(item, item, Inferred.BOOL);
                    default -> List.of();
                };
        return types.size() == arity + 1 ? Optional.of(Inferred.row(types)) : Optional.empty();
    }

    private void arithmetic(Arithmetic chain, Inferred wanted) {
        List<Inferred> operands = Inferred.unknowns(chain.getOperands().size());
        Inferred soFar = operands.get(0);
        for (int i = 0; i < chain.getOperators().size(); i++) {
            String symbol = chain.getOperators().get(i);
            Inferred result = i == chain.getOperators().size() - 1 ? wanted : Inferred.unknown();
            apply(
                    new Operations.Site(chain, i),
                    symbol,
                    builtIn(symbol, 2),
                    List.of(soFar, operands.get(i + 1)),
                    result);
            soFar = result;
        }
        IntStream.range(0, operands.size())
                .forEach(i -> expect(chain.getOperands().get(i), operands.get(i)));
    }

    private void comparisons(Inequality chain) {
        List<Inferred> operands = Inferred.unknowns(chain.getOperands().size());
        for (int i = 0; i < chain.getOperators().size(); i++) {
            String symbol = chain.getOperators().get(i);
            apply(new Operations.Site(chain, i), symbol, builtIn(symbol, 2), operands.subList(i, i + 2), Inferred.BOOL);
        }
        IntStream.range(0, operands.size())
                .forEach(i -> expect(chain.getOperands().get(i), operands.get(i)));
    }

    private void apply(
            Operations.Site site, String name, Optional<Inferred> builtIn, List<Inferred> arguments, Inferred result) {
        List<Meaning> meanings = new ArrayList<>();
        builtIn.ifPresent(type -> meanings.add(new Meaning(type, Optional.empty())));
        for (OperationHead head : Unit.of(site.element()).used().operations(name, arguments.size())) {
            theories.operationOf(head)
                    .filter(operation -> meanings.stream()
                            .noneMatch(earlier -> earlier.operation().equals(Optional.of(operation))))
                    .ifPresent(operation -> meanings.add(new Meaning(
                            Inferred.row(theories.kindsOf(operation).stream()
                                    .map(Inferred::named)
                                    .toList()),
                            Optional.of(operation))));
        }
        if (meanings.isEmpty()) {
            throw new Broken();
        }
        Choice choice = new Choice(site, name, signature(arguments, result), meanings);
        if (!choose(choice)) {
            undecided.add(choice);
        }
    }

    /** Tells whether just one meaning fits. */
    private boolean choose(Choice choice) {
        List<Meaning> fitting = fitting(choice);
        if (fitting.isEmpty()) {
            throw misfit(choice);
        }
        if (fitting.size() == 1) {
            take(choice, fitting.get(0));
        }
        return fitting.size() == 1;
    }

    private static List<Meaning> fitting(Choice choice) {
        return choice.meanings().stream()
                .filter(meaning -> meaning.type().mayBe(choice.type()))
                .toList();
    }

    private static Broken misfit(Choice choice) {
        EObject place = choice.site().element();
        Inferred wanted = choice.type().last();
        if (choice.meanings().stream()
                .noneMatch(meaning -> meaning.type().last().mayBe(wanted))) {
            return mismatch(
                    place,
                    "expected " + wanted + " here, but " + text(place) + " is "
                            + choice.meanings().get(0).type().last());
        }
        return mismatch(place, "no " + choice.name() + " takes arguments of these types and gives " + wanted);
    }

    private void take(Choice choice, Meaning meaning) {
        meaning.type().unify(choice.type());
        EObject place = choice.site().element();
        meaning.operation().ifPresent(operation -> {
            chosen.put(choice.site(), operation);
            boolean takenApart =
                    place instanceof ConstructorPattern || place instanceof Invocation && DataRules.hasWildcard(place);
            if (takenApart && !theories.isFree(operation)) {
                throw mismatch(
                        place,
                        "only a constructor without equations or attributes can be taken apart, and " + choice.name()
                                + " is none");
            }
        });
    }

    /** Settles what is still open. A numeral or a symbol that could be a theory's too is the built-in one. */
    void finish() {
        try {
            while (!undecided.isEmpty()) {
                if (!undecided.removeIf(this::choose)) {
                    Choice first = undecided.stream()
                            .filter(ValueTyping::hasDefault)
                            .findFirst()
                            .orElse(undecided.get(0));
                    if (!hasDefault(first)) {
                        throw mismatch(
                                first.site().element(),
                                first.name()
                                        + " has several meanings here; write the type of a parameter to choose one");
                    }
                    undecided.remove(first);
                    take(first, fitting(first).get(0));
                }
            }
        } finally {
            forget();
        }
    }

    private static boolean hasDefault(Choice choice) {
        return !(choice.site().element() instanceof Invocation)
                && fitting(choice).get(0).operation().isEmpty();
    }

    void forget() {
        undecided.clear();
    }
}
