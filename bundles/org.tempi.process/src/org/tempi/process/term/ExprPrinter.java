package org.tempi.process.term;

import java.util.List;
import java.util.stream.Collectors;

/** Prints expressions and conditions in the syntax of the language. */
public final class ExprPrinter {
    private ExprPrinter() {}

    public static String print(Expr expression) {
        return print(expression, 0);
    }

    private static String print(Expr expression, int context) {
        if (expression instanceof Expr.Literal literal) {
            return Integer.toString(literal.value());
        }
        if (expression instanceof Expr.Named named) {
            return named.name();
        }
        if (expression instanceof Expr.Symbol symbol) {
            return symbol.name();
        }
        Expr.Binary binary = (Expr.Binary) expression;
        if (binary.operator() == Expr.Operator.MINUS && binary.left().equals(Expr.of(0))) {
            return "-" + print(binary.right(), 2);
        }
        int level = binary.operator() == Expr.Operator.PLUS || binary.operator() == Expr.Operator.MINUS ? 0 : 1;
        String text = print(binary.left(), level) + " " + binary.operator() + " " + print(binary.right(), level + 1);
        return level < context ? "(" + text + ")" : text;
    }

    public static String print(List<Expr> expressions) {
        return expressions.stream().map(ExprPrinter::print).collect(Collectors.joining(", "));
    }

    public static String print(Condition condition) {
        return print(condition, 0);
    }

    private static String print(Condition condition, int context) {
        if (condition instanceof Condition.Compare compare) {
            return print(compare.left()) + " " + compare.order() + " " + print(compare.right());
        }
        if (condition instanceof Condition.Any any) {
            return any.operands().isEmpty() ? "false" : join(any.operands(), " or ", 0, context);
        }
        if (condition instanceof Condition.All all) {
            return all.operands().isEmpty() ? "true" : join(all.operands(), " and ", 1, context);
        }
        if (condition instanceof Condition.Negated negated) {
            return "not " + print(negated.operand(), 2);
        }
        Condition.Fresh fresh = (Condition.Fresh) condition;
        return "fresh(" + fresh.channel() + ", " + fresh.process().name() + ")";
    }

    private static String join(List<Condition> operands, String separator, int level, int context) {
        String text =
                operands.stream().map(operand -> print(operand, level + 1)).collect(Collectors.joining(separator));
        return level < context ? "(" + text + ")" : text;
    }
}
