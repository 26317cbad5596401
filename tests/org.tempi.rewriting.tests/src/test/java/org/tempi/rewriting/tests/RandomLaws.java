package org.tempi.rewriting.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded theories that are complete and terminate, terms in them, and edits of laws. */
final class RandomLaws {
    private static final List<Specification.Symbol> BUILT_IN = Stream.of(
                    "0:>I",
                    "1:>I",
                    "2:>I",
                    "+:II>I",
                    "-:II>I",
                    "<:II>B",
                    "<=:II>B",
                    "true:>B",
                    "false:>B",
                    "not:B>B",
                    "and:BB>B",
                    "or:BB>B",
                    "==:II>B",
                    "==:NN>B",
                    "if:BNN>N",
                    "if:BII>I",
                    "if:BLL>L")
            .map(Specification.Symbol::read)
            .toList();

    private final Random random;

    RandomLaws(int seed) {
        random = new Random(seed * 7919L + 1);
    }

    <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** Each function recurses on its first argument, at most once, and may call those before it. */
    Specification theory() {
        List<TreeRule> equations = new ArrayList<>();
        String operations = "";
        for (String name : List.of("f", "g", "h")) {
            String first = pick(List.of("N", "L"));
            String second = pick(List.of("N", "I", "L"));
            char result = pick(List.of('N', 'I', 'L', 'B'));
            Specification before = new Specification(operations, List.of());
            List<Tree> leaves = new ArrayList<>(List.of(Tree.of(second + "2")));
            Tree base = Tree.of(name, Tree.of(first.equals("N") ? "z" : "nil"), leaves.get(0));
            Tree step = base.with(0, Tree.read(first.equals("N") ? "s(N)" : "cons(I, L)"));
            TreeRule last = new TreeRule(base, term(before, result, 1, leaves), Tree.TRUE, false);
            leaves.addAll(step.parts().get(0).parts());
            Tree condition = random.nextInt(3) == 0 ? term(before, 'B', 1, leaves) : Tree.TRUE;
            Tree other = term(before, result, 1, leaves);
            leaves.add(Tree.of(result + "9"));
            Tree right = Stream.generate(() -> term(before, result, 2, leaves))
                    .filter(term -> term.subtrees()
                                    .filter(Tree.of(result + "9")::equals)
                                    .count()
                            == 1)
                    .findFirst()
                    .orElseThrow();
            equations.add(last);
            equations.add(new TreeRule(
                    step, right.substitute(Map.of(result + "9", base.with(0, Tree.of(first)))), condition, false));
            if (!condition.equals(Tree.TRUE)) {
                boolean otherwise = random.nextBoolean();
                equations.add(new TreeRule(step, other, otherwise ? Tree.TRUE : Tree.of("not", condition), otherwise));
            }
            operations += " " + name + ":" + first + second + ">" + result;
        }
        return new Specification(operations, equations);
    }

    /** @param leaves variables */
    Tree term(Specification specification, char sort, int depth, List<Tree> leaves) {
        List<Tree> variables =
                leaves.stream().filter(leaf -> leaf.name().charAt(0) == sort).toList();
        if (!variables.isEmpty() && (depth <= 0 || random.nextInt(5) == 0)) {
            return pick(variables);
        }
        boolean states = leaves.stream().anyMatch(leaf -> leaf.name().startsWith("S"));
        Specification.Symbol symbol = pick(Stream.of(specification.symbols, specification.symbols, BUILT_IN)
                .flatMap(List::stream)
                .filter(one -> one.result() == sort
                        && (depth > 0 || one.arguments().isEmpty())
                        && (states || !one.arguments().contains("S")))
                .toList());
        return new Tree(
                symbol.name(),
                symbol.arguments()
                        .chars()
                        .mapToObj(part -> term(specification, (char) part, depth - 1, leaves))
                        .toList());
    }

    /** One part is replaced: by a part of itself, by a small term, or by itself with its arguments in the other order. */
    TreeRule edited(Specification specification, TreeRule law) {
        List<Tree> leaves = NaiveLaws.variables(law).stream().map(Tree::of).collect(Collectors.toList());
        leaves.add(Tree.of(specification.sortOf(law.left()) == 'S' ? "S" : "I"));
        List<Tree> sides = new ArrayList<>(List.of(law.left(), law.right(), law.condition()));
        int side = random.nextInt(law.condition().equals(Tree.TRUE) ? 2 : 3);
        sides.set(side, edited(specification, sides.get(side), leaves));
        return new TreeRule(sides.get(0), sides.get(1), sides.get(2), false);
    }

    private Tree edited(Specification specification, Tree term, List<Tree> leaves) {
        List<Tree> parts = term.parts();
        // A divisor stays, since the twin has no stuck terms.
        if (!parts.isEmpty() && random.nextInt(3) > 0) {
            int place = term.name().equals("/") ? 0 : random.nextInt(parts.size());
            return term.with(place, edited(specification, parts.get(place), leaves));
        }
        char sort = specification.sortOf(term);
        List<Tree> options =
                new ArrayList<>(List.of(term(specification, sort, 0, leaves), term(specification, sort, 1, leaves)));
        parts.stream().filter(part -> specification.sortOf(part) == sort).forEach(options::add);
        if (parts.size() == 2
                && !term.name().equals("/")
                && specification.sortOf(parts.get(0)) == specification.sortOf(parts.get(1))) {
            options.add(Tree.of(term.name().equals("<=") ? "<" : term.name(), parts.get(1), parts.get(0)));
        }
        return pick(options);
    }
}
