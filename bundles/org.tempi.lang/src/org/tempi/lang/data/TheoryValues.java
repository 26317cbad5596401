package org.tempi.lang.data;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.result.ModelError;
import org.tempi.core.result.Syntax;
import org.tempi.core.value.Value;
import org.tempi.process.term.Callee;
import org.tempi.rewriting.reduce.Reducer;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.theory.Constructors;

/** Turns values into the terms of one theory, and normal forms back into values. */
final class TheoryValues {
    private final Signature signature;
    private final Map<Integer, Operation> operations;
    private final Map<Operation, Integer> tags = new HashMap<>();
    private final Supplier<Reducer> reducer;
    private final Budget budget;

    TheoryValues(TheoryEquations.Part part, Budget budget) {
        signature = part.theory().signature();
        operations = part.operations();
        operations.forEach((tag, operation) -> tags.put(operation, tag));
        reducer = Suppliers.memoize(() -> new Reducer(part.theory(), budget));
        this.budget = budget;
    }

    /** Nothing if the theory lacks the operation, or a rank of it for these arguments. */
    Optional<List<Term>> argumentsOf(Callee.Operation callee, List<Value> arguments) {
        Operation operation = operations.get(callee.tag());
        return terms(arguments)
                .filter(terms -> operation != null && operation.ranks().stream().anyMatch(rank -> fit(rank, terms)));
    }

    /** Nothing where there are no {@link #argumentsOf}. */
    Optional<Value> apply(Callee.Operation callee, List<Value> arguments, Syntax place) {
        Operation operation = operations.get(callee.tag());
        return argumentsOf(callee, arguments).map(terms -> {
            Term result = reducer.get().apply(operation, terms.toArray(Term[]::new));
            return value(result, stuck -> uncovered(build(operation, terms), stuck, place));
        });
    }

    private static boolean fit(Rank rank, List<Term> arguments) {
        return IntStream.range(0, arguments.size())
                .allMatch(i -> rank.arguments().get(i).holds(arguments.get(i)));
    }

    private static Term build(Operation operation, List<Term> arguments) {
        return arguments.isEmpty() ? operation.constant() : operation.apply(arguments);
    }

    private static ModelError uncovered(Term call, Term stuck, Syntax place) {
        if (stuck instanceof Numeral) {
            return new ModelError(
                    ModelError.Kind.OVERFLOW,
                    place,
                    "integer overflow: " + call + " comes to " + stuck + ", which does not fit in 32 bits");
        }
        String within = stuck.equals(call) ? "" : ", which " + call + " needs";
        return stuck.is(Builtin.DIVIDE) || stuck.is(Builtin.REMAINDER)
                ? new ModelError(ModelError.Kind.DIVISION_BY_ZERO, place, "a division by zero is in " + stuck + within)
                : new ModelError(ModelError.Kind.UNCOVERED_OPERATION, place, "no equation covers " + stuck + within);
    }

    private Optional<List<Term>> terms(List<Value> values) {
        List<Term> terms =
                values.stream().flatMap(value -> term(value).stream()).toList();
        return terms.size() == values.size() ? Optional.of(terms) : Optional.empty();
    }

    private Optional<Term> term(Value value) {
        budget.spend(1);
        if (value instanceof Value.Int number) {
            return Optional.of(Numeral.of(number.value()));
        }
        if (value instanceof Value.Truth truth) {
            return Optional.of(signature.truth(truth.value()));
        }
        return value instanceof Value.Built built && operations.containsKey(built.tag())
                ? terms(built.parts()).map(parts -> build(operations.get(built.tag()), parts))
                : Optional.empty();
    }

