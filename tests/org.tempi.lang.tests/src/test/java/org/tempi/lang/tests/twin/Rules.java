package org.tempi.lang.tests.twin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The operational rules of both calculi. */
final class Rules {
    private Rules() {}

    /** The first prefixes of a tree, each followed by all that remains after it. */
    static List<Tree> offers(Tree tree) {
        if (tree.is("tau", "in", "out")) {
            return List.of(tree);
        }
        if (tree.is("|")) {
            return interleave(tree.part(0), tree.part(1));
        }
        if (tree.is("hide", "relabel")) {
            Map<String, String> renaming = tree.is("hide")
                    ? Map.of()
                    : Map.of(tree.words().get(1), tree.words().get(0));
            return offers(tree.part(0)).stream()
                    .filter(offer -> tree.is("relabel") || Collections.disjoint(offer.words(), tree.words()))
                    .map(offer -> offer.replace(renaming).with(tree.with(offer.part(0))))
                    .toList();
        }
        return active(tree).stream().flatMap(part -> offers(part).stream()).toList();
    }

    private static List<Tree> active(Tree tree) {
        if (tree.is("timeout")) {
            return List.of(tree.part(tree.words().get(0).equals("0") ? 1 : 0));
        }
        return tree.is("=", "!=") && tree.words().get(0).equals(tree.words().get(1)) != tree.is("=")
                ? List.of()
                : tree.parts();
    }

    private static List<Tree> interleave(Tree left, Tree right) {
        List<Tree> found = new ArrayList<>();
        List<Tree> others = offers(right);
        others.forEach(other -> found.add(other.with(Tree.of("|", List.of(), left, other.part(0)))));
        for (Tree one : offers(left)) {
            found.add(one.with(Tree.of("|", List.of(), one.part(0), right)));
            for (Tree other : others) {
                Tree input = one.is("in") ? one : other;
                Tree output = one.is("in") ? other : one;
                if (input.is("in")
                        && output.is("out")
                        && input.words().size() == output.words().size()
                        && input.words().get(0).equals(output.words().get(0))) {
                    found.add(Tree.of(
                            "tau", List.of(), Tree.of("|", List.of(), receive(input, output.words()), output.part(0))));
                }
            }
        }
        return found;
    }

    /** @param message a channel and its values */
    static Tree receive(Tree input, List<String> message) {
        return input.part(0)
                .replace(IntStream.range(1, message.size())
                        .boxed()
                        .collect(Collectors.toMap(input.words()::get, message::get)));
    }

    static Tree tick(Tree tree) {
        if (tree.is("timeout") && !tree.words().get(0).equals("0")) {
            String left = Integer.toString(Integer.parseInt(tree.words().get(0)) - 1);
            return Tree.of("timeout", List.of(left), tick(tree.part(0)), tree.part(1));
        }
        if (tree.is("timeout")) {
            return tick(tree.part(1));
        }
        return tree.is("tau", "in", "out") || active(tree).isEmpty()
                ? tree
                : new Tree(
                        tree.operator(),
                        tree.words(),
                        tree.parts().stream().map(Rules::tick).toList());
    }

    static boolean isInoperable(Tree tree) {
        return tree.all()
                .anyMatch(part -> part.is("timeout") && !part.words().get(0).matches("\\??\\d+"));
    }
}
