package org.tempi.lang.tests.twin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides {@code ~}, {@code ~~} and {@code ==} on finite terms, from their text and by the definitions. Nothing in this package
 * uses any class of Tempi, so no fault of its parser, terms or substitution can hide here as well.
 */
public final class Twin {
    private static final int MOST_PAIRS = 3_000;
    private static final List<String> TAU = List.of("tau");
    private static final List<String> TICK = List.of("tick");

    private record Step(List<String> label, Tree target) {}

    private record Pair(Tree left, String relation, Tree right) {}

    private final boolean timed;
    private final Map<Pair, Boolean> answers = new HashMap<>();

    private Twin(boolean timed) {
        this.timed = timed;
    }

    /** Nothing if that takes too long. Where a duration is received, the numerals up to 6 are tried. */
    public static Optional<Boolean> decide(
            String calculus, String definitions, String left, String relation, String right) {
        TreeReader reader = new TreeReader(definitions);
        Twin twin = new Twin(calculus.equals("rtccs") || calculus.equals("timed pi"));
        boolean related = twin.relates(new Pair(reader.read(left), relation, reader.read(right)));
        return twin.answers.size() < MOST_PAIRS ? Optional.of(related) : Optional.empty();
    }

    public static List<String> tokens(String text) {
        return TreeReader.tokens(text);
    }

    /** The only cycles are ticks that change neither side, so a pair may rely on itself. */
    private boolean relates(Pair pair) {
        if (answers.size() < MOST_PAIRS && answers.putIfAbsent(pair, true) == null) {
            answers.put(
                    pair,
                    Rules.isInoperable(pair.left()) == Rules.isInoperable(pair.right())
                            && answersAll(pair, true)
                            && answersAll(pair, false));
        }
        return answers.getOrDefault(pair, true);
    }

    private boolean answersAll(Pair pair, boolean byLeft) {
        Set<String> known = knownNames(pair);
        Tree defender = byLeft ? pair.right() : pair.left();
        Map<List<String>, Set<Tree>> replies = new HashMap<>();
        for (Tree before : pair.relation().equals("~") ? Set.of(defender) : silently(defender)) {
            for (Step step : steps(before, known)) {
                replies.computeIfAbsent(step.label(), unseen -> new LinkedHashSet<>())
                        .addAll(pair.relation().equals("~") ? Set.of(step.target()) : silently(step.target()));
            }
        }
        if (pair.relation().equals("~~")) {
            replies.put(TAU, silently(defender));
        }
        String then = pair.relation().equals("~") ? "~" : "~~";
        return steps(byLeft ? pair.left() : pair.right(), known).stream()
                .allMatch(step -> replies.getOrDefault(step.label(), Set.of()).stream()
                        .anyMatch(reply -> relates(
                                byLeft ? new Pair(step.target(), then, reply) : new Pair(reply, then, step.target()))));
    }

    private static Set<String> knownNames(Pair pair) {
        Set<String> known = new TreeSet<>();
        Tree.of("+", List.of(), pair.left(), pair.right()).all().forEach(part -> {
            if (!part.is("timeout")) {
                known.addAll(part.words());
            } else if (part.words().get(0).startsWith("?")) {
                IntStream.rangeClosed(0, 6).mapToObj(Integer::toString).forEach(known::add);
            }
        });
        known.removeIf(name -> name.startsWith("_") || name.startsWith("?"));
        return known;
    }

    private Set<Tree> silently(Tree tree) {
        Set<Tree> reached = new LinkedHashSet<>(List.of(tree));
        if (!Rules.isInoperable(tree)) {
            Rules.offers(tree).stream()
                    .filter(offer -> offer.is("tau"))
                    .forEach(offer -> reached.addAll(silently(offer.part(0))));
        }
        return reached;
    }

    private List<Step> steps(Tree tree, Set<String> known) {
        List<Step> steps = new ArrayList<>();
        if (Rules.isInoperable(tree)) {
            return steps;
        }
        for (Tree offer : Rules.offers(tree)) {
            if (offer.is("tau")) {
                steps.add(new Step(TAU, offer.part(0)));
            } else if (!offer.words().get(0).startsWith("_")) {
                addVisible(offer, known, steps);
            }
        }
        if (timed && steps.stream().noneMatch(step -> step.label().equals(TAU))) {
            steps.add(new Step(TICK, Rules.tick(tree)));
        }
        return steps;
    }

    private static void addVisible(Tree offer, Set<String> known, List<Step> steps) {
        int arity = offer.words().size() - 1;
        List<String> fresh = Stream.iterate("f", name -> name + "f")
                .filter(name -> !known.contains(name))
                .limit(arity)
                .toList();
        if (offer.is("out")) {
            Map<String, String> opened = new HashMap<>();
            offer.words().stream()
                    .filter(name -> name.startsWith("_"))
                    .distinct()
                    .forEach(name -> opened.put(name, fresh.get(opened.size())));
            steps.add(new Step(
                    extended(offer.replace(opened).words(), "!"), offer.part(0).replace(opened)));
            return;
        }
        List<List<String>> messages = List.of(offer.words().subList(0, 1));
        for (int i = 0; i < arity; i++) {
            messages = messages.stream()
                    .flatMap(start ->
                            Stream.concat(known.stream(), fresh.stream()).map(name -> extended(start, name)))
                    .toList();
        }
        messages.forEach(message -> steps.add(new Step(extended(message, "?"), Rules.receive(offer, message))));
    }

    private static List<String> extended(List<String> words, String last) {
        return Stream.concat(words.stream(), Stream.of(last)).toList();
    }
}
