package org.tempi.engine.term;

import java.util.function.Function;
import java.util.stream.Stream;

/** An integer expression or, in the π-calculus, a name. */
public sealed interface Expr extends Syntax {
    record Literal(int value) implements Expr {}

    /** A {@code const}. It keeps its name for printing. */
    record Named(String name, int value) implements Expr {}

    record Variable(String name) implements Expr {}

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

    default Stream<String> variables() {
        if (this instanceof Variable variable) {
            return Stream.of(variable.name());
        }
        return this instanceof Binary binary
                ? Stream.concat(binary.left().variables(), binary.right().variables())
                : Stream.empty();
    }

    default boolean isClosed() {
        return this instanceof Binary binary
                ? binary.left().isClosed() && binary.right().isClosed()
                : !(this instanceof Variable);
    }

    /** Replaces each variable by what {@code replacement} makes of it. */
    default Expr substitute(Function<Variable, Expr> replacement) {
        if (this instanceof Variable variable) {
            return replacement.apply(variable);
        }
        return this instanceof Binary binary
                ? new Binary(
                        binary.operator(),
                        binary.left().substitute(replacement),
                        binary.right().substitute(replacement))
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
