package org.tempi.process.term;

import java.util.Map;
import java.util.stream.Stream;
import org.tempi.core.result.Syntax;

/** An integer expression or, in the π-calculus, a name. */
public sealed interface Expr extends Syntax {
    record Literal(int value) implements Expr {}

    /** A {@code const}. It keeps its name for printing. */
    record Named(String name, int value) implements Expr {}

    /** What is spelled, and has no value as it stands. */
    sealed interface Symbol extends Expr {
        String name();
    }

    /** An integer of CCS: a parameter, or the index of a {@code sum} or {@code par}. */
    record Variable(String name) implements Symbol {}

    /** A name of the π-calculus. The nearest binder of its spelling binds it, also from around a call. */
    record Name(String name) implements Symbol {}

    /** A {@code time} variable of a law. */
    record TimeVariable(String name) implements Symbol, LawVariable {}

    record Binary(Operator operator, Expr left, Expr right) implements Expr {}

    enum Operator {
        PLUS("+"),
        MINUS("-"),
        TIMES("*"),
        MODULO("%");

        private final String symbol;

        Operator(String symbol) {
            this.symbol = symbol;
        }

        @Override
        public String toString() {
            return symbol;
        }
    }

    static Expr of(int value) {
        return new Literal(value);
    }

    /** The symbols of one kind, with repeats. */
    default <T extends Symbol> Stream<T> symbols(Class<T> kind) {
        if (this instanceof Binary binary) {
            return Stream.concat(binary.left().symbols(kind), binary.right().symbols(kind));
        }
        return kind.isInstance(this) ? Stream.of(kind.cast(this)) : Stream.empty();
    }

    /** The spellings of the integer variables. */
    default Stream<String> variables() {
        return symbols(Variable.class).map(Variable::name);
    }

    /** The spellings of the names. */
    default Stream<String> names() {
        return symbols(Name.class).map(Name::name);
    }

    default boolean isClosed() {
        return this instanceof Binary binary
                ? binary.left().isClosed() && binary.right().isClosed()
                : !(this instanceof Symbol);
    }

    /** Replaces the symbols that have a value, all at once. */
    default Expr substitute(Map<? extends Symbol, Expr> values) {
        if (this instanceof Symbol symbol) {
            return values.getOrDefault(symbol, this);
        }
        return this instanceof Binary binary
                ? new Binary(
                        binary.operator(),
                        binary.left().substitute(values),
                        binary.right().substitute(values))
                : this;
    }

    /** Whether the expression is a constant plus multiples of variables. */
    default boolean isLinear() {
        return !(this instanceof Binary binary)
                || isClosed()
                || binary.operator() != Operator.MODULO
                        && binary.left().isLinear()
                        && binary.right().isLinear()
                        && (binary.operator() != Operator.TIMES
                                || binary.left().isClosed()
                                || binary.right().isClosed());
    }

    default boolean mentionsConstant() {
        return this instanceof Named
                || this instanceof Binary binary
                        && (binary.left().mentionsConstant() || binary.right().mentionsConstant());
    }
}
