package org.tempi.symbolic.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.core.budget.Monitor;
import org.tempi.core.number.Order;
import org.tempi.core.result.Options;
import org.tempi.core.result.Verdict;
import org.tempi.engine.tests.Verdicts;
import org.tempi.symbolic.AutomataChecker;
import org.tempi.symbolic.AutomataClaim;
import org.tempi.symbolic.Rational;

class WeakestConditionTest {
    private static final List<Rational> GRID =
            Stream.of("-1", "0", "0.5", "1", "2", "3").map(Rational::parse).toList();

    /** Evaluates a condition as it is printed. */
    private static boolean holdsAt(String condition, Map<String, Rational> values) {
        return Arrays.stream(condition.replaceAll("[()]", "").split(" or "))
                .anyMatch(disjunct -> Arrays.stream(disjunct.split(" and ")).allMatch(chain -> {
                    String[] sides = chain.split(" [<>=!]+ ");
                    List<String> orders = Arrays.stream(chain.split(" "))
                            .filter(word -> word.matches("[<>=!]+"))
                            .toList();
                    return !chain.equals("false")
                            && IntStream.range(0, orders.size())
                                    .allMatch(i -> Order.of(orders.get(i))
                                            .accepts(sum(sides[i], values).compareTo(sum(sides[i + 1], values))));
                }));
    }

    private static Rational sum(String text, Map<String, Rational> values) {
        return Arrays.stream(text.replace(" - ", " + -").split(" \\+ "))
                .map(term -> Arrays.stream(term.split(" \\* "))
                        .map(factor -> values.containsKey(factor) ? values.get(factor) : Rational.parse(factor))
                        .reduce(Rational.ONE, Rational::times))
                .reduce(Rational.ZERO, Rational::plus);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void agreesWithEvaluationAtConcreteValues(boolean loops) {
        Set<String> conditions = new HashSet<>();
        for (int seed = 0; seed < Verdicts.scaled(25); seed++) {
            AutomataClaim claim = new RandomAutomata(seed, loops).claim();
            Verdict verdict = AutomataChecker.check(claim, Options.DEFAULT, Monitor.NONE);
            String condition = verdict.condition().orElseThrow(() -> new AssertionError(verdict + " " + claim));
            conditions.add(condition);
            assertEquals(condition.equals("true"), verdict.play().isEmpty());
            ConcreteBisimilarity twin = new ConcreteBisimilarity(claim, !loops);
            Random random = new Random(seed);
            for (int i = 0; i < 8; i++) {
                Rational first = GRID.get(random.nextInt(GRID.size()));
                Map<String, Rational> values =
                        Map.of("u", first, "v", i % 2 == 0 ? first : GRID.get(random.nextInt(GRID.size())));
                assertEquals(
                        twin.holdsAt(values),
                        holdsAt(condition, values),
                        "seed " + seed + ": " + condition + " at " + values);
            }
        }
        Verdicts.assertVaried(conditions.size() > 3, conditions.toString());
    }
}
