package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lang.claim.Question;
import org.tempi.lang.report.LatexReport;
import org.tempi.lang.report.ProofLine;
import org.tempi.lang.report.TheoryProofs;
import org.tempi.lang.result.CheckResult;

/** The verdicts on laws in theories that are awkward, and how proofs are printed. */
class TheoryLawsTest {
    private static final String SIGNATURES = """
            theory Nats { type N = z | s(N); op f(N), g(N): N; op p(N): Bool; var x, y: N; %s }
            theory Ints { op f(Int), g(Int): Int; op p(Int): Bool; var n, m: Int; %s }
            theory Empty { type E = mk(E); type W = no | wrap(E); op c: E; op f(E), g(W): Int; var e: E; var w: W; %s }
            theory Subsorts { sort Zero, Pos < N; op z: Zero [ctor]; op s(N): Pos [ctor]; op f(Int): Pos; op zero(N): Bool; \
              var n: Int; var x: N; var q: Pos; eq zero(z) = true; eq zero(q) = false; %s }
            theory Items { sort Item; op a, b: Item; op p(Item): Bool; var x, y: Item; %s }
            theory Bags { sort Item < Bag; op a, c: Item [ctor]; op e: Bag [ctor]; op Bag + Bag: Bag [ctor, assoc, comm, id: e]; \
              op first(Bag): Item; op size(Bag): Int; var x, y: Item; var b, d: Bag; %s }
            theory Words { sort Item < Word; op e: Word [ctor]; op Word ++ Word: Word [ctor, assoc, id: e]; op back(Word): Word; \
              var x: Item; var u, v: Word; eq back(e) = e; eq back(x ++ u) = back(u) ++ x; %s }
            theory Pairs { op pick(Int, Int): Int [comm]; var n, m: Int; %s }
            theory States { hidden sort S; type Box = box(S); op f(S): S; op v(S): Int; var s, t: S; %s }
            theory Streams { hidden sort S; op head(S): Int; op tail(S), odds(S), f(S): S; var s: S; \
              eq head(odds(s)) = head(s); eq tail(odds(s)) = odds(tail(tail(s))); %s }
            theory Heaps { sort Int < H; op e: H [ctor]; op H ++ H: H [ctor, assoc, comm, id: e]; op has(Int, H): Bool; var n, m: Int; \
              var h: H; eq has(n, n ++ h) = true; eq has(n, h) = false otherwise; %s }
            theory Rows { sort Int < R; op e: R [ctor]; op R ++ R: R [ctor, assoc, id: e]; op f(R): Int; var n, m: Int; var r, t: R; %s }
            theory Meets { sort C < A; sort C < B; sort A, B < T; op c(Int): C [ctor]; op f(T), k(T): Int; var x: A; var y: B; %s }
            theory Parity { sort Even, Odd < N; op z: Even [ctor]; op s(N): N [ctor]; op s(Even): Odd [ctor]; op s(Odd): Even; \
              op half(N): Int; var x: Even; var y: Odd; var w: N; %s }
            theory Groups { sort G; op e: G; op inv(G): G; op G * G: G [assoc]; op p(G): Bool; var x, y: G; %s }
            theory Bare { %s }
            theory Unsorted { var x, y; eq plus(zero, y) = y; eq plus(s(x), y) = s(plus(x, y)); %s }
            """;

    private static String theory(String name, String members) {
        return SIGNATURES
                .lines()
                .filter(line -> line.startsWith("theory " + name + " "))
                .findFirst()
                .orElseThrow()
                .formatted(members);
    }

    private static Verdict last(String text) {
        List<CheckResult> results = Texts.check(text);
        return results.get(results.size() - 1).verdict();
    }

