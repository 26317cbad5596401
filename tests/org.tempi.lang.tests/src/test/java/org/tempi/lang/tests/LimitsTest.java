package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The limits that the manual promises. */
class LimitsTest {
    private static final String COUNTDOWN = "⏎A(n) = if n > 0 then A(n - 1) else a;⏎";
    private static final String ENDLESS = "⏎A(x) = new y.[x != y]A(y);⏎";

    static Stream<Arguments> pastALimit() {
        return Texts.rows("""
                calculus ccs;%1$s check A(20000) ~ a; ==> 2:8 too-deep A(0) is past the limit of 20,000 calls in a row
                calculus ccs;%1$s check A(20000) === a; ==> 2:22 too-deep
                calculus ccs;%1$s check b.A(30000) ~~ b.a; ==> 2:8 too-deep
                calculus rtccs;%1$s check t[1].A(30000) |= [tick]<a>tt; ==> 2:8 too-deep
                calculus pi;%2$s check A(a) ~ 0; ==> 2:8 too-deep
                calculus timed pi;%2$s check A(a) |= <tau>tt; ==> 2:8 too-deep
                const N = -2147483649; ==> 1:12 overflow integer overflow: -2147483649 is smaller than -2147483648
                const N = 0 - 2147483648; ==> 1:15 overflow integer overflow: 2147483648 is larger than 2147483647
                const N = - -2147483648; ==> 1:11 overflow integer overflow: --2147483648 is 2147483648
                calculus rtccs; P = t[-2147483648]; ==> 1:23 negative-delay negative delay: -2147483648
                """.formatted(COUNTDOWN, ENDLESS));
    }

    @ParameterizedTest
    @MethodSource
    void pastALimit(String text, String error) {
        List<String> problems = Texts.problems(text);
        assertEquals(1, problems.size(), problems.toString());
        assertTrue(problems.get(0).startsWith(error), problems.get(0));
    }

    @Test
    void exactly20000CallsInARowAreAllowed() {
        Texts.assertAllHold("calculus ccs;" + COUNTDOWN.replace("⏎", "\n") + "check A(19999) ~ a;");
    }

    @Test
    void theLeastIntegerStandsWhereverAnIntegerMay() {
        Texts.assertAllHold("""
                calculus rtccs;
                const Least = -2147483648;
                set S = {c[-2147483648..-2147483647]};
                P(n) = if n == -2147483648 then c[n];
                check P(-2147483648) ~ c[-2147483647 - 1];
                check P(Least) |= <c[-2147483648]>tt;
                check P(Least) \\ S ~ 0;
                check (P(Least))[d/c[-2147483648]] ~ d;
                check sum(i = -2147483648..-2147483648) c[i] ~ c[-(2147483648)];
                check t[-2147483648 % 3].a ~ t[1].a;
                law for time n where n > -2147483648: t[n].a + 0 ~ t[n].a;
                """);
    }
}
