package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.engine.tests.RandomTerms;
import org.tempi.engine.tests.Verdicts;
import org.tempi.ide.fix.QuickFixes;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Edit;
import org.tempi.process.explore.Simulation;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

/** Checks that hold for no good reason keep their verdict, and get a warning with a quick-fix. */
class EmptyPassesTest {
    private static final Set<Code> CODES =
            Set.of(Code.IMPOSSIBLE_ACTION, Code.TICKS_NOT_FOLLOWED, Code.PARAMETER_AS_CHANNEL);

    private static List<Problem> warnings(Analysis analysis) {
        assertFalse(analysis.hasErrors(), analysis.problems()::toString);
        return analysis.problems().stream()
                .filter(problem -> CODES.contains(problem.code()))
                .toList();
    }

    static Stream<Arguments> suspects() {
        return Texts.rows("""
                calculus ccs; check 'alarm |= [§'alram§]ff; ==> impossible-action ==> check 'alarm |= ['alarm]ff;
                calculus ccs; check 'alarm |= [[§alarm§]]ff; ==> impossible-action ==> check 'alarm |= [['alarm]]ff;
                calculus ccs; check c[1] |= [§c§]ff; ==> impossible-action ==> check c[1] |= [c[1]]ff;
                calculus ccs; C(i) = c[i].C(i); check C(2) |= not <§c[3]§>tt; ==> impossible-action ==> check C(2) |= not <c[2]>tt;
                calculus ccs; C(i) = up.C(i + 1); check C(0) |= [§upp§]ff; ==> impossible-action ==> check C(0) |= [up]ff;
                calculus ccs; check (a | 'a.b) \\ {b, a} |= [§a§]ff; ==> impossible-action ==> check (a | 'a.b) \\ {b} |= [a]ff;
                calculus ccs; check (par(i = 0..2) c[i]) \\ {c[1..2]} |= [§c[1]§]ff; ==> impossible-action ==> |= [c[0]]ff;
                calculus ccs; check (a.b)[c/a] |= [§a§]ff; ==> impossible-action ==> check (a.b)[c/a] |= [c]ff;
                calculus pi; check new a.'a |= [§'a§]ff; ==> impossible-action ==> check 'a |= ['a]ff;
                calculus pi; check 'a<b> |= [§'a§]ff; ==> impossible-action ==> check 'a<b> |= ['a<->]ff;
                calculus pi; check 'a<b> |= [§'a<c>§]ff; ==> impossible-action ==> check 'a<b> |= ['a<->]ff;
                calculus pi; S(o) = 'o; check S(out) |= [§'o§]ff; ==> impossible-action ==> check S(out) |= ['out]ff;
                calculus pi; check new k.('k<a> | k(x).'x) |= [tau][§'b§]ff; ==> impossible-action ==> |= [tau]['a]ff;
                calculus rtccs; check t[1].'alarm |= max X. ['alarm]ff and [§-§]X; ==> ticks-not-followed ==> and [-, tick]X;
                calculus rtccs; W = <a.W, 'alarm>[2]; check W |= not min X. <'alarm>tt or <<§-§>>X; ==> ticks-not-followed ==> or <<-, tick>>X;
                check t[1].'alarm |= max X. ['alarm]ff and [§-§]X and min Y. <tick>Y or tt; ==> ticks-not-followed ==> [-, tick]X and min Y. <tick>Y or tt;
                calculus ccs; Cell(i) = §i§.'i.Cell(i); check Cell(1) ~ Cell(2); ==> parameter-as-channel ==> Cell(i) = c[i].'c[i].Cell(i); check Cell(1) ~ Cell(2);
                calculus ccs; check c + sum(i = 1..2) '§i§ ~ c + 'i; ==> parameter-as-channel ==> sum(i = 1..2) 'c1[i] ~ c + 'i;
                calculus ccs; Cell(i, o) = c[i].'§o§.Cell(i, o); check Cell(1, 2) ~ Cell(1, 3); ==> parameter-as-channel ==> c[i].'c[o].Cell(i, o); check Cell(1, 2) ~ Cell(1, 3);
                calculus rtccs; check t[1].'alarm |= max X. ['alarm]ff and [§-§]X and [-][-]X; ==> ticks-not-followed ==> [-, tick]X and [-, tick][-, tick]X;
                calculus ccs; A(c) = §c§[1].A(c); check A(1) ~ A(2); ==> parameter-as-channel ==> A(c1) = c[1].A(c1); check A(1) ~ A(2);
                """);
    }