    /** No sample comes near 1234, the root of 1522756. */
    static Stream<Arguments> verdicts() {
        return Texts.rows("""
                Nats ==> eq f(x) = z; eq f(x) = s(z); law f(x) = z; ==> UNKNOWN ==> they make true equal false
                Nats ==> eq f(x) = z; eq f(x) = s(z); refute f(x) = s(z); ==> UNKNOWN ==> f(z) is both z and s(z)
                Nats ==> eq f(x) = z; eq f(x) = s(z); eq g(x) = x; law g(g(x)) = x; ==> HOLDS ==> proved by rewriting.
                Nats ==> eq f(g(x)) = z; eq g(x) = x; eq f(s(x)) = s(z); law f(s(z)) = s(z); ==> UNKNOWN ==> inconsistent
                Nats ==> eq p(x) = not p(x); law p(x); ==> UNKNOWN ==> inconsistent
                Nats ==> eq f(x) = s(f(x)); law f(x) != z; ==> UNKNOWN ==> inconsistent
                Nats ==> eq f(x) = f(s(x)); law f(x) = z; ==> UNKNOWN ==> reduction is endless or very long
                Nats ==> eq (z == s(x)) = true; law x != s(x); ==> UNKNOWN ==> inconsistent
                Nats ==> eq f(z) = z; law f(x) = z; ==> UNKNOWN ==> got stuck: for x = s(z)
                Nats ==> eq f(z) = z; law f(x) = z if x == z; ==> HOLDS ==> proved by rewriting.
                Nats ==> eq f(s(x)) = z; law f(x) = z; ==> TESTED ==> stuck at: law f(z) = z;
                Nats ==> eq f(s(x)) = z; law f(x) = z; law f(z) = z; ==> UNKNOWN ==> no instance could be evaluated
                Nats ==> eq f(z) = z; eq f(s(x)) = x; law f(x) = x; law f(f(x)) = x; ==> FAILS ==> for x = s(z), f(f(s(z))) is z, not s(z)
                Nats ==> eq s(s(x)) = x; law x == z or x == s(z); ==> HOLDS ==> proved by induction
                Nats ==> eq s(s(x)) = x; law s(x) != z; ==> FAILS ==> for x = s(z),
                Nats ==> eq s(s(s(x))) = x; law x = z; ==> UNKNOWN ==> the sides are s(z) and z
                Nats ==> eq s(s(x)) = s(x); law x = y if s(x) == s(y); ==> TESTED ==> got stuck
                Nats ==> eq f(x) = z if p(x); eq f(x) = s(z) otherwise; law f(x) = s(z); ==> UNKNOWN ==> no instance could be evaluated
                Nats ==> eq f(x) = z if p(x); eq f(x) = s(z) otherwise; law f(x) = s(z) if not p(x); ==> HOLDS ==> proved by rewriting.
                Nats ==> eq f(s(s(x))) = z; eq f(x) = s(z) otherwise; law f(s(x)) = s(z); ==> FAILS ==> for x = s(z),
                Ints ==> eq f(n) = 0 if n > 0; eq f(n) = 1 if n * n == 1522756; law f(n) = 0 if n > 0; ==> HOLDS ==> agree where both apply
                Ints ==> eq f(n) = n if n >= 0; eq f(n) = -n if n <= 0; law f(n) >= 0; ==> HOLDS ==> proved by cases.
                Ints ==> eq f(n) = 0 if n >= 1000; eq f(n) = 1 if n <= 1000; law f(n) <= 1; ==> UNKNOWN ==> f(1000) is both 0 and 1
                Ints ==> eq f(n) = 1 if n * n == 1522756; eq f(n) = 0 otherwise; law f(n) = 0; ==> TESTED ==> stuck at
                Ints ==> eq f(n) = 1 if n * n == 1522756; eq f(n) = 0 otherwise; law f(n) = 0; law f(1234) = 0; ==> FAILS ==> f(1234) is 1
                Ints ==> eq 2 * f(n) = n; law 2 * f(1) = 1; ==> HOLDS ==> the equation 2 * f(n) = n can be true
                Ints ==> eq f(g(0)) = 0; eq f(n) = 1 if n > 0; eq f(n) = 1 if n <= 0; law f(g(0)) = 0; ==> HOLDS ==> can be true
                Ints ==> eq n / 0 = 0; law n / 0 + 1 = 1; ==> HOLDS ==> proved by rewriting.
                Ints ==> eq f(n) = if n < 2 then 1 else f(n - 1) + f(n - 2); law f(20) = 10947; ==> FAILS ==> f(20) is 10946, not 10947
                Ints ==> eq f(n) = if n < 2 then 1 else f(n - 1) + f(n - 2); law f(n) < 100000; ==> TESTED ==> took too long
                Ints ==> law n * n < 100000000; ==> FAILS ==> for n = 10000,
                Ints ==> law n / n = 1; ==> TESTED ==> 1 other got stuck: for n = 0
                Ints ==> law n / n = 1 if n != 0; ==> TESTED ==> stuck at: law n / n = 1 if n != 0;
                Ints ==> refute n / n = 1; ==> UNKNOWN ==> no counterexample
                Ints ==> law n / 0 = 0; ==> UNKNOWN ==> no instance could be evaluated
                Ints ==> law n % 0 = n; ==> UNKNOWN ==> no instance could be evaluated
                Ints ==> law -n / 2 = -(n / 2); ==> FAILS ==> for n = 1,
                Ints ==> law n % -2 >= 0; ==> FAILS ==> for n = 1,
                Ints ==> refute n < m if n + 1 <= m; ==> FAILS ==> proved by
                Empty ==> eq f(mk(e)) = f(e); law f(e) = 0; ==> UNKNOWN ==> the constructors of E build no value
                Empty ==> eq f(mk(e)) = f(e); law f(e) = 0; law f(c) = 0; ==> UNKNOWN ==> the constructors of E build no value
                Empty ==> eq f(mk(e)) = f(e); eq g(w) = f(c); law f(e) = 0; law g(no) = 0; ==> UNKNOWN ==> the constructors of E build no value
                """);
    }

