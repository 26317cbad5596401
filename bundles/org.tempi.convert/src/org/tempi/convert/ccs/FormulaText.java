package org.tempi.convert.ccs;

import java.util.List;
import java.util.function.Consumer;
import org.tempi.convert.output.Expression;
import org.tempi.convert.output.Script;
import org.tempi.convert.source.Token;

/** A formula of Tempi as it is being written, with the brackets that it needs. Definitions are expanded in it, within limits. */
public final class FormulaText {
    /** Loosest first. */
    private enum Level {
        WHOLE,
        IMPLIES,
        OR,
        AND,
        OPERAND
    }

    public enum Connective {
        IMPLIES(" implies ", Level.IMPLIES, Level.OR),
        OR(" or ", Level.OR, Level.OR),
        AND(" and ", Level.AND, Level.AND);

        private final String spelling;
        private final Level own;
        private final Level operands;

        Connective(String spelling, Level own, Level operands) {
            this.spelling = spelling;
            this.own = own;
            this.operands = operands;
        }
    }

    private static final int MOST_EXPANSIONS = 1_000_000;

    private final StringBuilder out = new StringBuilder();
    private final Token origin;
    private Level needed = Level.WHOLE;
    private int depth;
    private int expansions;

    public FormulaText(Token origin) {
        this.origin = origin;
    }

    public void atom(String text) {
        Script.requireRoom(out.append(text).length(), origin);
    }

    /** @param operator such as {@code not} with its space */
    public void unary(String operator, Runnable body) {
        atom(operator);
        within(Level.OPERAND, body);
    }

    public void modality(Brackets brackets, String actions, Runnable body) {
        unary(brackets.around(actions), body);
    }

    public <T> void join(Connective connective, List<T> operands, Consumer<T> writer) {
        bracketed(connective.own, () -> {
            for (int i = 0; i < operands.size(); i++) {
                T operand = operands.get(i);
                atom(i == 0 ? "" : connective.spelling);
                within(connective.operands, () -> writer.accept(operand));
            }
        });
    }

    public void fixedPoint(boolean greatest, String variable, Runnable body) {
        bracketed(Level.WHOLE, () -> {
            atom((greatest ? "max " : "min ") + variable + ". ");
            within(Level.WHOLE, body);
        });
    }

    /** Writes what a name stands for, in its place. */
    public void expansion(Runnable meaning) {
        if (++expansions > MOST_EXPANSIONS) {
            throw origin.refusal("this formula uses its definitions more often than the limit of 1,000,000");
        }
        within(needed, meaning);
    }

    private void bracketed(Level own, Runnable content) {
        boolean needsBrackets = own.compareTo(needed) < 0;
        atom(needsBrackets ? "(" : "");
        content.run();
        atom(needsBrackets ? ")" : "");
    }

    private void within(Level level, Runnable content) {
        if (++depth > Expression.DEEPEST) {
            throw origin.refusal(
                    "with its definitions put in, this formula is endless, or deeper than the limit of 4,000 levels");
        }
        Level outer = needed;
        needed = level;
        content.run();
        needed = outer;
        depth--;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
