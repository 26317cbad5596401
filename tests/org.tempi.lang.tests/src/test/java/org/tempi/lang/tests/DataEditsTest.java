package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.lang.claim.Question;

/** A verdict is kept for as long as its question stays equal. */
class DataEditsTest {
    private static final String MODEL = """
            calculus ccs;
            theory T { type L = u | v; op f(L): L; eq f(u) = v; }
            use T;
            type Bit = 0..1; type Frame = frame(Bit); type Small = 0..2; type Index = 0..3; type Other = 0..4;
            function inner(x: Small) = x + 5; function outer(x) = inner(x); function unused(x) = x + 6;
            channel a(Frame), idle(0..7);
            P(channel c) = c(frame(x)).'b<outer(x), f(u)> + sum(i: Index) d[i];
            check P(a) ~ 0;
            """;

    private static Question question(String text) {
        return Texts.analyse(text).runnable().get(0).question().essence();
    }

    @ParameterizedTest
    @CsvSource({
        "0..1, 0..9, false",
        "0..2, 0..9, false",
        "0..3, 0..9, false",
        "x + 5, x + 9, false",
        "f(u) = v, f(u) = u, false",
        "0..4, 0..9, true",
        "x + 6, x + 9, true",
        "0..7, 0..9, true"
    })
    void aQuestionChangesExactlyWithTheDataThatItNeeds(String before, String after, boolean same) {
        assertEquals(same, question(MODEL).equals(question(MODEL.replace(before, after))));
    }

    @Test
    void aLawWaitsForTheTypesOfChannels() {
        String text = "calculus ccs; channel bit(0..1; law for P: P[bit/a][a/bit] ~ P[a/bit];";
        assertEquals(
                Status.UNKNOWN, Texts.run(text, Options.DEFAULT).checks().get(0).status());
    }
}
