package org.tempi.lang.tests.expansion;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A pattern of an input. */
sealed interface Shape {
    /** Adds what it binds to the scope. */
    boolean matches(Datum value, Map<String, Datum> scope);

    static boolean match(List<Shape> shapes, List<Datum> values, Map<String, Datum> scope) {
        return IntStream.range(0, shapes.size()).allMatch(i -> shapes.get(i).matches(values.get(i), scope));
    }

    /** The name {@code -} ignores. */
    record Bind(String name) implements Shape {
        @Override
        public boolean matches(Datum value, Map<String, Datum> scope) {
            scope.put(name, value);
            return true;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    record Equal(Expression expression) implements Shape {
        @Override
        public boolean matches(Datum value, Map<String, Datum> scope) {
            return expression.value(scope).equals(value);
        }

        @Override
        public String toString() {
            return "=" + expression;
        }
    }

    record Built(String tag, List<Shape> parts) implements Shape {
        @Override
        public boolean matches(Datum value, Map<String, Datum> scope) {
            return value.tag().equals(tag) && match(parts, value.parts(), scope);
        }

        @Override
        public String toString() {
            return tag + Datum.within("(", parts, ")");
        }
    }
}