    /** @param fault for the innermost part that is no value */
    private Value value(Term term, Function<Term, RuntimeException> fault) {
        budget.spend(1);
        if (term instanceof Numeral numeral && numeral.value().bitLength() < Integer.SIZE) {
            return Value.of(numeral.value().intValue());
        }
        if (term.is(Builtin.TRUE) || term.is(Builtin.FALSE)) {
            return Value.of(term.is(Builtin.TRUE));
        }
        // The branches of a conditional that is stuck have not been reduced.
        List<Value> parts = new ArrayList<>();
        boolean lazy = term instanceof Application call
                && call.operation().builtin().filter(Builtin::isLazy).isPresent();
        term.arguments().stream().limit(lazy ? 1 : Long.MAX_VALUE).forEach(part -> parts.add(value(part, fault)));
        if (!(term instanceof Application call) || !isData(call)) {
            throw fault.apply(term);
        }
        if (call.operation().isCommutative()) {
            // Each theory has an order of its own.
            parts.sort(Comparator.comparing(Value::toString));
        }
        return built(call.operation(), parts);
    }

    /** A chain of an associative operation is nested unless it prints as a chain, so that it can be read back. */
    private Value built(Operation operation, List<Value> parts) {
        if (parts.size() <= operation.arity() || Value.isInfix(operation.name())) {
            return Value.built(operation.name(), tags.get(operation), parts);
        }
        return Lists.reverse(parts).stream()
                .reduce((rest, first) -> built(operation, List.of(first, rest)))
                .orElseThrow();
    }

    /** In a sort without constructors, an operation without equations builds values too. */
    private boolean isData(Application call) {
        Constructors constructors = reducer.get().constructors();
        return call.operation().builtin().isEmpty()
                && (call.isConstructor() || !constructors.isDefined(call.operation()) && !constructors.isOpaque(call));
    }

    private Optional<Sort> sort(String name) {
        return signature.sorts().stream()
                .filter(sort -> sort.name().equals(name))
                .findFirst();
    }

    boolean contains(String sort, Value value) {
        return sort(sort).flatMap(found -> term(value).filter(found::holds)).isPresent();
    }

    /** None if the theory lacks the sort, and nothing if it may have infinitely many. */
    Optional<List<Value>> valuesOf(String name) {
        if (sort(name).isEmpty()) {
            return Optional.of(List.of());
        }
        return termsOf(sort(name).get(), new HashSet<>())
                .map(terms -> terms.stream()
                        .map(term -> value(
                                term,
                                stuck -> new LimitReached(
                                        LimitReached.Kind.SHAPE,
                                        "the sort " + name + " holds " + stuck + ", which is no value")))
                        .toList());
    }

    private Optional<List<Term>> termsOf(Sort sort, Set<Sort> open) {
        boolean generated = signature.sorts().stream()
                .filter(inner -> inner.isWithin(sort))
                .allMatch(reducer.get().constructors()::isGenerated);
        if (!generated || signature.integer().isWithin(sort) || !open.add(sort)) {
            return Optional.empty();
        }
        Set<Term> terms = new LinkedHashSet<>();
        if (signature.bool().isWithin(sort)) {
            terms.addAll(List.of(signature.truth(false), signature.truth(true)));
        }
        for (Operation operation : signature.operations()) {
            for (Rank rank : operation.ranks()) {
                if (operation.builtin().isPresent()
                        || !rank.result().isWithin(sort)
                        || !rank.constructor() && !isCollector(operation)) {
                    continue;
                }
                List<List<Term>> choices = rank.arguments().stream()
                        .flatMap(argument -> termsOf(argument, open).stream())
                        .toList();
                if (choices.size() < rank.arguments().size()) {
                    return Optional.empty();
                }
                budget.expectStates(
                        (long) choices.stream().mapToDouble(List::size).reduce(1, (one, other) -> one * other));
                Lists.cartesianProduct(choices).forEach(arguments -> {
                    budget.spend(1);
                    terms.add(reducer.get().apply(operation, arguments.toArray(Term[]::new)));
                });
            }
        }
        open.remove(sort);
        return Optional.of(List.copyOf(terms));
    }

    private boolean isCollector(Operation operation) {
        return operation.isAssociative() && !reducer.get().constructors().isDefined(operation);
    }
}
