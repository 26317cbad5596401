package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.core.budget.Limits;
import org.tempi.core.result.Status;
import org.tempi.engine.tests.RandomTerms;
import org.tempi.engine.tests.RandomTime;
import org.tempi.engine.tests.Verdicts;
import org.tempi.ide.change.Fix;
import org.tempi.ide.fix.QuickFixes;
import org.tempi.ide.processes.Redundancy;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.ProcessTerm;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Span;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

class QuickFixesTest {
    private static List<Fix> fixes(Marked marked) {
        return QuickFixes.at(marked.analysis(), marked.selection(), List.of());
    }

    static Stream<Arguments> offered() {
        return Texts.rows("""
                calculus ccs; P = a.§(b + 0)§; // kept ==> Remove the 0 (keeps ~) ==> calculus ccs; P = a.b; // kept
                calculus ccs; P = a + b §+ a; ==> Remove the repeated ==> calculus ccs; P = a + b;
                P = x(y).§t[0].'y; ==> Remove the delay ==> P = x(y).'y;
                P = new §z, y.'y; ==> Remove the unused name ==> P = new y.'y;
                calculus rtccs; P = §<t[1].('a | a), b>[3]; ==> Remove the timeout ==> calculus rtccs; P = t[1].('a | a);
                calculus rtccs; const D = 2; P = §t[D].t[1].a; ==> Delays add up ==> calculus rtccs; const D = 2; P = t[D + 1].a;
                calculus rtccs; P = c.§<a, b + c>[2]§; ==> Choice after a timeout ==> calculus rtccs; P = c.(<a, b>[2] + <a, c>[2]);
                calculus rtccs; P = x + §<a, b>[2] + <a, c>[2]§ + y; ==> Choice after a timeout, backwards ==> calculus rtccs; P = x + <a, b + c>[2] + y;
                calculus ccs; A = a.A; P = §(A | 'a) \\ {a}§; ==> Expand parallel ==> calculus ccs; A = a.A; P = tau.A \\ {a};
                P = §x(y).'y | 'x<y>§; ==> Expand parallel ==> P = x(y1).('y1 | 'x<y>) + 'x<y>.x(y).'y + tau.'y;
                calculus rtccs; P = §a + t[2].b§; ==> To normal form ==> calculus rtccs; P = <a, <a, b + a>[1]>[1];
                calculus rtccs; P = §(t[0].a | 0) + /* why */ a§; ==> Simplify ==> calculus rtccs; P = a /* why */;
                calculus ccs; C(n) = c[n].C(n + 1); P = §C(2); ==> Unfold the definition ==> calculus ccs; C(n) = c[n].C(n + 1); P = c[2].C(3);
                Cell(i) = i(x).'x; P = §Cell(x); ==> Unfold the definition ==> Cell(i) = i(x).'x; P = x(x).'x;
                Send(v) = i(x).'x<v>; P = §Send(x); ==> Unfold the definition ==> Send(v) = i(x).'x<v>; P = i(x1).'x1<x>;
                Cell(i) = i.Cell(i); P = §a.Cell(a)§; ==> Fold the definition ==> Cell(i) = i.Cell(i); P = Cell(a);
                calculus ccs; P = §rec X.a.X; ==> Unfold rec ==> calculus ccs; P = a.rec X.a.X;
                calculus ccs; P(n) = if n > 0 then §(a + 0 + 0)§ else b; ==> Simplify ==> calculus ccs; P(n) = if n > 0 then a else b;
                calculus ccs; P = a.§tau.b§ + c; ==> A first tau (keeps ~~) ==> calculus ccs; P = a.b + c;
                calculus ccs; law "twice" for P: a.P + a.P + 0 ~ a.P; Q = §a.b + 0 + a.b§; ==> Law "twice" ==> calculus ccs; law "twice" for P: a.P + a.P + 0 ~ a.P; Q = a.b;
                calculus rtccs; A(n) = §<tau.a, b>[n] + c.t[n - 1].d§; ==> Simplify ==> calculus rtccs; A(n) = tau.a + c.t[n - 1].d;
                check "x": §tau.a ~ a; ==> Add not ==> check "x": not tau.a ~ a;
                check not §a ~ a; ==> Remove not ==> check a ~ a;
                check §a.tau.b ~ a.b; ==> Switch to == using strict, the strongest ==> check a.tau.b == a.b using strict;
                check §tau.a ~ a using full; ==> Switch to ~~, ==> check tau.a ~~ a;
                check §a.b ~ a.c; // why ==> Insert the distinguishing ==> check a.b ~ a.c; // why⏎check a.b |= <a><b>tt;⏎check not a.c |= <a><b>tt;
                automaton A(p) { s -> s: a!p; } check §A(u) ~ A(2 * v) when u > 0; ==> Write the weakest ==> automaton A(p) { s -> s: a!p; } check A(u) ~ A(2 * v) iff u == 2 * v;
                check §t[1].a ~~ a using traces; ==> Take ticks for silent ==> check t[1].a ~~ a using traces, untimed;
                calculus rtccs; check §<a, b>[1] ~~ a + b using untimed; ==> Switch to ~~ using simulation, untimed ==> calculus rtccs; check <a, b>[1] ~~ a + b using simulation, untimed;
                check a |= §Soon(a); ==> Create the definition ==> check a |= Soon(a);⏎formula Soon(x) = tt;
                formula Soon = tt; check a |= §Son; ==> Change to Soon ==> formula Soon = tt; check a |= Soon;
                formula F = max X. [§- except a]X; check t[1].a |= F; ==> Follow ticks ==> formula F = max X. [tick, - except a]X; check t[1].a |= F;
                formula F = [a]ff; check new a.a |= §F; ==> Stop restricting a ==> formula F = [a]ff; check a |= F;
                calculus rtccs; P = t[1..2].§(a + 0)§; ==> Remove the 0 ==> calculus rtccs; P = t[1..2].a;
                Sender = a; P = §Sendr; ==> Change to Sender ==> Sender = a; P = Sender;
                P = §Cell(a, b); ==> Create the definition ==> P = Cell(a, b);⏎Cell(x1, x2) = 0;
                P = §a + b | c + d; ==> Let | bind tighter ==> P = a + (b | c) + d;
                P = §a + b | c + d; ==> Let + bind tighter ==> P = (a + b) | (c + d);
                P = a§⏎Q = b; ==> Insert the missing ; ==> P = a;⏎Q = b;
                """);
    }

