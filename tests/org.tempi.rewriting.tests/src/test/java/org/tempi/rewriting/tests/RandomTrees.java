package org.tempi.rewriting.tests;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded terms and rules over the {@link Sample} signature. */
final class RandomTrees {
    private static final List<String> NUMBERS = List.of(
            "0", "1", "2", "3", "-1", "-7", "4611686018427387904", "9223372036854775807", "-9223372036854775808");

    private final Random random;

    RandomTrees(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    private Tree apply(String name, Supplier<Tree> part) {
        int arity = name.equals("k") ? 0 : "sfp".contains(name) ? 1 : name.equals("w") || name.equals("h") ? 3 : 2;
        return new Tree(name, Stream.generate(part).limit(arity).toList());
    }

    Tree tree(int depth, List<String> operations, List<String> leaves) {
        return depth == 0 || below(4) == 0
                ? Tree.of(pick(leaves))
                : apply(pick(operations), () -> tree(depth - 1, operations, leaves));
    }

    /** One leaf changed. */
    Tree edit(Tree tree, List<String> leaves) {
        if (tree.parts().isEmpty()) {
            return Tree.of(pick(leaves));
        }
        int index = below(tree.parts().size());
        return tree.with(index, edit(tree.parts().get(index), leaves));
    }

    /** Without axioms. Mostly a call leads only to earlier operations, so that most reductions end. */
    List<TreeRule> equations(int most) {
        List<TreeRule> equations = new ArrayList<>();
        List<String> calls = List.of("p", "f", "k", "g", "h");
        for (int level = 0; level < calls.size(); level++) {
            String name = calls.get(level);
            for (int count = 1 + below(most); count > 0; count--) {
                Tree left = apply(
                        name,
                        () -> tree(
                                below(3),
                                List.of("s", "s", "t", "w", "f"),
                                List.of("X", "Y", "Z", "U", "V", "A", "N", "M", "a", "b", "0")));
                Scope scope = new Scope(left.variables(), calls.subList(0, level + (below(8) == 0 ? 1 : 0)));
                boolean otherwise = below(6) == 0;
                equations.add(new TreeRule(
                        left,
                        level == 0 ? scope.truth(2) : scope.any(3),
                        otherwise || below(2) == 0 ? Tree.TRUE : scope.truth(2),
                        otherwise));
            }
            if (below(4) > 0) {
                Iterator<String> names = List.of("X", "Y", "Z").iterator();
                Tree left = apply(name, () -> Tree.of(names.next()));
                Scope scope = new Scope(left.variables(), calls.subList(0, level));
                equations.add(new TreeRule(left, level == 0 ? scope.truth(1) : scope.any(2), Tree.TRUE, below(2) == 0));
            }
        }
        return equations;
    }

    Tree call() {
        Scope scope = new Scope(List.of(), List.of("p", "f", "k", "g", "h"));
        return apply(pick(List.of("f", "g", "h", "p")), () -> scope.any(2));
    }

    private final class Scope {
        private final List<String> variables;
        private final List<String> calls;
        private final List<Tree> made = new ArrayList<>();

        Scope(List<String> variables, List<String> calls) {
            this.variables = variables;
            this.calls = calls;
        }

        Tree any(int depth) {
            if (depth <= 0 || below(5) == 0) {
                return Tree.of(
                        !variables.isEmpty() && below(3) > 0 ? pick(variables) : pick(List.of("a", "b", "e", "0")));
            }
            List<String> others =
                    calls.stream().filter(name -> !name.equals("p")).toList();
            Tree tree =
                    switch (below(8)) {
                        case 0 -> number(depth);
                        case 1 -> Tree.of("if", truth(depth - 1), any(depth - 1), any(depth - 1));
                        case 2 -> made.isEmpty() ? any(depth) : pick(made);
                        case 3, 4, 5 -> apply(others.isEmpty() ? "s" : pick(others), () -> any(depth - 1));
                        default -> apply(pick(List.of("s", "s", "t", "w")), () -> any(depth - 1));
                    };
            made.add(tree);
            return tree;
        }

        Tree number(int depth) {
            List<String> named =
                    variables.stream().filter(List.of("M", "N")::contains).toList();
            return depth <= 0 || below(3) == 0
                    ? Tree.of(pick(named.isEmpty() || below(2) == 0 ? NUMBERS : named))
                    : apply(pick(List.of("+", "-", "*", "/", "%")), () -> number(depth - 1));
        }

        Tree truth(int depth) {
            return switch (below(depth <= 0 ? 3 : 6)) {
                case 0 -> apply(pick(List.of("<", ">=")), () -> number(depth - 1));
                case 1 -> apply("==", () -> any(depth - 1));
                case 2 -> calls.isEmpty() ? Tree.of(pick(List.of("true", "false"))) : Tree.of("p", any(depth - 1));
                case 3 -> Tree.of("not", truth(depth - 1));
                default -> apply(pick(List.of("and", "or", "implies")), () -> truth(depth - 1));
            };
        }
    }
}