    @ParameterizedTest
    @MethodSource("suspects")
    void warnsAndTheFirstFixMendsIt(String text, String code, String ending) {
        Marked marked = Marked.of(text);
        Problem warning = warnings(marked.analysis()).get(0);
        assertEquals(
                code + marked.selection(),
                warning.code().toString() + warning.location().span());
        Texts.assertAllHold(marked.text());
        String fixed = Edit.apply(
                marked.text(),
                QuickFixes.at(marked.analysis(), marked.selection(), List.of())
                        .get(0)
                        .edits());
        assertTrue(fixed.endsWith(ending), fixed);
        assertEquals(List.of(), warnings(Texts.analyse(fixed)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "calculus ccs; check (a.'alarm) \\ {a} |= ['alarm]ff;",
                "calculus ccs; A(n) = if n > 5 then 'alarm; check A(0) |= ['alarm]ff;",
                "calculus ccs; A(n) = if n < 3 then c[n].A(n + 1); check A(0) |= [c[7]]ff;",
                "calculus ccs; check (a.b)[c[2]/b] |= [c[2]]ff;",
                "calculus ccs; check rec X.(a + c.(X[b/a])) |= [b]ff;",
                "calculus ccs; check a |= [tau]ff and max X. [-]X;",
                "calculus pi; check a(x).'x |= [a(-)]['b]ff;",
                "calculus pi; check new k.'a<k>.k |= ['a<new z>][z]ff;",
                "calculus pi; Ping = 'a; check [b = c]Ping |= ['a]ff;",
                "calculus pi; Cell(i) = i.Cell(i);",
                "calculus rtccs; check a.b |= max X. [-]X;",
                "calculus rtccs; const N = 0; check t[N].a |= max X. [-]X;",
                "calculus rtccs; check t[1].a |= max X. [-]X and [tick]X;",
                "calculus rtccs; check t[1].a |= max X. max Y. [-]Y and [tick]X;",
                "calculus rtccs; check t[1].a |= max X. [-, tick]X and min Y. <tick>tt or <->Y;",
                "calculus rtccs; check t[1].a |= max X. [-]ff and [a]X;",
                "calculus ccs; A(c) = c[c].A(c);"
            })
    void saysNothingWhereTheCheckMeansWhatItSays(String text) {
        assertEquals(List.of(), warnings(Texts.analyse(text)));
    }

    @ParameterizedTest
    @EnumSource(Calculus.class)
    void noStepThatAProcessTakesIsCalledImpossible(Calculus calculus) {
        int steps = 0;
        for (int seed = 0; seed < Verdicts.scaled(90); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed).withRecursion();
            Term term = terms.term(2 + seed % 5);
            Simulation run = new Simulation(terms.program(), term, Limits.DEFAULT, Monitor.NONE);
            StringBuilder formula = new StringBuilder();
            for (int i = 0; i < 5 && !run.choices().isEmpty(); i++) {
                run.take(terms.random().nextInt(run.choices().size()));
                if (!run.now().step().matches("tau.*|.*ticks?")) {
                    formula.append("<").append(run.now().step()).append(">");
                    steps++;
                }
            }
            String text = Verdicts.describe(terms.program(), term, Relation.STRONG, Term.NIL)
                    .replace(" ~ 0;", " |= " + formula + "tt;");
            assertEquals(List.of(), warnings(Texts.analyse(text)), text);
        }
        Verdicts.assertVaried(steps > 60);
    }

    @Test
    void deeplyNestedRecsAreFollowed() {
        String nested = IntStream.range(0, 60)
                .mapToObj(i -> "rec X" + i + ".a.(X" + i / 2 + " + ")
                .collect(Collectors.joining());
        assertEquals(
                1,
                warnings(Texts.analyse("calculus ccs; check " + nested + "0" + ")".repeat(60) + " |= [b]ff;"))
                        .size());
    }
}
