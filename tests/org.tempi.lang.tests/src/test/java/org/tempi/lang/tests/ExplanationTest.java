package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.core.budget.Limits;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.engine.tests.RandomTerms;
import org.tempi.engine.tests.Verdicts;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

class ExplanationTest {
    static Stream<Arguments> messages() {
        return Texts.rows("""
                calculus rtccs; Link = s.t[3].'r; Spec = s.t[4].'r; check Link ~~ Spec; ==> after s and 3 ticks, Link can do 'r and Spec cannot
                calculus rtccs; check <a, b>[2000] ~ <a, b>[2001]; ==> after 2,000 ticks, the left side can do b and the right side cannot
                calculus pi; check x | 'y ~ x.'y + 'y.x using full; ==> with x for y, at the start, the left side can take a silent step and the right side cannot
                calculus pi; check [x = y]a ~ 0 using open; ==> after substituting y for x, the left side can do a and the right side cannot
                calculus pi; check new key.'out<key>.key ~ new key.'out<key>; ==> after 'out<new key>, the left side can do key and the right side cannot
                calculus rtccs; check b <~ t[3].a; ==> the left side can do b and the right side cannot, however long it waits
                calculus ccs; P = a.(b.P + c.Stop); Stop = d \\ {d}; check P |= deadlock_free; ==> after a and c, P is deadlocked: Stop can never act again
                calculus ccs; P = a.Q; Q = b.c.Q + d; check P |= min X. [-]X; ==> after a, P can repeat b and c for ever
                calculus ccs; check a.(b + c) ~ a.b + a.c; ==> after a, the left side can do c, but the right side can reach a state without c
                calculus ccs; check a.b + a.c ~~ a.(b + c); ==> but the left side can reach a state without c
                calculus rtccs; check a.b + a.c <~ a.(b + c); ==> after a, the right side can do c, but the left side can reach a state without c
                calculus rtccs; check a.b + a.c <~~ a.(b + c); ==> after a, the right side can do c, but the left side can reach a state without c
                calculus ccs; check a.c ~ a.b + a.d; ==> after a, the left side can do c and the right side cannot
                calculus ccs; check tau.a + b ~~ a + b; ==> after silent steps, the right side can do b, but the left side can reach a state without b
                calculus pi; check a(x).('x + b) ~ a(x).'x + a(x).b; ==> but the right side can reach a state without b
                calculus rtccs; check t[1].tau.a == t[1].a using strict; ==> the left side has a pending tau in tau.a, which no tick can pass
                calculus rtccs; check t[2].a == t[2].(('h | h.a) \\ {h}) using strict; ==> the right side has a pending tau on h in ('h | h.a) \\ {h}, which no tick can pass
                calculus ccs; P = a.P; check P |= min D. [-]ff or <->D; ==> every run fails; for example, at the start, P can repeat a for ever, missing [-]ff each time
                calculus ccs; P = a.Q; Q = b.Q; check P |= not max X. [c]ff and [-]X; ==> after a, P can repeat b for ever, missing not [c]ff each time
                calculus ccs; P = a.Q; Q = b.Q + c; check P |= min X. [-]ff or [-]X; ==> after a, P can repeat b for ever, missing [-]ff each time
                calculus ccs; P = a.c; check P |= min X. <c>tt or <a><a>X; ==> after a, P can be c, which does not satisfy <a>X
                calculus ccs; P = a.b; check P |= min X. <c>tt or <->X; ==> after a and b, P can be 0, which does not satisfy <c>tt or <->X
                calculus ccs; P = a.b.c; check P |= [a][b]<d>tt; ==> after a and b, P can be c, which does not satisfy <d>tt
                """);
    }

    @ParameterizedTest
    @MethodSource("messages")
    void saysWhereTheSidesPart(String text, String ending) {
        String message = Texts.verdict(text).message();
        assertTrue(message.endsWith(ending), message);
    }

