package org.tempi.rewriting.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sorts and operations of a theory, with those that it inherits and those that are built in. */
public final class Signature {
    private final List<Sort> sorts;
    private final List<Operation> operations;
    private final Map<Builtin, List<Operation>> builtins = new EnumMap<>(Builtin.class);
    private final Map<String, List<Operation>> declared = new HashMap<>();
    private final boolean unsorted;

    Signature(List<Sort> sorts, List<Operation> operations, boolean unsorted) {
        this.sorts = List.copyOf(sorts);
        this.operations = List.copyOf(operations);
        this.unsorted = unsorted;
        for (Operation operation : operations) {
            operation
                    .builtin()
                    .map(builtin -> builtins.computeIfAbsent(builtin, unused -> new ArrayList<>()))
                    .orElseGet(() -> declared.computeIfAbsent(operation.name(), unused -> new ArrayList<>()))
                    .add(operation);
        }
    }

    /** {@code Bool}, {@code Int}, and then the declared ones. */
    public List<Sort> sorts() {
        return sorts;
    }

    public Sort bool() {
        return sorts.get(0);
    }

    public Sort integer() {
        return sorts.get(1);
    }

    /** Whether its text names no sorts, so that all terms have the one sort above {@code Bool}. */
    public boolean isUnsorted() {
        return unsorted;
    }

    /** Built-in ones too. */
    public List<Operation> operations() {
        return operations;
    }

    /** The declared operations of a name, which differ in their arity or kinds. */
    public List<Operation> named(String name) {
        return Collections.unmodifiableList(declared.getOrDefault(name, List.of()));
    }

    /** For {@code if} and {@code ==}, the one on {@code Bool}. */
    public Operation operation(Builtin builtin) {
        return builtins.get(builtin).get(0);
    }

    /** {@code if} or {@code ==} on the kind of a sort. */
    public Operation operation(Builtin builtin, Sort kind) {
        return builtins.get(builtin).stream()
                .filter(operation -> operation.ranks().get(0).arguments().get(1).hasKindOf(kind))
                .findFirst()
                .orElseThrow();
    }

    public Application truth(boolean value) {
        return operation(value ? Builtin.TRUE : Builtin.FALSE).constant();
    }

    public Term not(Term operand) {
        return operation(Builtin.NOT).apply(operand);
    }

    public Term equal(Term left, Term right) {
        return operation(Builtin.EQUAL, sortOf(left)).apply(left, right);
    }

    public Term conditional(Term condition, Term consequence, Term alternative) {
        return operation(Builtin.IF, sortOf(consequence)).apply(new Term[] {condition, consequence, alternative});
    }

    /** What a term with a {@linkplain Builtin#isLazy lazy} operation on top comes to, given the value of its first argument. */
    public Term chosen(Application lazy, boolean first) {
        if (lazy.is(Builtin.IF)) {
            return lazy.argument(first ? 1 : 2);
        }
        return first == lazy.is(Builtin.OR) ? truth(!lazy.is(Builtin.AND)) : lazy.second();
    }

    /** A least sort of a term. If it has no sort, as an {@code if} on unrelated subsorts may, then some sort of its kind. */
    public Sort sortOf(Term term) {
        if (!(term instanceof Application application)) {
            return term instanceof Variable variable ? variable.sort() : integer();
        }
        return term.head.sorts.stream()
                .mapToObj(sorts::get)
                .reduce((least, next) -> next.isWithin(least) ? next : least)
                .orElse(application.operation().kind());
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof Signature signature
                        && unsorted == signature.unsorted
                        && sorts.equals(signature.sorts)
                        && operations.equals(signature.operations);
    }

    @Override
    public int hashCode() {
        return operations.hashCode();
    }
}
