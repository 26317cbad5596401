package org.tempi.process.term;

import java.util.List;
import java.util.stream.Collectors;
import org.tempi.core.value.Value;

/** Prints expressions, conditions and patterns in the syntax of the language. */
public final class ExprPrinter {
    /** How tightly an expression must bind to stand in some place without brackets. */
    private enum Level {
        ANY,
        JOIN,
        SUM,
        PRODUCT,
        FACTOR
    }

    private ExprPrinter() {}

    public static String print(Expr expression) {
        return print(expression, Level.ANY);
    }

    /** So that it can stand between angle brackets. */
    static String printSent(List<Expr> values) {
        return values.stream().map(value -> print(value, Level.JOIN)).collect(Collectors.joining(", "));
    }

    private static String print(Expr expression, Level context) {
        if (expression instanceof Expr.Literal literal) {
            return Integer.toString(literal.value());
        }
        if (expression instanceof Expr.Named named) {
            return named.name();
        }
        if (expression instanceof Expr.Symbol symbol) {
            return symbol.name();
        }
        if (expression instanceof Expr.Binary binary) {
            return print(binary, context);
        }
        if (expression instanceof Expr.Apply call) {
            return print(call, context);
        }
        if (expression instanceof Expr.Datum datum) {
            boolean infix = datum.value() instanceof Value.Built built && Value.isInfix(built.name());
            return datum.name().orElseGet(() -> bracket(datum.value().toString(), infix && context != Level.ANY));
        }
        if (expression instanceof Expr.Test test) {
            return bracket(print(test.condition()), context != Level.ANY);
        }
        if (expression instanceof Expr.Choose choice) {
            return bracket(
                    "if " + print(choice.condition()) + " then " + print(choice.consequence()) + " else "
                            + print(choice.alternative()),
                    context != Level.ANY);
        }
        if (expression instanceof Expr.ChannelOf argument) {
            return argument.channel().toString();
        }
        return expression instanceof Expr.Indices several ? print(several.values()) : "-";
    }

    private static String print(Expr.Binary binary, Level context) {
        if (binary.operator() == Expr.Operator.MINUS && binary.left().equals(Expr.of(0))) {
            return "-" + print(binary.right(), Level.FACTOR);
        }
        boolean adds = binary.operator() == Expr.Operator.PLUS || binary.operator() == Expr.Operator.MINUS;
        Level level = adds ? Level.SUM : Level.PRODUCT;
        return bracket(
                print(binary.left(), level) + " " + binary.operator() + " "
                        + print(binary.right(), adds ? Level.PRODUCT : Level.FACTOR),
                level.compareTo(context) < 0);
    }

    private static String print(Expr.Apply call, Level context) {
        List<Expr> arguments = call.arguments();
        if (call.callee() == Callee.Builtin.JOIN) {
            return bracket(
                    print(arguments.get(0), Level.JOIN) + " ++ " + print(arguments.get(1), Level.SUM),
                    Level.JOIN.compareTo(context) < 0);
        }
        String name = call.callee().spelling();
        if (Value.isInfix(name) && arguments.size() == 2) {
            return bracket(
                    print(arguments.get(0), Level.FACTOR) + " " + name + " " + print(arguments.get(1), Level.FACTOR),
                    context != Level.ANY);
        }
        return applied(call.callee(), print(arguments));
    }

    private static String applied(Callee callee, String arguments) {
        if (callee == Callee.Builtin.LIST) {
            return "[" + arguments + "]";
        }
        return arguments.isEmpty() && !(callee instanceof Callee.Defined)
                ? callee.spelling()
                : callee.spelling() + "(" + arguments + ")";
    }

    private static String bracket(String text, boolean needed) {
        return needed ? "(" + text + ")" : text;
    }

    public static String print(List<Expr> expressions) {
        return expressions.stream().map(ExprPrinter::print).collect(Collectors.joining(", "));
    }

    static String printPatterns(List<Pattern> patterns) {
        return patterns.stream().map(ExprPrinter::print).collect(Collectors.joining(", "));
    }

    private static String print(Pattern pattern) {
        if (pattern instanceof Pattern.Parts whole) {
            return applied(whole.builder(), printPatterns(whole.parts()));
        }
        if (pattern instanceof Pattern.Equal equal) {
            return (isOwnPattern(equal.value()) ? "" : "=") + print(equal.value(), Level.JOIN);
        }
        return pattern instanceof Pattern.Bind bind ? bind.name() : "-";
    }

    /** Whether an expression, read as a pattern, matches just its value. */
    private static boolean isOwnPattern(Expr value) {
        return value instanceof Expr.Literal
                || value instanceof Expr.Datum datum && datum.name().isEmpty()
                || value instanceof Expr.Apply call
                        && call.arguments().isEmpty()
                        && !(call.callee() instanceof Callee.Defined);
    }

    public static String print(Condition condition) {
        return print(condition, 0);
    }

    private static String print(Condition condition, int context) {
        if (condition instanceof Condition.Compare compare) {
            return print(compare.left(), Level.JOIN) + " " + compare.order() + " " + print(compare.right(), Level.JOIN);
        }
        if (condition instanceof Condition.Truth truth) {
            return print(truth.value(), Level.JOIN);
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
        return bracket(text, level < context);
    }
}