    @ParameterizedTest
    @MethodSource("offered")
    void givesThisText(String before, String label, String after) {
        Marked marked = Marked.of(before);
        List<Fix> fixes = fixes(marked);
        Fix fix = fixes.stream()
                .filter(each -> each.label().startsWith(label))
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError(fixes.stream().map(Fix::label).toList()));
        assertEquals(after, Edit.apply(marked.text(), fix.edits()));
    }

    static Stream<Arguments> withheld() {
        return Texts.rows("""
                calculus ccs; P = §tau.a§ + b; ==> A first tau
                calculus rtccs; P = <§tau.a§, b>[2]; ==> A first tau
                calculus rtccs; P = §<a, tau.c>[2]§ + b; ==> Tau after
                calculus ccs; A = §tau.a§; B = A | c; C = B + b; ==> A first tau
                calculus ccs; A = §tau.A§; ==> A first tau
                calculus ccs; A(n) = if n > 0 then §tau.A(n)§; ==> A first tau
                calculus ccs; A = §a.A§; ==> Fold
                P = x(a).§(a | 'b)§; ==> Expan
                P(a, b) = §a | 'b§; ==> Expan
                A = §[a = b]c§; P = x(a).A; ==> Match of different
                check §a | 'b§ ~ 0 using full; ==> Expan
                P = §'x | new x.x§; ==> Scope extrusion
                Ping = 'a; Wrap(a) = Ping; P = §Wrap(b)§; ==> Unfold
                calculus ccs; const n = 1; A = c[n]; B(n) = §A§; ==> Unfold
                P = x(n).§t[n].0§; ==> Delay of 0
                calculus rtccs; P = §t[1..2].a | b§; ==> Expan
                calculus rtccs; P = §t[1..2].a + b§; ==> To normal form
                calculus rtccs; law "quick": t[1].a ~~ a using untimed; Q = §t[1].a§; ==> Law
                calculus rtccs; const D = 0; P = §t[D].a§; ==> Remove
                calculus ccs; P = §(a | 'b)[a/b]§; ==> Relabelling over |
                calculus rtccs; A(n) = §<tau.a + t[n - 1].0, b>[n]§; ==> Simplify
                calculus rtccs; A(n) = §<tau.a, b>[n] + c.rec X.t[n - 1].X§; ==> Simplify
                calculus ccs; A = §a.A§; B = a.a.B; law "same": a.A ~ B; ==> Law
                calculus ccs; law "spread" for P: a.P ~ sum(i = 1..2) a.P; Q(i) = §a.c[i]§; ==> Law
                calculus ccs; law "loop" for P: a.P ~ rec X.a.P; Q = rec X.§a.X§; ==> Law
                Send = 'c<n>; law for time n: §Send§ ~ t[n].a; ==> Unfold
                calculus ccs; law "wrong" for P: a.P ~ P; Q = §a.b§; ==> Law
                """);
    }

    @ParameterizedTest
    @MethodSource("withheld")
    void withholdsWhatWouldChangeBehaviour(String text, String label) {
        assertFalse(Marked.of(text).analysis().hasErrors());
        assertEquals(
                List.of(),
                fixes(Marked.of(text)).stream()
                        .map(Fix::label)
                        .filter(offered -> offered.startsWith(label))
                        .toList());
    }

    @Test
    void redundantTermsAreHinted() {
        Analysis analysis = Texts.analyse(
                "calculus rtccs; P = a.(b + 0); Q = c + c; R = t[0].a; S = <tau.a, b>[1]; T = <a, b>[1]; law for X: X + 0 ~ X;");
        assertEquals(
                List.of("b + 0", "c + c", "t[0].a", "<tau.a, b>[1]"),
                Redundancy.hints(analysis).stream()
                        .map(hint -> hint.location().span().in(analysis.text()))
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(Calculus.class)
    void everyRewriteParsesAndKeepsWhatItPromises(Calculus calculus) {
        int checked = 0;
        for (int seed = 0; seed < Verdicts.scaled(15); seed++) {
            RandomTerms terms = calculus.passesNames()
                    ? new RandomTerms(calculus, seed)
                    : new RandomTerms(calculus, seed).withRecursion();
            Term plain = terms.near(terms.term(2 + seed % 4));
            Term term = seed % 3 == 0 ? new RandomTime(terms).varied(plain) : plain;
            Analysis analysis = Texts.analyse(Verdicts.describe(terms.program(), term, Relation.STRONG, term));
            List<ProcessTerm> places =
                    EcoreUtil2.getAllContentsOfType(analysis.document().model(), ProcessTerm.class);
            for (Fix fix : Stream.generate(() -> terms.pick(places))
                    .limit(3)
                    .flatMap(place -> QuickFixes.at(analysis, Span.of(place), List.of()).stream())
                    .toList()) {
                Analysis edited = Texts.analyse(Edit.apply(analysis.text(), fix.edits()));
                assertFalse(edited.hasErrors(), edited.text());
                // Both versions of every definition side by side, the new ones primed.
                List<Program.Procedure> both = Stream.concat(
                                analysis.program().definitions().values().stream(),
                                edited.program().definitions().values().stream()
                                        .map(definition -> new Program.Procedure(
                                                definition.name() + "'",
                                                definition.parameters(),
                                                primed(definition.body()))))
                        .toList();
                for (Term side : ProcessFamily.claimOf(
                                edited.lowered().obligations().get(0))
                        .orElseThrow()
                        .terms()) {
                    Status status = Verdicts.verdict(
                                    Program.of(calculus, both),
                                    term,
                                    fix.keeps().orElseThrow(),
                                    primed(side),
                                    Verdicts.BRIEF.withLimits(Limits.of(2000, 600)))
                            .status();
                    assertNotEquals(Status.FAILS, status, analysis.text() + fix.label() + "\n" + edited.text());
                    checked += status == Status.HOLDS ? 1 : 0;
                }
            }
        }
        Verdicts.assertVaried(checked > 60);
    }

    private static Term primed(Term term) {
        return term instanceof Term.Call call
                ? new Term.Call(call.name() + "'", call.arguments())
                : term.mapChildren(QuickFixesTest::primed);
    }
}
