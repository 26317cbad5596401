package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.core.budget.Limits;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.FileResult;
import org.tempi.lang.run.FileChecker;
import org.tempi.lang.run.Listener;

class SemanticsTest {
    static Stream<Arguments> cases() {
        return Texts.rows("""
                holds ==> calculus ccs; P = a.(P \\ {b})[c/d]; Q = a.Q; check P ~ Q;
                holds ==> calculus ccs; check rec X.a.(X \\ {a}) ~ a;
                holds ==> calculus ccs; check rec X.a.rec Y.(b.X + c.Y) |= <a><c><c><b><a>tt;
                holds ==> calculus ccs; Chain(n) = if n > 0 then c[n] | Chain(n - 1); Row(n) = if n > 0 then (c[n] | Row(n - 1)); check Row(3) | Chain(2) ~ c[1] | c[2] | par(i = 1..3) c[i];
                holds ==> calculus ccs; Up(n) = if n == 3 or n == 9 then c[n] + Up(n + 1); check Up(0) ~ c[3] + c[9];
                holds ==> calculus ccs; check c[-7 % 3] + c[7 % -3] + sum(i = 2..1) c[i] ~ c[2] + c[1];
                fails ==> calculus ccs; check (c + c[1]) \\ {c} ~ 0;
                holds ==> calculus ccs; check a \\ {a} ~ 0;
                holds ==> calculus ccs; check t.min.max.tt.for.time.agent.delay.fresh |= <t><min><max><tt>tt;
                holds ==> calculus ccs; agent Café' = 入力.'ünï''.Café'; check Café' |= <入力><'ünï''>tt;
                holds ==> calculus rtccs; A = a + t[1].A; check A ~ a;
                holds ==> calculus timed pi; A = a + t[1].A; check A ~ a;
                holds ==> calculus rtccs; check t[1000000000].a ~ t[999999999].t[1].a;
                holds ==> calculus rtccs; P = a.t[1000000000].P; check P |= deadlock_free and timelock_free;
                holds ==> calculus rtccs; check t[1001].<a, 0>[1] |= max X. [a]ff and [tick][tick]X;
                fails ==> calculus rtccs; check t[1000].<a, 0>[1] |= max X. [a]ff and [tick][tick]X;
                holds ==> calculus rtccs; check a <~ t[1000000000].a;
                fails ==> check t[1000000000].a ~~ t[999999999].tau.a;
                holds ==> calculus rtccs; const D = 0; check if D > 0 then t[D - 1].a ~ 0;
                holds ==> calculus pi; Ping = 'a; check x(a).Ping ~ x(y).'y;
                holds ==> calculus pi; Ping = 'a; Wrap(a) = Ping; check Wrap(b) ~ 'b;
                holds ==> calculus pi; Loop = new n.('n | n.Loop); check Loop ~ !tau;
                holds ==> calculus pi; Drop = new n.(a.Drop | n(x).'x); check Drop ~ !a;
                holds ==> calculus pi; check !a.(b | 'c) ~ !a.('c | b);
                holds ==> calculus pi; check new c.('c<3> | c(x).('x | x.'ok)) ~~ new c.('c<3> | c(x).('x | x.'ok));
                fails ==> calculus pi; check x(y).[y = 3]a ~ x(y);
                fails ==> calculus pi; check [x = 3]a ~ 0 using full;
                holds ==> calculus pi; check [2 = 3]a ~ 0 using open;
                unknown ==> calculus pi; check [x != y]a ~ a using open;
                fails ==> calculus pi; check x(y).'y |= [x(-)]['b]ff;
                holds ==> calculus pi; check x(y).'y<y> |= [x(new n)]<'n<n>>tt and <x(b)><'b<->>tt and not <x>tt;
                holds ==> calculus pi; Mint = new n.'o<n>.Mint; check Mint |= max X. <'o<new a>>(X and ['o<a>]ff);
                tested ==> check x(n).t[n].t[1].a ~ x(n).t[1].t[n].a;
                unknown ==> check not x(n).t[n].t[1].a ~ x(n).t[1].t[n].a;
                holds ==> check x(n).t[n].(a | b) ~ x(m).t[m].(b | a);
                fails ==> check x(n).t[n].a ~ x(n).t[n].b;
                fails ==> check x(n).(t[n].a + t[100].b) ~ x(n).(t[n].a + t[100].b + [n = 100]c);
                holds ==> check t[x].a ~ t[y].b;
                fails ==> check t[x].a ~ t[x].b using full;
                tested ==> check t[x].t[1].a ~ t[1].t[x].a using full;
                fails ==> check new c.('c<a> | c(m).t[m]) ~~ t[x];
                holds ==> D(n) = a.t[n]; check D(b) |= inoperable and [-, tick]ff;
                holds ==> check [a = b]t[x] |= inoperable;
                tested ==> check x(n).t[n].a |= [x(-)](inoperable or min X. <a>tt or <tick>X);
                unknown ==> check x(n).t[n].a |= <x(-)><b>tt;
                fails ==> calculus rtccs; check a.t[5].0 |= deadlock_free;
                holds ==> calculus rtccs; P = t[5].a.P; check P |= deadlock_free and timelock_free;
                fails ==> calculus rtccs; check a.rec X.tau.X |= timelock_free;
                fails ==> calculus ccs; Bag = put.(Bag | 'get); check Bag |= max X. ['get]['get]['get]ff and [-]X;
                fails ==> calculus ccs; Grow = tau.(Grow | a); check Grow ~~ b;
                holds ==> calculus pi; check new x.(a | new y.'x<y>) | 0 === a | new u, v.'v<u>;
                holds ==> calculus pi; check [x = x]a + (b + 0) === b + a;
                holds ==> calculus pi; check new n.'a<n> | !new m.'a<m> === !new k.'a<k>;
                holds ==> calculus pi; check a | b | !(a | b) === !(b | a);
                unknown ==> calculus pi; check a | !(a | b) | !b === !(a | b) | !b;
                fails ==> calculus pi; check !a | !a === !a;
                fails ==> calculus pi; check a + a === a;
                fails ==> calculus pi; check new x.x === 0;
                fails ==> calculus pi; check a.new x.'b<x> === new x.a.'b<x>;
                fails ==> calculus pi; check new n.('a<n> | 'b<n> | !new m.'a<m>) === new n.'b<n> | !new m.'a<m>;
                holds ==> calculus ccs; A = a.(A | b); P = A | c; check P === c | a.(b | A);
                fails ==> calculus ccs; A = a.A; B = a.B; check A === B;
                holds ==> calculus ccs; check rec X.(a.X + b) === rec Y.(b + a.Y);
                fails ==> calculus ccs; check rec X.a.(X \\ {a}) === rec X.a.X;
                """);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void decides(String status, String text) {
        Verdict verdict = Texts.verdict(text);
        assertEquals(status, verdict.status().toString(), verdict.message());
    }

    @Test
    void aLimitGivesUnknownAndTheNextCheckStillRuns() {
        String text = "calculus ccs; A = a.(A | b); B = a.(b | B); check A ~ B; check A ~~ B; check a ~ a;";
        List<CheckResult> byStates =
                Texts.run(text, Options.DEFAULT.withLimits(Limits.of(100, 600))).checks();
        assertEquals(
                List.of(Status.UNKNOWN, Status.UNKNOWN, Status.HOLDS),
                byStates.stream().map(CheckResult::status).toList());
        assertTrue(byStates.get(0).summary().contains("100 states was reached; raise it with --max-states"));
        assertTrue(Texts.run(text, Options.DEFAULT.withLimits(Limits.of(Integer.MAX_VALUE, 0.2)))
                .checks()
                .get(0)
                .summary()
                .contains("0.2 s was reached; raise it with --timeout"));
    }

    @Test
    void unchangedChecksAreNotDecidedAgain() {
        FileChecker checker = new FileChecker();
        FileResult first = checker.check(
                Texts.analyse("P = a; Q = R; R = b; check \"p\": P ~ a; check \"q\": Q ~ b;"),
                Options.DEFAULT,
                Listener.NONE);
        FileResult second = checker.check(
                Texts.analyse("// moved\nP = a;\nQ = R; R = c; check \"p\": not P ~ a; check \"q\": Q ~ b;"),
                Options.DEFAULT,
                Listener.NONE);
        assertSame(first.checks().get(0).time(), second.checks().get(0).time());
        assertNotSame(first.checks().get(1).time(), second.checks().get(1).time());
        assertEquals(
                List.of(Status.FAILS, Status.FAILS),
                second.checks().stream().map(CheckResult::status).toList());
        assertEquals(3, second.checks().get(0).location().line());
    }

    @Test
    void aBoundNameIsNeverTakenForAFreeOne() {
        String text = """
                check not a(x).a(y).'y ~ a(x).a(y).'x;
                check not a(x).new y.'b<y> ~ a(x).new y.'b<x>;
                check not a(n).b(y).t[n].b ~ a(n).b(y).t[y].b;
                check b(x).'x ~~ b(x).new k.('k<b> | k(j).'x);
                """;
        for (Options.Detail detail : Options.Detail.values()) {
            FileResult result = Texts.run(text, Options.DEFAULT.withDetail(detail));
            assertEquals(
                    Collections.nCopies(4, Status.HOLDS),
                    result.checks().stream().map(CheckResult::status).toList());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check not a(n).t[n].b |= [a(-)][tick[30]][tick[40]](inoperable or <b>tt);",
                "W(d) = t[d].tau.b; check not a(n).(t[n].tau + t[70].W(90)) ~ a(n).(t[n].tau + t[70].t[90].tau.c);",
                "check not a(n).(t[n].t[15].tau.b + t[40].tau.c) |= [a(-)][tick[40]](inoperable or [tau]<c>tt or [tau]<b>tt);",
                "check not t[n].tau + t[20].t[20].tau.b ~ t[n].tau + t[20].t[20].tau.c using full;"
            })
    void durationsAreTriedAtTheSumsAndDifferencesOfWhatIsWritten(String text) {
        Texts.assertAllHold(text);
    }
}