    static Stream<Arguments> verdictsWithSubsortsAndAttributes() {
        return Texts.rows("""
                Subsorts ==> law not zero(s(x)); ==> HOLDS ==> proved by rewriting.
                Subsorts ==> law not zero(x); ==> FAILS ==> for x = z,
                Subsorts ==> eq f(n) = z if n == 3; law not zero(f(n)) if n < 0; ==> UNKNOWN ==> f(3) equals z, which cannot be
                Subsorts ==> eq f(n) = z if n * n == 1522756; law not zero(f(n)); ==> HOLDS ==> gives only values of the sort Pos
                Items ==> law x = y; ==> FAILS ==> counterexample
                Items ==> law a != b; ==> UNKNOWN ==> no instance could be evaluated
                Items ==> eq p(a) = true; eq p(x) = false otherwise; law not p(b); ==> TESTED ==> stuck at
                Items ==> eq (x == y) = true; refute x = y; ==> FAILS ==> proved by
                Bags ==> eq first(x + b) = x; law first(x + b) = x; ==> UNKNOWN ==> inconsistent
                Bags ==> eq size(e) = 0; eq size(x + b) = 1 + size(b); law size(b + d) >= size(b); ==> HOLDS ==> proved by induction
                Bags ==> eq size(e) = 0; eq size(x + b) = 1 + size(b); law size(b + d) > size(b); ==> FAILS ==> for b = a, d = e,
                Bags ==> eq x + x = x; eq size(e) = 0; eq size(x + b) = 1 + size(b); law size(x + b) > size(b); ==> UNKNOWN ==> inconsistent
                Bags ==> op bad(Item): Bool; eq x + b = b if bad(x); eq size(a) = 1; eq size(e) = 0; law size(a) = 1; ==> HOLDS ==> agree where
                Bags ==> law b + d != b; ==> FAILS ==> for b = a, d = e,
                Words ==> law back(u ++ v) = back(v) ++ back(u); ==> HOLDS ==> proved by induction on u.
                Words ==> law back(u ++ v) = back(u) ++ back(v); ==> FAILS ==> for u = item1, v = item2,
                Pairs ==> eq pick(n, m) = n if n >= m; law pick(n, m) >= n if n >= m; ==> HOLDS ==> proved by rewriting.
                Pairs ==> eq pick(n, m) = n if n * n == 1522756; law pick(1234, m) = 1234; ==> UNKNOWN ==> they prove the law, and yet for m = -1234
                Pairs ==> eq pick(n, m) = n if n * n == 1522756; law pick(1234, 0) = 1234; ==> HOLDS ==> gives one value wherever
                Pairs ==> eq pick(n, n) = 0; eq pick(n, m) = n otherwise; law pick(1, 2) = 2; ==> UNKNOWN ==> inconsistent
                Pairs ==> eq pick(n, m) = 0 if n + m != 1234 * 1234; eq pick(n, m) = n otherwise; law pick(1, 1522755) > 0; ==> HOLDS ==> gives one value
                Pairs ==> eq pick(n, m) = n if n > m; eq pick(n, m) = n otherwise; law pick(1, 2) = 1; ==> FAILS ==> is 2, not 1
                Nats ==> eq s(s(x)) = s(x); eq f(s(x)) = x otherwise; law f(s(z)) = z; ==> HOLDS ==> agree where both apply
                States ==> beq f(s) = s; law f(s) ~ s; ==> HOLDS ==> proved by rewriting.
                States ==> beq f(s) = s; law v(f(f(s))) = v(s); ==> HOLDS ==> proved by rewriting.
                States ==> beq f(s) = s; law f(s) = s; ==> TESTED ==> stuck at
                States ==> beq f(s) = s; law f(s) == s; ==> TESTED ==> stuck at
                States ==> beq f(s) = s; law box(f(s)) = box(s); ==> TESTED ==> stuck at
                States ==> beq f(s) = s; law f(s) ~ s; law f(s) = s; ==> TESTED ==> stuck at
                Streams ==> eq head(f(s)) = head(s); eq tail(f(s)) = f(tail(s)); law f(s) ~ s; ==> HOLDS ==> proved by coinduction
                Streams ==> law odds(s) ~ s if head(tail(s)) == head(s); ==> UNKNOWN ==> stuck at
                Heaps ==> law not has(n, m) if n * n == 1522756; ==> UNKNOWN ==> stuck at
                Heaps ==> law m != n ++ h if n * n == 1522756; ==> UNKNOWN ==> stuck at
                Heaps ==> law not has(n, e); ==> HOLDS ==> proved by rewriting.
                Heaps ==> op f(H): Int; eq f(e) = 0; eq f(n ++ h) = n + f(h); law f(n) = n; ==> HOLDS ==> proved by rewriting.
                Rows ==> eq f(r ++ n ++ t) = n if n * n == 1522756; law f(1234 ++ 0) = 1234; ==> HOLDS ==> gives one value wherever
                Rows ==> eq f(n ++ r) = 1 if n * n == 1522756; eq f(n) = 2; law f(1234 ++ 0) = 1; ==> HOLDS ==> agree where both apply
                Rows ==> eq f(e) = 0; eq f(n ++ r) = 1 + f(r); eq f(r ++ n) = f(r) + 1; law f(n ++ m) = 2; ==> HOLDS ==> proved by rewriting.
                Meets ==> eq f(x) = 1 if k(x) > 0; eq f(y) = 2; law f(x) = 1 if k(x) > 0; ==> HOLDS ==> agree where both apply
                Parity ==> law x = z; ==> FAILS ==> for x = s(s(z)),
                Parity ==> eq half(z) = 0; eq half(s(w)) = 1; law half(x) >= 0; ==> HOLDS ==> proved by cases.
                Parity ==> eq half(y) = 1; op k(N): Int; eq half(s(w)) = 2 if k(w) > 0; law half(y) = 1; ==> HOLDS ==> agree where both apply
                Groups ==> eq e * x = x; eq inv(x) * x = e; eq p(e) = true; eq p(x) = false otherwise; law p(inv(e)); ==> UNKNOWN ==> two normal forms
                Groups ==> eq e * x = x; eq p(e) = true; eq p(x) = false otherwise; law p(inv(e)); ==> FAILS ==> p(inv(e)) is false
                Groups ==> op o: G; eq x * e = x; eq inv(x) * x = e; eq x * o = o; law x = y; ==> UNKNOWN ==> stuck at
                Items ==> op q(Bool): Item; var w: Item; eq q(p(x)) = x; law x == y or y == w or x == w; ==> UNKNOWN ==> stuck at
                Nats ==> op c: N; eq p(c) = false; eq p(z) = true; eq p(s(x)) = true; law p(x); ==> HOLDS ==> c is not marked [ctor]
                Bare ==> op avg(Int, Int): Int [assoc]; var n, m: Int; eq avg(n, m) = (n + m) / 2; law avg(n, n) = n; ==> UNKNOWN ==> inconsistent
                Bare ==> sort P < L; op e: L [ctor]; op L ++ L: P [id: e]; op p(L): Bool; var x: P; var u, v: L; var n: Int; \
                  eq p(x) = true; law p(u ++ v) if n * n == 1522756; ==> HOLDS ==> every L is of the sort P
                Unsorted ==> law plus(s(zero), x) = s(x); ==> HOLDS ==> proved by rewriting.
                Unsorted ==> law plus(x, zero) = x; ==> UNKNOWN ==> got stuck
                """);
    }

