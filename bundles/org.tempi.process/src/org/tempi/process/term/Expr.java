package org.tempi.process.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tempi.core.result.Syntax;
import org.tempi.core.value.Value;

/** An expression or, in the π-calculus, a name. */
public sealed interface Expr extends Syntax {
    Expr ANY = new Any();

    record Literal(int value) implements Expr {}

    /** A {@code const} that is an integer. It keeps its name for printing. */
    record Named(String name, int value) implements Expr {}

    /** What is spelled, and has no value as it stands. */
    sealed interface Symbol extends Expr {
        String name();
    }

    /** A variable of CCS: a parameter, or what an input, a {@code sum} or a {@code par} binds. */
    record Variable(String name) implements Symbol {}

    /** A name of the π-calculus. The nearest binder of its spelling binds it, also from around a call. */
    record Name(String name) implements Symbol {}

    /** A {@code time} variable of a law. */
    record TimeVariable(String name) implements Symbol, LawVariable {}

    record Binary(Operator operator, Expr left, Expr right) implements Expr {}

    /** A value other than an integer, with its name if it is a {@code const}. */
    record Datum(Optional<String> name, Value value) implements Expr {}

    record Apply(Callee callee, List<Expr> arguments) implements Expr {}

    /** A condition as a value. */
    record Test(Condition condition) implements Expr {}

    record Choose(Condition condition, Expr consequence, Expr alternative) implements Expr {}

    /** A channel as an argument. */
    record ChannelOf(Channel channel) implements Expr {}

    /** The index of a channel that has several. */
    record Indices(List<Expr> values) implements Expr {}

    /** The index of a whole family. */
    record Any() implements Expr {}

    enum Operator {
        PLUS("+"),
        MINUS("-"),
        TIMES("*"),
        DIVIDE("/"),
        MODULO("%");

        private final String symbol;

        Operator(String symbol) {
            this.symbol = symbol;
        }

        public static Operator spelled(String symbol) {
            return Arrays.stream(values())
                    .filter(operator -> operator.symbol.equals(symbol))
                    .findFirst()
                    .orElseThrow();
        }

        @Override
        public String toString() {
            return symbol;
        }
    }

    static Expr of(int value) {
        return new Literal(value);
    }

    static Expr of(Value value) {
        if (value instanceof Value.Link link) {
            return new ChannelOf(Channel.of(
                    link.name(), link.indices().stream().map(Expr::of).toList()));
        }
        return value instanceof Value.Int number ? of(number.value()) : new Datum(Optional.empty(), value);
    }

    /** The same operator over other operands. */
    default Expr mapOperands(UnaryOperator<Expr> mapping) {
        if (this instanceof Binary binary) {
            return new Binary(binary.operator(), mapping.apply(binary.left()), mapping.apply(binary.right()));
        }
        if (this instanceof Apply call) {
            return new Apply(
                    call.callee(), call.arguments().stream().map(mapping).toList());
        }
        if (this instanceof Test test) {
            return new Test(test.condition().mapExpressions(mapping));
        }
        if (this instanceof Choose choice) {
            return new Choose(
                    choice.condition().mapExpressions(mapping),
                    mapping.apply(choice.consequence()),
                    mapping.apply(choice.alternative()));
        }
        if (this instanceof ChannelOf argument) {
            return new ChannelOf(argument.channel().mapIndex(mapping));
        }
        return this instanceof Indices several
                ? new Indices(several.values().stream().map(mapping).toList())
                : this;
    }

    default List<Expr> operands() {
        List<Expr> found = new ArrayList<>();
        mapOperands(operand -> {
            found.add(operand);
            return operand;
        });
        return found;
    }

    /** The symbols of one kind, with repeats. */
    default <T extends Symbol> Stream<T> symbols(Class<T> kind) {
        if (this instanceof Binary binary) {
            return Stream.concat(binary.left().symbols(kind), binary.right().symbols(kind));
        }
        return kind.isInstance(this)
                ? Stream.of(kind.cast(this))
                : operands().stream().flatMap(operand -> operand.symbols(kind));
    }

    /** The spellings of the variables of CCS. */
    default Stream<String> variables() {
        return symbols(Variable.class).map(Variable::name);
    }

    /** The spellings of the names. */
    default Stream<String> names() {
        return symbols(Name.class).map(Name::name);
    }

    /** Whether it is an integer that needs neither variables nor functions. */
    default boolean isClosed() {
        return this instanceof Binary binary
                ? binary.left().isClosed() && binary.right().isClosed()
                : this instanceof Literal || this instanceof Named;
    }

    /** Whether it has no symbols, so that the program alone gives it a value. */
    default boolean isKnown() {
        return symbols(Symbol.class).findAny().isEmpty();
    }

    /** Whether it is made of integers, symbols and their operators alone. */
    default boolean isArithmetic() {
        return this instanceof Binary binary
                ? binary.left().isArithmetic() && binary.right().isArithmetic()
                : this instanceof Symbol || isClosed();
    }

    /** Replaces the symbols that have a value, all at once. */
    default Expr substitute(Map<? extends Symbol, Expr> values) {
        return this instanceof Symbol symbol
                ? values.getOrDefault(symbol, this)
                : mapOperands(operand -> operand.substitute(values));
    }

    /** Whether the expression is a constant plus multiples of variables. */
    default boolean isLinear() {
        if (!(this instanceof Binary binary) || isClosed()) {
            return isArithmetic();
        }
        return binary.operator() != Operator.MODULO
                && binary.operator() != Operator.DIVIDE
                && binary.left().isLinear()
                && binary.right().isLinear()
                && (binary.operator() != Operator.TIMES
                        || binary.left().isClosed()
                        || binary.right().isClosed());
    }

    default boolean mentionsConstant() {
        return this instanceof Named
                || this instanceof Datum datum && datum.name().isPresent()
                || operands().stream().anyMatch(Expr::mentionsConstant);
    }
}
