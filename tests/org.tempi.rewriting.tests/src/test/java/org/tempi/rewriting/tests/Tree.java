package org.tempi.rewriting.tests;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The twin's terms: plain trees, in which a name that starts with a capital is a variable. */
record Tree(String name, List<Tree> parts) {
    static final Tree TRUE = of("true");
    static final Tree FALSE = of("false");

    static Tree of(String name, Tree... parts) {
        return new Tree(name, List.of(parts));
    }

    /** Reads prefix form, such as {@code f(X, s(0))}. */
    static Tree read(String text) {
        return read(new ArrayDeque<>(
                List.of(text.replaceAll("[(),]", " $0 ").strip().split(" +"))));
    }

    private static Tree read(Deque<String> tokens) {
        String name = tokens.pop();
        List<Tree> parts = new ArrayList<>();
        if ("(".equals(tokens.peek())) {
            while (!tokens.pop().equals(")")) {
                parts.add(read(tokens));
            }
        }
        return new Tree(name, parts);
    }

    boolean isVariable() {
        return Character.isUpperCase(name.charAt(0));
    }

    boolean isNumber() {
        return name.matches("-?[0-9]+");
    }

    Stream<Tree> subtrees() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Tree::subtrees));
    }

    List<String> variables() {
        return subtrees().filter(Tree::isVariable).map(Tree::name).distinct().toList();
    }

    Tree map(UnaryOperator<Tree> change) {
        return new Tree(name, parts.stream().map(change).toList());
    }

    Tree with(int index, Tree part) {
        List<Tree> changed = new ArrayList<>(parts);
        changed.set(index, part);
        return new Tree(name, changed);
    }

    Tree substitute(Map<String, Tree> values) {
        return isVariable() ? values.getOrDefault(name, this) : map(part -> part.substitute(values));
    }

    @Override
    public String toString() {
        return parts.isEmpty()
                ? name
                : parts.stream().map(Tree::toString).collect(Collectors.joining(", ", name + "(", ")"));
    }
}
