package org.tempi.lang.tests.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An expression, which prints itself and has an evaluator that shares nothing with the product's. */
sealed interface Expression {
    /** An expression has no value. */
    final class Undefined extends RuntimeException {
        private static final long serialVersionUID = 1;

        static void unless(boolean defined) {
            if (!defined) {
                throw new Undefined();
            }
        }
    }

    Datum value(Map<String, Datum> scope);

    static List<Datum> values(List<Expression> expressions, Map<String, Datum> scope) {
        return expressions.stream().map(expression -> expression.value(scope)).toList();
    }

    static Expression of(int number) {
        return new Literal(Datum.of(number));
    }

    static Expression of(String operator, Expression... operands) {
        return new Operation(operator, List.of(operands));
    }

    record Literal(Datum datum) implements Expression {
        @Override
        public Datum value(Map<String, Datum> scope) {
            return datum;
        }

        @Override
        public String toString() {
            return datum.tag().startsWith("-") ? "(" + datum + ")" : datum.toString();
        }
    }

    record Variable(String name) implements Expression {
        @Override
        public Datum value(Map<String, Datum> scope) {
            return scope.get(name);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** A call of a function of x and y. */
    record Application(String name, Expression body, Expression x, Expression y) implements Expression {
        @Override
        public Datum value(Map<String, Datum> scope) {
            return body.value(Map.of("x", x.value(scope), "y", y.value(scope)));
        }

        @Override
        public String toString() {
            return name + "(" + x + ", " + y + ")";
        }
    }

    record Operation(String operator, List<Expression> operands) implements Expression {
        @Override
        public Datum value(Map<String, Datum> scope) {
            Datum first = operands.get(0).value(scope);
            return switch (operator) {
                case "if" -> operands.get(first.isTrue() ? 1 : 2).value(scope);
                case "and" -> first.isTrue() ? operands.get(1).value(scope) : first;
                case "or" -> first.isTrue() ? first : operands.get(1).value(scope);
                case "not" -> Datum.of(!first.isTrue());
                case Datum.LIST -> Datum.list(values(operands, scope));
                case "size" -> Datum.of(first.parts().size());
                case "total" ->
                    Datum.of(first.parts().stream().mapToInt(Datum::number).sum());
                case "head" -> first.parts().get(position(first, 0));
                case "tail" ->
                    Datum.list(first.parts()
                            .subList(position(first, 0) + 1, first.parts().size()));
                case "put" ->
                    put(
                            first,
                            operands.get(1).value(scope).number(),
                            operands.get(2).value(scope));
                default -> binary(first, operands.get(1).value(scope));
            };
        }

        private Datum binary(Datum left, Datum right) {
            return switch (operator) {
                case "==" -> Datum.of(left.equals(right));
                case "!=" -> Datum.of(!left.equals(right));
                case "<" -> Datum.of(left.number() < right.number());
                case ">=" -> Datum.of(left.number() >= right.number());
                case "+" -> Datum.of(left.number() + right.number());
                case "-" -> Datum.of(left.number() - right.number());
                case "*" -> Datum.of(left.number() * right.number());
                case "/", "%" -> divide(left.number(), right.number());
                case "++" ->
                    Datum.list(Stream.concat(left.parts().stream(), right.parts().stream())
                            .toList());
                case "at" -> left.parts().get(position(left, right.number()));
                case "frame" -> {
                    Undefined.unless(Domain.BIT.members().contains(left));
                    yield Datum.of(operator, left, right);
                }
                default -> throw new IllegalArgumentException(operator);
            };
        }

        private Datum divide(int dividend, int divisor) {
            Undefined.unless(divisor != 0);
            int size = Math.abs(divisor);
            return Datum.of(
                    operator.equals("/")
                            ? (int) Math.floor((double) dividend / divisor)
                            : (dividend % size + size) % size);
        }

        private static int position(Datum list, int position) {
            Undefined.unless(position >= 0 && position < list.parts().size());
            return position;
        }

        private static Datum put(Datum list, int position, Datum item) {
            List<Datum> items = new ArrayList<>(list.parts());
            items.set(position(list, position), item);
            return Datum.list(items);
        }

        @Override
        public String toString() {
            return switch (operator) {
                case "if" -> "(if " + operands.get(0) + " then " + operands.get(1) + " else " + operands.get(2) + ")";
                case "not" -> "(not " + operands.get(0) + ")";
                case Datum.LIST -> "[" + Datum.commas(operands) + "]";
                case "size", "total", "head", "tail", "put", "at", "frame" ->
                    operator + "(" + Datum.commas(operands) + ")";
                default -> "(" + operands.get(0) + " " + operator + " " + operands.get(1) + ")";
            };
        }
    }
}
