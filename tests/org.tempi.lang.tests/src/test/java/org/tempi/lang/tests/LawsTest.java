package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.algebra.law.InstanceTrial;
import org.tempi.algebra.replay.Proof;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.engine.tests.Verdicts;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.FileResult;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.process.term.Claim;

class LawsTest {
    static Stream<Arguments> laws() {
        return Texts.rows("""
                holds ==> calculus rtccs; law for P, time m, time n: t[m].t[n].P ~ t[n].t[m].P;
                holds ==> calculus rtccs; law for P, Q, R, S, time m, time n: <P, Q>[m] + <R, S>[n] ~ <P, 0>[m] + <R, 0>[n] + t[m].Q + t[n].S;
                holds ==> calculus rtccs; law for P, Q, time m, time n where m < n or m == n: <a.P, Q>[m] + <a.P, 0>[n] ~ <a.P, 0>[n] + t[m].Q;
                holds ==> calculus rtccs; law for P, action x: (x.P) \\ {a} ~ (x.(P \\ {a})) \\ {a};
                holds ==> calculus rtccs; law for P, Q where fresh(a, P): (P | Q) \\ {a} ~ P | Q \\ {a};
                holds ==> calculus rtccs; law for P: a.tau.tau.(P + tau.P) == a.P;
                holds ==> calculus rtccs; Two = a.b; law for P: P + Two ~ a.b + P;
                holds ==> calculus rtccs; law for P, time n where n < 0: t[n].P ~ 0;
                holds ==> calculus ccs; A = a.A; B = a.a.B; law: A ~ B;
                holds ==> law for P, Q where fresh(a, P): new a.(P | Q) ~ P | new a.Q;
                holds ==> law for P, Q: a.P | b.Q ~ a.(P | b.Q) + b.(a.P | Q);
                holds ==> law for P, Q, time m, time n: t[n].t[m].(P + Q) ~ t[m + n].Q + t[n + m].P using full;
                holds ==> calculus pi; law for P: new a.a.P ~ 0;
                fails ==> law for P: new a.a.P ~ 0;
                fails ==> law for P, Q: a.P | 'b.Q ~ a.(P | 'b.Q) + 'b.(a.P | Q) using full;
                fails ==> law for P: x(a).(a | 'b) + P ~ x(a).(a.'b + 'b.a) + P;
                fails ==> calculus rtccs; law for P, Q: tau.P + Q ~~ P + Q;
                fails ==> calculus rtccs; law for P, Q, time n where n > 0: <P, tau.Q>[n] + b == <P, Q>[n] + b;
                fails ==> calculus rtccs; law for P, time n where n > 100: <a.P, b>[n] ~ <a.P, b>[101];
                fails ==> calculus rtccs; law for action x, action y: x | y ~ x.y + y.x;
                fails ==> calculus rtccs; law for P: t[1].P | a ~ a.t[1].P + t[1].(P | a);
                fails ==> calculus rtccs; law for P: P + P === P;
                holds ==> Wait(x) = t[x].a; law for time n: Wait(n + 1) ~ t[1].t[n].a;
                holds ==> law for time n: new c.('c<n> | c(x).'b<x>) ~ tau.'b<n>;
                holds ==> law for time n: a(n).'n | t[n].0 ~ a(n).'n;
                holds ==> calculus rtccs; A(k) = t[k].a; law for time n: A(n - n) ~ a;
                fails ==> Wait = t[n].a; law for time n: Wait ~ t[n].a;
                fails ==> Send = 'c<n>; law for time n: Send ~ 'c<n>;
                fails ==> Test = [n = m]a; law for time n, time m where n == m: Test ~ a;
                fails ==> Apart(x, y) = 'x | y; InTurn(x, y) = 'x.y + y.'x; law for time n, time m: Apart(n, m) ~ InTurn(n, m);
                fails ==> law for time n: new a.('a<n, 0> | a(x, y).('x | y)) ~ new a.('a<n, 0> | a(x, y).('x.y + y.'x));
                fails ==> law for action x: a(y).'y | b.x ~ a(y1).('y1 | b.x) + b.(a(y).'y | x);
                fails ==> calculus pi; Ping = 'y1; law for P: P + (a(y).b(y1).('y | Ping) | 'y) ~ P + a(y1).(b(y2).('y1 | Ping) | 'y) + 'y.a(y).b(y1).('y | Ping);
                holds ==> calculus ccs; law for P: sum(i = 1..2) P ~ P;
                holds ==> calculus ccs; law for P: par(i = 1..2) P ~ P | P;
                tested ==> calculus ccs; law for P: P <~ P + a using traces;
                unknown ==> calculus ccs; law for P: not P <~ P + a using traces;
                """);
    }

    @ParameterizedTest
    @MethodSource("laws")
    void decides(String status, String text) {
        Verdict verdict = Texts.verdict(text);
        assertEquals(status, verdict.status().toString(), verdict.message());
    }

    @Test
    void aFailureGivesTheSmallestInstanceAndItsReason() {
        assertEquals(
                "for P = a (a | a against a), the two sides are not strongly bisimilar: after a, the left side can do a and the right side cannot",
                Texts.verdict("calculus ccs; law for P: P | P ~ P;").message());
    }

    @Test
    void aLawWhoseDelayCanBeNegativeIsAnError() {
        FileResult result = Texts.run("law for P, time m, time n: t[n - m].P ~ t[n - m].P;", Options.DEFAULT);
        assertEquals(
                List.of(Code.NEGATIVE_DELAY),
                result.problems().stream().map(Problem::code).toList());
        assertEquals(Status.UNKNOWN, result.checks().get(0).status());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "calculus rtccs; law for time m, time n: t[m].a + t[n].b ~ t[m].a + t[n].b + if m == n then c;",
                "calculus rtccs; law for time n: <a, b>[n] + a ~ a + t[n].b + if n == 0 then c;",
                "calculus ccs; law for action x, action y: x | y ~ x.y + y.x;",
                "calculus ccs; law for P, Q: (P | Q) \\ {a} ~ P \\ {a} | Q \\ {a};",
                "law for time n: new a.('a<n, 0> | a(x, y).('x | y)) ~ new a.('a<n, 0> | a(x, y).('x.y + y.'x));",
                "law for action x: a(y).'y | b.x ~ a(y1).('y1 | b.x) + b.(a(y).'y | x);",
                "law for P: a(y).b(z).P ~ a(y).b(w).P;"
            })
    void aProofOfAFalseLawIsAnInternalError(String text) {
        Analysis analysis = Texts.analyse(text);
        Claim.Law law = (Claim.Law)
                ProcessFamily.claimOf(analysis.lowered().obligations().get(0)).orElseThrow();
        InstanceTrial trial = new InstanceTrial(analysis.program(), law, Options.DEFAULT, Verdicts.budget());
        assertThrows(IllegalStateException.class, () -> trial.confirm(new Proof.Vacuous()));
    }
}
