package org.tempi.lang.tests.twin;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A finite process without calls, in which no two binders share a name. Private names start with _, received ones with ?. */
record Tree(String operator, List<String> words, List<Tree> parts) {
    static final Tree NIL = of("0", List.of());

    static Tree of(String operator, List<String> words, Tree... parts) {
        return new Tree(operator, words, List.of(parts));
    }

    boolean is(String... operators) {
        return List.of(operators).contains(operator);
    }

    Tree part(int index) {
        return parts.get(index);
    }

    Tree with(Tree... others) {
        return of(operator, words, others);
    }

    Tree replace(Map<String, String> names) {
        return new Tree(
                operator,
                words.stream().map(word -> names.getOrDefault(word, word)).toList(),
                parts.stream().map(part -> part.replace(names)).toList());
    }

    Stream<Tree> all() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Tree::all));
    }
}
