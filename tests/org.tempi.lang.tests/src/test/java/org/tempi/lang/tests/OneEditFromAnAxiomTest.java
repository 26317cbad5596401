package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.engine.tests.Verdicts;
import org.tempi.lang.tests.twin.Twin;

/** Laws that are one edit from a true one. The twin tries a proved law on instances of its own, and repeats each counterexample. */
class OneEditFromAnAxiomTest {
    private static final String DEFINITIONS =
            "Wait = t[n].a; Send = 'c<n>; Ping = 'y; Pair(u, v) = 'u | v; Hold(u) = t[u].a;";

    /** Tokens that may replace each other. */
    private static final List<List<String>> KINDS = List.of(
            List.of("P", "Q", "R", "0"),
            List.of("a", "b", "y", "y1"),
            List.of("m", "n", "1"),
            List.of("x", "tau", "c"),
            List.of("+", "|"));

    /** Edits that are made everywhere at once, and put one kind of thing where another stood. */
    private static final List<List<String>> CONFUSIONS = List.of(
            List.of("\\bc\\b", "x"),
            List.of("\\bb>", "0>"),
            List.of("\\bb>", "m>"),
            List.of("y1", "y"),
            List.of("Hold\\(n\\)", "Wait"));

    private static final Map<String, List<String>> COMMON_VALUES = Map.of(
            "P", List.of("0", "a", "'a", "b", "'b", "y", "'y", "'y1", "tau.c", "t[1].a", "a + tau", "t[1].tau"),
            "x", List.of("tau", "a", "'a", "b", "'y", "y1", "'y1"),
            "n", List.of("0", "0", "1", "2"));

    static Stream<Arguments> laws() {
        return Texts.rows("""
                rtccs ==> true ==> <P, Q + R>[n] ~ <P, Q>[n] + <P, R>[n]
                rtccs ==> m >= n ==> <<P, Q>[m], R>[n] ~ <P, R>[n]
                rtccs ==> n > 0 ==> <tau.P + Q, R>[n] ~ tau.P + Q
                rtccs ==> true ==> <x.P, <x.P, Q>[m]>[n] ~ <x.P, Q>[m + n]
                rtccs ==> true ==> t[n].(P | Q) ~ t[n].P | t[n].Q
                rtccs ==> fresh(a, P) ==> (P | Q) \\ {a} ~ P | Q \\ {a}
                rtccs ==> true ==> (b.P + a.Q) \\ {a} ~ b.(P \\ {a})
                rtccs ==> true ==> (a.P)[b/a] ~ b.(P[b/a])
                rtccs ==> true ==> a.P | 'a.Q ~ a.(P | 'a.Q) + 'a.(a.P | Q) + tau.(P | Q)
                rtccs ==> true ==> x.(tau.P + Q) + x.P == x.(tau.P + Q)
                rtccs ==> n > 0 ==> <P, tau.Q>[n] == <P, Q>[n]
                rtccs ==> n > 0 ==> <tau.P, Q>[n] ~~ P
                timed pi ==> fresh(a, P) ==> new a.(P | Q) ~ P | new a.Q
                timed pi ==> true ==> new a.b(y).P ~ b(y).new a.P
                timed pi ==> true ==> t[n].new a.x.P ~ new a.t[n].x.P
                timed pi ==> true ==> a(y).'y | b.'y ~ a(y1).('y1 | b.'y) + b.(a(y).'y | 'y)
                timed pi ==> fresh(y, P) ==> a(y).'y | b.P ~ a(y).('y | b.P) + b.(a(y).'y | P)
                timed pi ==> true ==> a(y).'y | b.c ~ a(y1).('y1 | b.c) + b.(a(y).'y | c)
                timed pi ==> true ==> new a.('a<n, b> | a(y, y1).('y | y1)) ~ new a.('a<n, b> | a(y, y1).('y.y1 + y1.'y))
                timed pi ==> true ==> new a.('a<n, b> | a(y, y1).'y1<y>) + P ~ tau.'b<n> + P
                timed pi ==> true ==> new a.('a<b, n> | a(y, y1).('y | b)) + P ~ tau.('b | b) + P
                timed pi ==> true ==> Hold(n) + Send ~ t[n].a + Send
                timed pi ==> true ==> Pair(a, b) + t[n].P ~ 'a.b + b.'a + t[n].P
                timed pi ==> true ==> b(y).Ping + P ~ b(y).'y + P
                timed pi ==> true ==> new a.[a = b]'y + x.P ~ x.P
                timed pi ==> true ==> x.tau.P + b(y).(tau.'y + 'y) == x.P + b(y).'y
                """);
    }

    private record Law(String calculus, String condition, String equation) {
        String text() {
            List<String> tokens = Twin.tokens(condition + " " + equation);
            String variables = Stream.of("P", "Q", "R", "action x", "time m", "time n")
                    .filter(variable -> tokens.contains(variable.substring(variable.length() - 1)))
                    .collect(Collectors.joining(", "));
            return "calculus " + calculus + "; " + definitions() + " law"
                    + (variables.isEmpty() ? "" : " for " + variables) + " where " + condition + ": " + equation + ";";
        }