    @Test
    void silentStepsCanBeShownOrFolded() {
        String text = "calculus ccs; check (a.'h | h.b.c) \\ {h} ~~ a.b;";
        Options shown = new Options(Limits.DEFAULT, Options.Detail.EXPLANATION, Options.SilentSteps.SHOW, true, false);
        assertTrue(Texts.verdict(text).message().contains("after a and b,"));
        assertTrue(Texts.run(text, shown).checks().get(0).summary().contains("after a, 1 silent step (on h) and b,"));
    }

    @Test
    void aWitnessListsThePairs() {
        Verdict verdict = Texts.run(
                        "calculus ccs; P = a.P; Q = a.a.Q; check P ~ Q;",
                        Options.DEFAULT.withDetail(Options.Detail.WITNESS))
                .checks()
                .get(0)
                .verdict();
        assertEquals(List.of("P  with  Q", "P  with  a.Q", "and every process with itself"), verdict.witness());
    }

    @ParameterizedTest
    @EnumSource(Calculus.class)
    void printedTermsKeepTheirVerdictAndFormulasCanBePasted(Calculus calculus) {
        int pasted = 0;
        for (int seed = 0; seed < Verdicts.scaled(36); seed++) {
            RandomTerms terms = calculus.passesNames()
                    ? new RandomTerms(calculus, seed)
                    : new RandomTerms(calculus, seed).withRecursion();
            Term left = terms.term(2 + seed % 5);
            Term right = terms.near(left);
            Relation relation = seed % 2 == 0 ? Relation.STRONG : Relation.WEAK;
            String text = Verdicts.describe(terms.program(), left, relation, right);
            assertEquals(
                    new Claim.Related(left, relation, right),
                    ProcessFamily.claimOf(
                                    Texts.analyse(text).lowered().obligations().get(0))
                            .orElseThrow(),
                    text);
            Verdict verdict = Texts.verdict(text);
            assertEquals(
                    Verdicts.holds(terms.program(), left, relation, right), verdict.status() == Status.HOLDS, text);
            if (verdict.status() == Status.FAILS) {
                String formula = verdict.formula().orElseThrow();
                Texts.assertAllHold(text.replace("check ", "check not ") + "check " + TermPrinter.print(left) + " |= "
                        + formula + "; check not " + TermPrinter.print(right) + " |= " + formula + ";");
                pasted++;
            }
        }
        Verdicts.assertVaried(pasted > 3);
    }

    static Stream<Arguments> states() {
        return Texts.rows("""
                Ping = 'a; check b(a).c.Ping ~ b(z).c.Ping; ==> c.'a1  against  c.Ping
                Ping = 'a; Pong(v) = new b.'v<b>.Ping; check b(a).c.Pong(d) ~ b(z).c.Pong(d); ==> c.new b.'d<b>.'a1  against  c.Pong(d)
                Ping = 'a.Ping; check b(a).c.Ping ~ b(z).c.Ping; ==> c.Ping[a1/a]  against  c.Ping
                """);
    }

    @ParameterizedTest
    @MethodSource("states")
    void aCallIsPrintedWithTheNamesThatABinderHasGivenIt(String text, String sides) {
        String round = Texts.verdict(text).play().get(0);
        assertTrue(round.endsWith("now " + sides), round);
    }

    @ParameterizedTest
    @ValueSource(ints = {900, 5_000})
    void aFormulaThatIsLeftOutForItsSizeIsSaidToBe(int length) {
        Verdict verdict = Texts.verdict(
                "calculus ccs; A(n) = if n > 0 then step.A(n - 1); check A(" + length + ") ~ A(" + length + " + 1);");
        assertEquals(Optional.empty(), verdict.formula());
        assertTrue(
                verdict.message()
                        .endsWith("the distinguishing formula is left out, as it is too large: over 4,000 characters"),
                verdict.message());
    }
}
