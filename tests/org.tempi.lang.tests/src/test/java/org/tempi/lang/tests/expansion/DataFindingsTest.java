package org.tempi.lang.tests.expansion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.engine.tests.Verdicts;
import org.tempi.lang.tests.Texts;
import org.tempi.lts.network.Reduction;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.Tuple;
import org.tempi.process.ccs.CcsSystem;
import org.tempi.process.ccs.NetworkCompiler;
import org.tempi.process.term.Program;

/** The smallest forms of what the comparison with expansions has found. */
class DataFindingsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "G(channel i) = go.a(x).(i(y).'done | 'a<x>) \\ {a}; P = G(a);",
                "G(channel i) = go.a(x).(i(y).'done | 'a[x]<x>) \\ {a[x]}; P = G(a[1]);",
                "G(channel i) = go.rec X.('i<0>.X + (i(y) | 'a<1>) \\ {a}); P = G(a);",
                "K(channel i) = i(=2).'done + i(x); G(channel i) = (go.K(i) | 'a<0>) \\ {a}; P = G(a)[tau/a];"
            })
    void aPrintedStateKeepsAnArgumentApartFromARestrictedChannel(String definitions) {
        String text = "calculus ccs; channel a(0..1); " + definitions;
        Program program = Texts.analyse(text).program();
        CcsSystem system = new CcsSystem(program, Verdicts.budget());
        int start = system.start(Sample.term("P"));
        long[] steps = system.steps(start, Tuple.EMPTY);
        assertEquals(1, steps.length);
        Texts.assertAllHold(text + "check P ~ go.(" + system.describe(Steps.target(steps[0]), String::valueOf) + ");");
    }

    @Test
    void aRecursionThroughTwoRestrictionsIsANetwork() {
        Program program = Texts.analyse("""
                calculus ccs; channel a(0..1);
                A = a(x).'a<x>.B \\ {u};
                B = a(x).A \\ {v};
                P = A | B;
                """).program();
        assertTrue(new NetworkCompiler(program, List.of(Sample.term("P")), Verdicts.budget())
                .compile(Reduction.STRONG, 100_000)
                .isPresent());
    }
}