        String definitions() {
            return calculus.equals("rtccs") ? "" : DEFINITIONS;
        }

        Optional<Boolean> decide(String instance) {
            Matcher parts = Pattern.compile("(.*) (~~|~|==) (.*)").matcher(instance);
            assertTrue(parts.matches(), instance);
            return Twin.decide(calculus, definitions(), parts.group(1), parts.group(2), parts.group(3));
        }

        Law edited(Random random) {
            List<MatchResult> tokens =
                    Pattern.compile("\\w+|[+|]").matcher(equation).results().toList();
            MatchResult token = tokens.get(random.nextInt(tokens.size()));
            List<String> kind = KINDS.stream()
                    .filter(each -> each.contains(token.group()))
                    .findFirst()
                    .orElse(List.of("Wait", "Send", "Ping"));
            return new Law(
                    calculus,
                    condition,
                    equation.substring(0, token.start())
                            + kind.get(random.nextInt(kind.size()))
                            + equation.substring(token.end()));
        }
    }

    @ParameterizedTest
    @MethodSource("laws")
    void noneIsProvedOrRefutedWrongly(String calculus, String condition, String equation) {
        Law original = new Law(calculus, condition, equation);
        Random random = new Random(equation.hashCode());
        Set<Law> laws = new LinkedHashSet<>(List.of(
                original,
                new Law(calculus, "true", equation),
                new Law(calculus, condition, equation.replaceFirst("~~|==", "~"))));
        Stream.concat(
                        CONFUSIONS.stream()
                                .map(edit ->
                                        new Law(calculus, condition, equation.replaceAll(edit.get(0), edit.get(1)))),
                        Stream.generate(() -> original.edited(random)).limit(Verdicts.scaled(8)))
                .distinct()
                .filter(law -> !Texts.analyse(law.text()).hasErrors())
                .forEach(laws::add);
        int refuted = 0;
        for (Law law : laws) {
            Verdict verdict = Texts.verdict(law.text());
            if (verdict.status() == Status.FAILS) {
                assertNotEquals(original, law, verdict.message());
                assertEquals(Status.FAILS, Texts.statusInEveryDetail(law.text()));
                refuted += repeatsCounterexample(law, verdict.message()) ? 1 : 0;
            } else if (verdict.status() == Status.HOLDS) {
                Stream.generate(() -> instance(law, random))
                        .limit(40)
                        .flatMap(Optional::stream)
                        .forEach(instance -> assertNotEquals(
                                Optional.of(false), law.decide(instance), law.text() + "\n" + instance));
            }
        }
        Verdicts.assertVaried(refuted > 1, "the edits must break the law");
    }

    /** False if the instance is beyond the twin. */
    private static boolean repeatsCounterexample(Law law, String message) {
        Matcher values = Pattern.compile("for (.*?)(?<![+|]) \\(").matcher(message);
        String written = values.lookingAt() ? values.group(1) : "";
        if (written.matches(".*(rec|!).*")) {
            return false;
        }
        Map<String, String> chosen = Pattern.compile(", (?=\\w = )")
                .splitAsStream(written)
                .filter(value -> !value.isEmpty())
                .collect(Collectors.toMap(value -> value.substring(0, 1), value -> value.substring(4)));
        Optional<Boolean> related = law.decide(fill(law.equation(), chosen));
        assertNotEquals(Optional.of(true), related, law.text() + "\n" + message);
        return related.isPresent();
    }

    private static Optional<String> instance(Law law, Random random) {
        Map<String, String> chosen = new HashMap<>();
        for (String variable : List.of("P", "Q", "R", "x", "m", "n")) {
            List<String> values = new ArrayList<>(
                    COMMON_VALUES.get(variable.replaceAll("[QR]", "P").replace('m', 'n')));
            if (law.calculus().equals("timed pi")) {
                values.addAll(
                        variable.equals("x")
                                ? List.of("a(y)", "'b<a>")
                                : variable.matches("[PQR]") ? List.of("t[y].0", "'b<a>") : List.of());
            }
            chosen.put(variable, values.get(random.nextInt(values.size())));
        }
        List<String> condition = Twin.tokens(law.condition());
        boolean admitted =
                switch (condition.get(0)) {
                    case "fresh" -> !Twin.tokens(chosen.get("P")).contains(condition.get(2));
                    case "m" -> chosen.get("m").compareTo(chosen.get("n")) >= 0;
                    case "n" -> !chosen.get("n").equals("0");
                    default -> true;
                };
        return admitted ? Optional.of(fill(law.equation(), chosen)) : Optional.empty();
    }

    private static String fill(String equation, Map<String, String> values) {
        return Pattern.compile("\\b[PQRxmn]\\b")
                .matcher(equation)
                .replaceAll(variable -> Matcher.quoteReplacement(
                        variable.group().matches("[PQR]")
                                ? "(" + values.get(variable.group()) + ")"
                                : values.get(variable.group())));
    }
}
