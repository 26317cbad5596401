package org.tempi.convert.output;

import java.util.List;
import java.util.Map;

/** A term of a theory, which is written with no more brackets than it needs. */
public sealed interface Expression {
    /** The deepest term that a converter reads. Tempi reads 5,000 levels, and a translation may add some. */
    int DEEPEST = 4_000;

    String TOO_DEEP = "this term is nested deeper than the limit of 4,000 levels";

    /** From the loosest to the tightest. */
    enum Level {
        CHOICE,
        IMPLICATION,
        DISJUNCTION,
        CONJUNCTION,
        NEGATION,
        COMPARISON,
        CONCATENATION,
        SUM,
        PRODUCT,
        SIGN,
        ATOM;

        private Level tighter() {
            return values()[ordinal() + 1];
        }
    }

    Level level();

    void writeTo(StringBuilder out);

    default String text() {
        StringBuilder out = new StringBuilder();
        writeTo(out);
        return out.toString();
    }

    /** For a place that {@code if} may follow, or where {@code not} would negate a claim. */
    default String textAtLeast(Level least) {
        StringBuilder out = new StringBuilder();
        write(this, least, out);
        return out.toString();
    }

    private static void write(Expression expression, Level least, StringBuilder out) {
        boolean bracketed = expression.level().compareTo(least) < 0;
        out.append(bracketed ? "(" : "");
        expression.writeTo(out);
        out.append(bracketed ? ")" : "");
    }

    static Expression all(List<Expression> conditions) {
        return conditions.stream()
                .reduce((left, right) -> new Infix(left, "and", right))
                .orElseThrow();
    }

    /** @param name as it is spelt */
    record Call(String name, List<Expression> arguments) implements Expression {
        public Call(String name, Expression... arguments) {
            this(name, List.of(arguments));
        }

        @Override
        public Level level() {
            return Level.ATOM;
        }

        @Override
        public void writeTo(StringBuilder out) {
            out.append(name);
            String separator = "(";
            for (Expression argument : arguments) {
                argument.writeTo(out.append(separator));
                separator = ", ";
            }
            out.append(arguments.isEmpty() ? "" : ")");
        }
    }

    record Infix(Expression left, String symbol, Expression right) implements Expression {
        private static final Map<String, Level> LEVELS = Map.of(
                "implies", Level.IMPLICATION,
                "or", Level.DISJUNCTION,
                "and", Level.CONJUNCTION,
                "++", Level.CONCATENATION,
                "+", Level.SUM,
                "-", Level.SUM,
                "*", Level.PRODUCT,
                "/", Level.PRODUCT,
                "%", Level.PRODUCT);

        @Override
        public Level level() {
            return LEVELS.getOrDefault(symbol, Level.COMPARISON);
        }

        @Override
        public void writeTo(StringBuilder out) {
            Level level = level();
            write(left, level == Level.IMPLICATION || level == Level.COMPARISON ? level.tighter() : level, out);
            out.append(' ').append(symbol).append(' ');
            write(right, level == Level.IMPLICATION ? level : level.tighter(), out);
        }
    }

    record Not(Expression operand) implements Expression {
        @Override
        public Level level() {
            return Level.NEGATION;
        }

        @Override
        public void writeTo(StringBuilder out) {
            write(operand, Level.CONCATENATION, out.append("not "));
        }
    }

    record Minus(Expression operand) implements Expression {
        @Override
        public Level level() {
            return Level.SIGN;
        }

        @Override
        public void writeTo(StringBuilder out) {
            write(operand, Level.ATOM, out.append('-'));
        }
    }

    record Choice(Expression condition, Expression then, Expression otherwise) implements Expression {
        @Override
        public Level level() {
            return Level.CHOICE;
        }

        @Override
        public void writeTo(StringBuilder out) {
            write(condition, Level.IMPLICATION, out.append("if "));
            write(then, Level.IMPLICATION, out.append(" then "));
            otherwise.writeTo(out.append(" else "));
        }
    }
}
