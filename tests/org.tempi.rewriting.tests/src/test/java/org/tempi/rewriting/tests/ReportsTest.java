package org.tempi.rewriting.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.rewriting.check.TheoryChecker;
import org.tempi.rewriting.theory.TheoryClaim;

class ReportsTest {
    private static final String CHAIN = "f(N) = if(<(0, N), s(f(-(N, 1))), a)";

    private final Sample sample = new Sample();

    private Verdict check(TheoryClaim claim, Options options, String... equations) {
        return TheoryChecker.check(sample.theory(equations), claim, options, Monitor.NONE);
    }

    private Verdict reduce(String term, String... equations) {
        return check(new TheoryClaim.Reduce(sample.term(term)), Options.DEFAULT, equations);
    }

    private Verdict equal(String left, String right, String... equations) {
        return check(new TheoryClaim.Equal(sample.term(left), sample.term(right)), Options.DEFAULT, equations);
    }

    @Test
    void listsEachStepWithItsEquation() {
        Verdict verdict = reduce("s(f(1))", "f(N) = k when <(0, N)", "k = a");
        assertEquals(Optional.of("s(a)"), verdict.value());
        assertEquals(
                List.of(
                        "  in a condition: 0 < 1  ->  true  built in",
                        "f(1)  ->  k  by f(N) = k if 0 < N",
                        "k  ->  a  by k = a"),
                verdict.play());
    }

    @Test
    void pointsAtTheInnermostStuckPart() {
        assertEquals(
                "it reduces to t(a, f(s(f(b)))); stuck at f(b): no equation matches it",
                reduce("t(f(a), f(s(f(b))))", "f(a) = a").message());
        assertEquals(
                "it reduces to f(a); stuck at f(a): the condition of f(X) = b if p(X) comes to p(a)",
                reduce("f(a)", "f(X) = b when p(X)").message());
    }

    @Test
    void aResultAMillionDeepIsComparedAndShownBriefly() {
        assertEquals(Optional.of("s^1000000(a)"), reduce("f(1000000)", CHAIN).value());
        Verdict near = equal("f(1000000)", "s(f(1000000))", CHAIN);
        assertEquals(Status.FAILS, near.status());
        assertEquals("the left side reduces to s^1000000(a), and the right side to s^1000001(a)", near.message());
        assertEquals(Status.HOLDS, equal("f(1000000)", "s(f(999999))", CHAIN).status());
    }

    @Test
    void sharedPartsAreNotUnfolded() {
        String doubling = "f(N) = if(<(0, N), t(f(-(N, 1)), f(-(N, 1))), a)";
        assertEquals(
                Status.HOLDS, equal("f(200)", "t(f(199), f(199))", doubling).status());
        Verdict verdict = equal("f(200)", "f(201)", doubling);
        assertEquals(Status.FAILS, verdict.status());
        assertTrue(verdict.message().endsWith("one has a where the other has t(a, a)"), verdict::message);
    }

    @Test
    void anEndlessReductionNamesTheEquationsThatKeepFiring() {
        Verdict verdict = check(
                new TheoryClaim.Reduce(sample.term("f(k)")),
                Options.DEFAULT.withLimits(Limits.of(1000, 0.5)),
                "k = a",
                "f(a) = f(b)",
                "f(b) = f(a)");
        assertEquals(Status.UNKNOWN, verdict.status());
        assertTrue(verdict.message().contains("keep firing: f(a) = f(b); f(b) = f(a)."), verdict::message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            f(X) = s(f(X))       ; deeper than the stack
            f(N) = f(*(N, N))    ; million digits
            f(X) = f(row(X, X))  ; million parts
            """)
    void endlessGrowthEndsAtAStatedLimit(String equation, String reason) {
        Verdict verdict = reduce("f(2)", equation);
        assertEquals(Status.UNKNOWN, verdict.status());
        assertTrue(
                verdict.message().contains("keeps firing") && verdict.message().contains(reason), verdict::message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -(-(N, 1), -(M, -2))                       ; N - 1 - (M - -2)
            *(+(N, 1), if(p(a), 1, 2))                 ; (N + 1) * (if p(a) then 1 else 2)
            implies(implies(p(a), p(b)), not(p(c)))    ; (p(a) implies p(b)) implies not p(c)
            not(and(not(==(X, a)), or(p(a), <(N, 1)))) ; not (X != a and (p(a) or N < 1))
            bag(10, bag(b, bag(9, a)))                 ; bag(a, bag(b, bag(9, 10)))
            """)
    void printsWithTheBracketsThatAreNeeded(String tree, String text) {
        assertEquals(text, sample.term(tree).toString());
    }
}
