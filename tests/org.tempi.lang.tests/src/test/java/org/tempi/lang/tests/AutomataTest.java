package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.core.budget.Limits;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.run.FileChecker;
import org.tempi.lang.run.Listener;

class AutomataTest {
    private static final String WINDOWS =
            "automaton A(p) { i -> a: delay d [d <= p]; a -> i: go!p; } automaton B(q) { i -> a: delay d [3 * d <= 1]; a -> i: go!q; } ";

    /** Each round of the loop needs a value that is smaller by 1, so no number of rounds gives the condition. */
    private static final String ENDLESS =
            "automaton Down(x) { s -> u: a?y [y == x - 1]; u -> s: a?x [x == y - 1]; s -> z: b! [x == 0]; }"
                    + " automaton Quiet(x) { s -> u: a?y [y == x - 1]; u -> s: a?x [x == y - 1]; } ";

    static Stream<Arguments> faults() {
        return Texts.rows("""
                i -> a: delay d;⏎a -> b: delay e; ==> 2:1 alternation a is active
                i -> a: go!;⏎a -> b: delay e; ==> 1:18 alternation i is idle, since it is the initial state
                i -> a: delay d;⏎a -> a: go!; ==> 2:1 alternation an action must lead to an idle state
                i -> a: delay d; a -> j: go!;⏎j -> i: delay e; ==> 2:1 alternation a delay must lead to an active state
                i -> a: delay d;⏎i -> b: delay e; ==> 2:1 second-delay i has a delay edge already
                i -> a: delay d; a -> j: go!;⏎j -> a: delay e; ==> 2:1 second-delay a delay edge leads to a already
                s -> u: a?x; s -> u: b?;⏎u -> s: c!x; ==> 2:11 unbound-variable x is not bound on every path to u
                s -> u: a!y; ==> 1:28 undefined-name the variable y is not defined
                s -> u: a?x⏎[x * p > 1]; ==> 2:2 not-linear
                s -> u: a?x⏎[x / 0 > 1]; ==> 2:2 division-by-zero
                s -> u: a?;⏎v -> u: a?; ==> 2:1 unreachable-state no path leads from s to v
                s -> u: a?x⏎[x < p and p < x - 1/2]; ==> 2:2 impossible-guard
                s -> u: delay d⏎[d < 0]; ==> 2:2 impossible-guard
                s -> u: a?⏎u -> s: b!; ==> 2:3 syntax
                """);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void eachFaultIsReportedAtItsPlace(String edges, String expected) {
        List<String> found = Texts.problems("automaton A(p) { " + edges + " }");
        assertTrue(found.size() == 1 && found.get(0).startsWith(expected), found::toString);
    }

    @Test
    void theConditionOfThePapersExampleIsShortAndCanBePasted() {
        String text = Texts.read("tests/conformance/automata.tpi");
        String condition = Texts.verdict(text).condition().orElseThrow();
        assertEquals(3, condition.split(" or ").length, condition);
        Texts.assertAllHold(
                text.substring(0, text.indexOf("check ")) + "check Left(p, q) ~ Right(w, z) iff " + condition + ";");
    }

    static Stream<Arguments> failures() {
        return Texts.rows("""
                check A(p) ~ B(q); ==> for p = 0, q = 0, A and B are not timed bisimilar: at the start, B can wait
                check A(1/3) ~ B(1); ==> A and B are not timed bisimilar: after a wait of 0, A can do go!1/3 and B cannot
                check A(p) ~ B(q) iff p == q and p > 0; ==> the condition admits p = 1, q = 1, where A and B are not timed bisimilar
                check A(p) ~ B(q) iff false; ==> the condition leaves out p = 1/3, q = 1/3, where A and B are timed bisimilar
                """);
    }

    @ParameterizedTest
    @MethodSource("failures")
    void aFailureGivesValuesAndARun(String check, String message) {
        Verdict verdict = Texts.verdict(WINDOWS + check);
        assertEquals(Status.FAILS, verdict.status());
        assertTrue(verdict.message().startsWith(message), verdict.message());
    }

    @Test
    void aConditionThatDoesNotSettleIsUnknownUnlessItRefutes() {
        List<CheckResult> results = Texts.run(
                        ENDLESS + "check Down(1/2) ~ Quiet(1/2);", Options.DEFAULT.withLimits(Limits.of(100, 1)))
                .checks();
        assertTrue(
                results.get(0).status() == Status.UNKNOWN
                        && results.get(0).summary().contains("--timeout"),
                results.get(0).summary());
        assertEquals(
                Status.FAILS,
                Texts.verdict(ENDLESS + "check Down(4) ~ Quiet(4);").status());
    }

    @Test
    void aCheckCanBeCancelled() {
        Listener impatient = new Listener() {
            private volatile boolean cancelled;

            @Override
            public void progress(long states) {
                cancelled = true;
            }

            @Override
            public boolean isCancelled() {
                return cancelled;
            }
        };
        assertThrows(
                CancellationException.class,
                () -> new FileChecker()
                        .check(Texts.analyse(ENDLESS + "check Down(1/2) ~ Quiet(1/2);"), Options.DEFAULT, impatient));
    }
}
