package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.engine.tests.Verdicts;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tests.twin.Twin;
import org.tempi.process.explore.StateSpace;

/** Pairs of π terms that differ in one name. All binders draw on four spellings, so they shadow and capture all the time. */
class OneNameApartTest {
    private static final List<String> NAMES = List.of("a", "b", "x", "y");

    private record Case(String calculus, String definitions, String left, String right) {
        String text(String relation) {
            return "calculus " + calculus + "; " + definitions + " check " + left + " " + relation + " " + right + ";";
        }

        Optional<Boolean> expected(String relation) {
            return Twin.decide(calculus, definitions, left, relation, right);
        }
    }

    private record Generator(Random random, boolean timed) {
        String name() {
            return NAMES.get(random.nextInt(NAMES.size()));
        }

        String value() {
            return timed && random.nextInt(4) == 0 ? Integer.toString(random.nextInt(2)) : name();
        }

        String term(int size, boolean calls) {
            if (size == 0) {
                return List.of("0", "'" + name(), name(), "Ping", "Pass(" + value() + ")")
                        .get(random.nextInt(calls ? 5 : 3));
            }
            String rest = term(size - 1, calls);
            return switch (random.nextInt(timed ? 12 : 10)) {
                case 0, 1, 2 -> name() + "(" + name() + ")." + rest;
                case 3 -> "'" + name() + "<" + value() + ">." + rest;
                case 4 -> "new " + name() + "." + rest;
                case 5 -> "(" + rest + " + " + term(size / 2, calls) + ")";
                case 6 -> "(" + rest + " | " + term(size / 2, calls) + ")";
                case 7 -> "[" + name() + (random.nextBoolean() ? " = " : " != ") + value() + "]" + rest;
                case 8 -> "new k.('k<" + value() + ", " + name() + "> | k(j, " + name() + ")." + rest + ")";
                case 9 -> "new x, y.'" + name() + "<" + name() + ", " + name() + ">." + rest;
                default -> "t[" + value() + "]." + rest;
            };
        }

        String withOneNameChanged(String term) {
            List<Integer> places = Pattern.compile("\\b[abxy]\\b")
                    .matcher(term)
                    .results()
                    .map(result -> result.start())
                    .toList();
            int place = places.get(random.nextInt(places.size()));
            String other = NAMES.get((NAMES.indexOf(term.substring(place, place + 1)) + 1 + random.nextInt(3)) % 4);
            return term.substring(0, place) + other + term.substring(place + 1);
        }
    }

    private static List<Case> cases(String calculus, int count) {
        return IntStream.range(0, Verdicts.scaled(count))
                .mapToObj(seed -> {
                    Generator terms =
                            new Generator(new Random(seed * 0x9E3779B97F4A7C15L), calculus.startsWith("timed"));
                    String left = terms.term(2 + seed % 3, true);
                    return new Case(
                            calculus,
                            "Ping = " + terms.term(seed % 2, false) + "; Pass(x) = " + terms.term(1, false)
                                    + (seed % 3 == 0 ? " | Ping;" : ";"),
                            left,
                            terms.withOneNameChanged(left));
                })
                .filter(each -> !Texts.analyse(each.text("~")).hasErrors())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pi", "timed pi"})
    void verdictsAreTheTwinsWithAndWithoutExplanationsAndWitnesses(String calculus) {
        int[] outcomes = new int[2];
        for (Case each : cases(calculus, 250)) {
            String relation = List.of("~", "~~", "==").get((outcomes[0] + outcomes[1]) % 3);
            each.expected(relation).ifPresent(expected -> {
                outcomes[expected ? 1 : 0]++;
                Status status = Texts.statusInEveryDetail(each.text(relation));
                assertEquals(
                        expected ? Status.HOLDS : Status.FAILS,
                        status == Status.TESTED ? Status.HOLDS : status,
                        each.text(relation));
            });
        }
        Verdicts.assertVaried(outcomes[0] > 40 && outcomes[1] > 40, Arrays.toString(outcomes));
    }

    @Test
    void theStatesOfAPlayDifferAndThoseOfAWitnessDoNotAsTheyArePrinted() {
        int compared = 0;
        for (Case each : cases("pi", 200)) {
            Verdict verdict = Texts.run(each.text("~"), Options.DEFAULT.withDetail(Options.Detail.WITNESS))
                    .checks()
                    .get(0)
                    .verdict();
            for (String line : Stream.concat(
                            verdict.play().stream(), verdict.witness().stream().limit(5))
                    .toList()) {
                String[] sides = line.replaceFirst(".*; now ", "").split("  (against|with)  ");
                if (sides.length == 2 && !line.contains("...")) {
                    compared++;
                    assertNotEquals(
                            Optional.of(verdict.status() != Status.HOLDS),
                            Twin.decide("pi", each.definitions(), sides[0], "~", sides[1]),
                            each.text("~") + "\n" + line);
                }
            }
        }
        Verdicts.assertVaried(compared > 100, "only " + compared);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pi", "timed pi"})
    void comparableStateSpacesAreBisimilarExactlyIfTheirProcessesAre(String calculus) {
        int[] outcomes = new int[2];
        for (Case each : cases(calculus, 240)) {
            Analysis analysis = Texts.analyse(each.text("~"));
            List<StateSpace> spaces = new ArrayList<>();
            try {
                ProcessFamily.claimOf(analysis.lowered().obligations().get(0))
                        .orElseThrow()
                        .terms()
                        .forEach(term -> spaces.add(
                                StateSpace.comparable(analysis.program(), term, Optional.empty(), Verdicts.budget())));
            } catch (StateSpace.Unfaithful refused) {
                continue;
            }
            each.expected("~").ifPresent(expected -> {
                outcomes[expected ? 1 : 0]++;
                assertEquals(expected, behaviour(spaces.get(0)).equals(behaviour(spaces.get(1))), each.text("~"));
            });
        }
        Verdicts.assertVaried(outcomes[0] > 12 && outcomes[1] > 12, Arrays.toString(outcomes));
    }

    /** The labels as a tree, down to more levels than any of these terms has. */
    private static String behaviour(StateSpace space) {
        List<String> digests = Collections.nCopies(space.lts().states(), "");
        for (int level = 0; level < 20; level++) {
            List<String> below = digests;
            digests = IntStream.range(0, below.size())
                    .mapToObj(state -> space.arcs(state).stream()
                            .map(arc -> arc.label() + below.get(arc.target()))
                            .distinct()
                            .sorted()
                            .collect(Collectors.joining()))
                    .map(steps -> UUID.nameUUIDFromBytes(steps.getBytes(StandardCharsets.UTF_8))
                            .toString())
                    .toList();
        }
        return digests.get(0);
    }
}
