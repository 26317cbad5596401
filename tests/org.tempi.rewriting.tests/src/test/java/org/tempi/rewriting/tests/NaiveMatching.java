package org.tempi.rewriting.tests;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Matching by its definition: try every value for every variable, and compare modulo the axioms. */
final class NaiveMatching {
    private static final Tree UNIT = Tree.of("e");

    private NaiveMatching() {}

    private static boolean has(Tree tree, String axiom) {
        return Sample.AXIOMS
                .getOrDefault(tree.name(), tree.name().equals("==") ? "C" : "")
                .contains(axiom);
    }

    /** One tree for each class modulo the axioms. */
    static Tree canonical(Tree tree) {
        List<Tree> parts = new ArrayList<>();
        for (Tree part : tree.map(NaiveMatching::canonical).parts()) {
            if (has(tree, "A") && part.name().equals(tree.name())) {
                parts.addAll(part.parts());
            } else if (!has(tree, "U") || !part.equals(UNIT)) {
                parts.add(part);
            }
        }
        if (has(tree, "C")) {
            parts.sort(Comparator.comparing(Tree::toString));
        }
        if (Sample.AXIOMS.containsKey(tree.name()) && parts.size() < 2) {
            return parts.isEmpty() ? UNIT : parts.get(0);
        }
        return new Tree(tree.name(), parts);
    }

    private static boolean isSmall(Tree tree) {
        return switch (tree.name()) {
            case "a", "b", "c" -> true;
            case "s" -> isSmall(tree.parts().get(0));
            default -> false;
        };
    }

    static boolean fits(String variable, Tree value) {
        return variable.charAt(0) < 'M' ? isSmall(value) : variable.charAt(0) >= 'U' || value.isNumber();
    }

    static Set<Map<String, Tree>> matches(Tree pattern, Tree subject) {
        Set<Tree> candidates = new HashSet<>(Set.of(UNIT));
        subject.subtrees().forEach(part -> splits(part).keySet().forEach(split -> candidates.add(split.taken())));
        List<Map<String, Tree>> tried = List.of(Map.of());
        for (String variable : pattern.variables()) {
            tried = tried.stream()
                    .flatMap(values -> candidates.stream()
                            .filter(value -> fits(variable, value))
                            .map(value -> {
                                Map<String, Tree> more = new HashMap<>(values);
                                more.put(variable, value);
                                return more;
                            }))
                    .toList();
        }
        return tried.stream()
                .filter(values -> canonical(pattern.substitute(values)).equals(subject))
                .collect(Collectors.toSet());
    }

    /** Some arguments of an associative tree, or the whole of any, by the bits of their positions. */
    record Split(Tree taken, int positions) {}

    /** Each split, with the way to put something in its place. */
    static Map<Split, UnaryOperator<Tree>> splits(Tree tree) {
        Map<Split, UnaryOperator<Tree>> splits = new HashMap<>(Map.of(new Split(tree, 0), UnaryOperator.identity()));
        List<Tree> parts = tree.parts();
        for (int bits = 1; has(tree, "A") && bits < 1 << parts.size(); bits++) {
            int chosen = bits;
            int first = Integer.numberOfTrailingZeros(bits);
            if (has(tree, "C") || Integer.bitCount((bits >> first) + 1) == 1) {
                List<Tree> taken = IntStream.range(0, parts.size())
                        .filter(i -> (chosen >> i & 1) == 1)
                        .mapToObj(parts::get)
                        .toList();
                splits.put(
                        new Split(canonical(new Tree(tree.name(), taken)), bits),
                        replacement -> canonical(new Tree(
                                tree.name(),
                                IntStream.range(0, parts.size())
                                        .filter(i -> i == first || (chosen >> i & 1) == 0)
                                        .mapToObj(i -> i == first ? replacement : parts.get(i))
                                        .toList())));
            }
        }
        return splits;
    }

    /** All that a rule makes of a tree in one step, at any position. */
    static Set<Tree> steps(TreeRule rule, Tree tree, Predicate<Tree> isTrue) {
        Set<Tree> results = new HashSet<>();
        splits(tree).forEach((split, plug) -> {
            if (split.positions() == 0 || tree.name().equals(rule.left().name())) {
                matches(rule.left(), split.taken()).stream()
                        .filter(values -> isTrue.test(rule.condition().substitute(values)))
                        .forEach(values ->
                                results.add(canonical(plug.apply(rule.right().substitute(values)))));
            }
        });
        for (int i = 0; i < tree.parts().size(); i++) {
            for (Tree part : steps(rule, tree.parts().get(i), isTrue)) {
                results.add(canonical(tree.with(i, part)));
            }
        }
        return results;
    }
}
