package org.tempi.symbolic.tests;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.symbolic.AutomataClaim;
import org.tempi.symbolic.DataAutomaton;
import org.tempi.symbolic.Rational;

/**
 * Timed bisimilarity at concrete parameter values, without a solver. Finitely many values stand for all reals. That is exact
 * if guards only compare variables with each other and with 0, 1 and 2, since then only the order of values matters; and with
 * offsets of 1 too, if no path has more than two binders.
 */
final class ConcreteBisimilarity {
    private record Configuration(String left, String right, Map<String, Rational> values) {
        /** The hash of a map is a sum, and so the same for every permutation of its values. */
        @Override
        public int hashCode() {
            int[] hashes = values.values().stream().mapToInt(Rational::hashCode).toArray();
            return 31 * (31 * Arrays.hashCode(hashes) + left.hashCode()) + right.hashCode();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Configuration that
                    && left.equals(that.left)
                    && right.equals(that.right)
                    && values.equals(that.values);
        }
    }

    private static final Rational HALF = Rational.parse("0.5");
    private static final List<Rational> CONSTANTS = List.of(Rational.ZERO, Rational.ONE, Rational.of(2));

    private final AutomataClaim claim;
    private final boolean offsets;

    /** Kept from one choice of parameters to the next, since most configurations recur. */
    private final Map<Configuration, List<List<Configuration>>> clauses = new HashMap<>();

    private final Map<List<Object>, List<Rational>> samples = new HashMap<>();
    private final Map<List<Object>, Map<String, Rational>> orders = new HashMap<>();

    ConcreteBisimilarity(AutomataClaim claim, boolean offsets) {
        this.claim = claim;
        this.offsets = offsets;
    }

    private DataAutomaton automaton(boolean left) {
        return (left ? claim.left() : claim.right()).automaton();
    }

    boolean holdsAt(Map<String, Rational> parameters) {
        Map<String, Rational> values = new TreeMap<>();
        for (boolean left : List.of(true, false)) {
            values.put(
                    left + "p",
                    (left ? claim.left() : claim.right()).arguments().get(0).valueAt(parameters::get));
        }
        Configuration start =
                new Configuration(automaton(true).initial(), automaton(false).initial(), ordered(values));
        Set<Configuration> related = new HashSet<>();
        Deque<Configuration> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            Configuration next = pending.remove();
            if (related.add(next)) {
                clauses.computeIfAbsent(next, this::clauses).forEach(pending::addAll);
            }
        }
        boolean shrank = true;
        while (shrank) {
            shrank = related.removeIf(pair -> clauses.get(pair).stream()
                    .anyMatch(answers -> answers.stream().noneMatch(related::contains)));
        }
        return related.contains(start);
    }

    /** For each move of either side, the configurations that its answers lead to. */
    private List<List<Configuration>> clauses(Configuration at) {
        List<List<Configuration>> clauses = new ArrayList<>();
        for (boolean left : List.of(true, false)) {
            for (DataAutomaton.Transition move : leaving(at, left)) {
                List<Rational> passed = move.variable().isPresent()
                        ? samples(at.values().values(), 2)
                        : List.of(move.value()
                                .map(sent -> sent.valueAt(name -> at.values().get(left + name)))
                                .orElse(Rational.ZERO));
                passed.stream()
                        .filter(value -> allows(move, left, at, value))
                        .forEach(value -> clauses.add(leaving(at, !left).stream()
                                .filter(answer -> answer.port().equals(move.port()) && allows(answer, !left, at, value))
                                .map(answer -> after(at, left ? move : answer, left ? answer : move, value))
                                .toList()));
            }
        }
        return clauses;
    }

    private List<DataAutomaton.Transition> leaving(Configuration at, boolean left) {
        return automaton(left).transitions().stream()
                .filter(transition -> transition.source().equals(left ? at.left() : at.right()))
                .toList();
    }

    private boolean allows(DataAutomaton.Transition move, boolean left, Configuration at, Rational value) {
        Predicate<Rational> guard = bound -> move.guard()
                .holdsAt(name -> move.variable().equals(Optional.of(name))
                        ? bound
                        : at.values().get(left + name));
        if (move.port().direction() == DataAutomaton.Direction.DELAY) {
            return value.signum() >= 0
                    && samples(
                                    Stream.concat(at.values().values().stream(), Stream.of(value))
                                            .toList(),
                                    1)
                            .stream()
                            .anyMatch(longer -> longer.compareTo(value) >= 0 && guard.test(longer));
        }
        return guard.test(value)
                && move.value()
                        .map(sent -> sent.valueAt(name -> at.values().get(left + name))
                                .equals(value))
                        .orElse(true);
    }

    private Configuration after(
            Configuration at, DataAutomaton.Transition left, DataAutomaton.Transition right, Rational value) {
        Map<String, Rational> values = new TreeMap<>(at.values());
        left.variable().ifPresent(name -> values.put(true + name, value));
        right.variable().ifPresent(name -> values.put(false + name, value));
        return new Configuration(left.target(), right.target(), ordered(values));
    }

    /** A value on every border that a guard can have, between each two, and beyond both ends. */
    private List<Rational> samples(Collection<Rational> known, int reach) {
        return samples.computeIfAbsent(List.of(List.copyOf(known), reach), unseen -> listSamples(known, reach));
    }

    private List<Rational> listSamples(Collection<Rational> known, int reach) {
        int span = offsets ? reach : 0;
        List<Rational> borders = Stream.concat(known.stream(), CONSTANTS.stream())
                .flatMap(base -> IntStream.rangeClosed(-span, span).mapToObj(offset -> base.plus(Rational.of(offset))))
                .distinct()
                .sorted()
                .toList();
        List<Rational> samples = new ArrayList<>(borders);
        IntStream.range(1, borders.size())
                .forEach(
                        i -> samples.add(borders.get(i - 1).plus(borders.get(i)).times(HALF)));
        samples.addAll(List.of(
                borders.get(0).plus(Rational.of(-1)),
                borders.get(borders.size() - 1).plus(Rational.ONE)));
        return samples;
    }

    /** Values with the same order among themselves and the constants, chosen so that there are finitely many. */
    private Map<String, Rational> ordered(Map<String, Rational> values) {
        return offsets
                ? values
                : orders.computeIfAbsent(
                        List.of(List.copyOf(values.keySet()), List.copyOf(values.values())),
                        unseen -> canonical(values));
    }

    private static Map<String, Rational> canonical(Map<String, Rational> values) {
        Map<String, Rational> canonical = new TreeMap<>(values);
        canonical.replaceAll((name, value) -> {
            Rational below = CONSTANTS.stream()
                    .filter(constant -> constant.compareTo(value) <= 0)
                    .max(Comparator.naturalOrder())
                    .orElse(Rational.of(-1));
            long rank = values.values().stream()
                    .distinct()
                    .filter(other -> other.compareTo(value) <= 0 && (below.signum() < 0 || other.compareTo(below) > 0))
                    .count();
            return below.plus(Rational.of(rank).times(Rational.of(8).inverse()));
        });
        return canonical;
    }
}