    /** A full stop in the words stands for the end of the message. */
    @ParameterizedTest
    @MethodSource({"verdicts", "verdictsWithSubsortsAndAttributes"})
    void aVerdictSaysWhatItRestsOn(String name, String members, Status status, String words) {
        Verdict verdict = last(theory(name, members));
        assertEquals(status, verdict.status(), members + " " + verdict.message());
        assertTrue((verdict.message() + ".").contains(words), members + " " + verdict.message());
    }

    @Test
    void theStuckGoalCanBePastedInAndThenFinishesTheProof() {
        String text = """
                theory T {
                  type List = nil | cons(Int, List);
                  op sum(List), f(Int): Int;
                  var n: Int;
                  var xs: List;
                  eq f(n) = %s;
                  eq sum(nil) = 0;
                  eq sum(cons(n, xs)) = f(n) + sum(xs);
                  %s
                  law sum(xs) = 0;
                }
                """;
        Verdict open = last(text.formatted("0 / (n * n + 1)", ""));
        assertEquals(Status.TESTED, open.status());
        String lemma = open.message().replaceFirst(".*stuck at: ", "");
        assertEquals("var n1: Int; law 0 / (n1 * n1 + 1) = 0;", lemma);
        assertEquals(
                Status.TESTED, last(text.formatted("0 / (n * n + 1)", lemma)).status());
        assertEquals(
                Status.HOLDS,
                last(text.formatted("0 / (n * n + 1)", lemma.replace("law", "eq")))
                        .status());
    }

