package org.tempi.rewriting.tests;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The twin for laws: it runs equations as a functional program, on all small values. The equations must be complete and terminate. */
final class NaiveLaws {
    /** A state is a stream: {@code from(a, d)} counts from a in steps of d. */
    private static final List<TreeRule> STREAMS =
            Specification.rules("head(from(I, I2)) = I; tail(from(I, I2)) = from(+(I, I2), I2);");

    private static final int MOST_STEPS = 20_000;

    private final Specification specification;
    private int steps;
    private final List<TreeRule> equations = new ArrayList<>(STREAMS);

    NaiveLaws(Specification specification) {
        this.specification = specification;
        equations.addAll(specification.equations);
    }

    private static <T> Tree of(T value) {
        return Tree.of(value.toString());
    }

    Tree value(Tree term) {
        if (++steps > MOST_STEPS) {
            throw new ArithmeticException("the values grow too large");
        }
        if (term.name().equals("if")) {
            return value(term.parts().get(value(term.parts().get(0)).equals(Tree.TRUE) ? 1 : 2));
        }
        Tree call = term.map(this::value);
        for (TreeRule equation : equations) {
            Map<String, Tree> values = new HashMap<>();
            if (matches(equation.left(), call, values)
                    && value(equation.condition().substitute(values)).equals(Tree.TRUE)) {
                return value(equation.right().substitute(values));
            }
        }
        return builtIn(call);
    }

    private static boolean matches(Tree pattern, Tree value, Map<String, Tree> values) {
        if (pattern.isVariable()) {
            return values.computeIfAbsent(pattern.name(), unused -> value).equals(value);
        }
        return pattern.name().equals(value.name())
                && IntStream.range(0, pattern.parts().size())
                        .allMatch(i ->
                                matches(pattern.parts().get(i), value.parts().get(i), values));
    }

    private static Tree builtIn(Tree call) {
        List<Tree> parts = call.parts();
        return switch (call.name()) {
            case "not" -> of(parts.contains(Tree.FALSE));
            case "and" -> of(!parts.contains(Tree.FALSE));
            case "or" -> of(parts.contains(Tree.TRUE));
            case "==" -> of(parts.get(0).equals(parts.get(1)));
            case "<" -> of(number(call, 0) < number(call, 1));
            case "<=" -> of(number(call, 0) <= number(call, 1));
            case "+" -> of(Math.addExact(number(call, 0), number(call, 1)));
            case "-" -> of(Math.subtractExact(number(call, 0), number(call, 1)));
            case "*" -> of(Math.multiplyExact(number(call, 0), number(call, 1)));
            case "/" -> of(Math.floorDiv(number(call, 0), number(call, 1)));
            case "%" -> of(Math.floorMod(number(call, 0), number(call, 1)));
            default -> call;
        };
    }

    private static long number(Tree call, int place) {
        return Long.parseLong(call.parts().get(place).name());
    }

    /** Its value, or of a stream the first so many elements. */
    List<Tree> observed(Tree term, Map<String, Tree> values, int elements) {
        steps = 0;
        Tree value = value(term.substitute(values));
        return specification.sortOf(term) != 'S'
                ? List.of(value)
                : Stream.iterate(value, rest -> value(Tree.of("tail", rest)))
                        .limit(elements)
                        .map(rest -> value(Tree.of("head", rest)))
                        .toList();
    }

    boolean refutes(TreeRule law, Map<String, Tree> values) {
        return value(law.condition().substitute(values)).equals(Tree.TRUE)
                && !observed(law.left(), values, 10).equals(observed(law.right(), values, 10));
    }

    /** One of the smallest, if its values are together at most so much larger than the least ones. */
    Optional<Map<String, Tree>> counterexample(TreeRule law, int extra) {
        return instances(variables(law), extra)
                .filter(values -> refutes(law, values))
                .findFirst();
    }

    static List<String> variables(TreeRule law) {
        return Tree.of("law", law.left(), law.right(), law.condition()).variables();
    }

    static Stream<Map<String, Tree>> instances(List<String> variables, int extra) {
        return IntStream.rangeClosed(variables.size(), variables.size() + extra)
                .boxed()
                .flatMap(size -> ofSize(variables, size));
    }

    private static Stream<Map<String, Tree>> ofSize(List<String> variables, int size) {
        if (variables.isEmpty()) {
            return size == 0 ? Stream.of(Map.of()) : Stream.empty();
        }
        return IntStream.rangeClosed(1, size)
                .boxed()
                .flatMap(own -> ofSize(variables.subList(1, variables.size()), size - own)
                        .flatMap(rest -> values(variables.get(0).charAt(0), own).map(value -> {
                            Map<String, Tree> all = new HashMap<>(rest);
                            all.put(variables.get(0), value);
                            return all;
                        })));
    }

    private static Stream<Tree> values(char sort, int size) {
        return switch (sort) {
            case 'B' -> size == 1 ? Stream.of(Tree.TRUE, Tree.FALSE) : Stream.empty();
            case 'I' -> Stream.of(of(size - 1), of(1 - size)).distinct();
            case 'N' -> size == 1 ? Stream.of(of("z")) : values('N', size - 1).map(less -> Tree.of("s", less));
            case 'S' -> Stream.of(Tree.of("from", of(1000 * size), of(size)));
            default ->
                size == 1
                        ? Stream.of(of("nil"))
                        : ofSize(List.of("I", "L"), size - 1)
                                .map(parts -> Tree.of("cons", parts.get("I"), parts.get("L")));
        };
    }

    static int size(Collection<Tree> values) {
        return values.stream()
                .flatMap(Tree::subtrees)
                .mapToInt(part -> 1 + (part.isNumber() ? Math.abs(Integer.parseInt(part.name())) : 0))
                .sum();
    }
}