    private static List<ProofLine> lines(String text) {
        return TheoryProofs.of(
                (Question.OfTheory) Texts.analyse(text).runnable().get(0).question(),
                Texts.check(text).get(0),
                new Budget(Options.DEFAULT.limits(), Monitor.NONE));
    }

    private static List<String> printed(String text) {
        return lines(text).stream()
                .skip(1)
                .flatMap(line -> line.asText().stream())
                .toList();
    }

    @Test
    void aProofIsPrintedCaseByCase() {
        String equations = "eq \"base\": f(z) = z; eq \"step\": f(s(x)) = s(f(x)); ";
        List<String> proof = printed(theory("Nats", equations + "law f(x) = x;"));
        assertEquals("""
                  proved by induction on x
                  by induction on x
                  case x = z: show f(z) = z
                       f(z)
                     = z      ["base"]
                  case x = s(x1): show f(s(x1)) = s(x1)
                    hypothesis: f(x1) = x1
                       f(s(x1))
                     = s(f(x1))   ["step"]
                     = s(x1)      [the hypothesis]
                """.lines().toList(), proof);
        assertEquals(proof, printed(theory("Nats", equations + "refute f(x) = x;")));
        assertEquals(1, printed(theory("Nats", equations + "law f(x) = z;")).size());
    }

    @Test
    void namesAndLabelsStayTextInLatex() {
        String latex = LatexReport.of(lines("""
                theory T {
                  op `\\end{document}`(Int): Int;
                  var `%$`: Int;
                  eq "a_b }": `\\end{document}`(`%$`) = `%$`;
                  law `\\end{document}`(`%$`) < `%$` + 1;
                }
                """));
        String body = latex.substring(latex.indexOf("\\section"), latex.lastIndexOf("\\end{document}"));
        assertTrue(body.contains("a\\_b \\}") && body.contains("\\textless{}"), body);
        String bare = body.replaceAll("\\\\[%$_{}]", "");
        assertFalse(bare.matches("(?s).*([%$_]|\\\\end).*"), body);
        assertEquals(bare.replace("{", "").length(), bare.replace("}", "").length(), body);
    }
}
