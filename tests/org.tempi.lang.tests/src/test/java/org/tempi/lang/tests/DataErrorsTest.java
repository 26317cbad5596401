package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.FileResult;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.text.Sources;

class DataErrorsTest {
    private static final String LIGHTS = "theory T { type L = u | v; op f(L): L; eq f(u) = v; } use T; ";

    /** The mark § stands where the error is. */
    private static void assertOneProblem(String marked, String expected) {
        String text = "calculus rtccs;\n" + marked.replace("LIGHTS ", LIGHTS);
        List<String> found = Texts.problems(text.replace("§", ""));
        String place = "2:" + (text.indexOf('§') - text.indexOf('\n')) + " ";
        assertTrue(found.size() == 1 && found.get(0).startsWith(place + expected), found::toString);
    }

    static Stream<Arguments> onSave() {
        return Texts.rows("""
                type C = red | green; channel a(C); P = 'a<§1>; ==> type-mismatch expected C here, but 1 is Int
                P(b) = if b then a; Q = P(§1); ==> type-mismatch expected Bool here, but 1 is Int
                P = 'a<1> | §a(x, y); ==> type-mismatch a carries Int, but here it has 2 values
                channel a(Bool); P = §a; ==> type-mismatch a carries Bool, but here it has no value
                P = 'a<1>; Q = a(true); R = P | §Q; ==> type-mismatch a carries Bool in Q, but Int here
                P = 'a<1>.Q; Q = b.R; R = a(true).§P; ==> type-mismatch a carries Int in P, but Bool here
                channel a(Bool), b(Int); P = ('b<1>)[§a/b]; ==> type-mismatch b carries Int, but a carries Bool
                P = c[1] + c[§true]; ==> type-mismatch expected Int here, but true is Bool
                P = c[1] + §c[1, 2]; ==> type-mismatch c is indexed by Int elsewhere, but here it has 2
                P = 'a<[1, §true]>; ==> type-mismatch expected Int here
                P = 'a<size(§1)>; ==> type-mismatch expected List(?) here
                P = if 1 == §true then a; ==> type-mismatch expected Int here
                P(q) = a.P([§q]); ==> type-mismatch expected
                const B = true; P = t[§B].a; ==> type-mismatch expected Int here, but B is Bool
                channel a(Bool); check a(x) |= <a(§1)>tt; ==> type-mismatch expected Bool here
                S(channel i) = i; P = S(§1); ==> type-mismatch expected a channel here
                S(channel i) = 'a<§i>; ==> type-mismatch i is a channel, not a value
                S(channel i) = 'i<1>; channel b(Bool); P = §S(b); ==> type-mismatch i carries Int in S, but Bool here
                const Q = [1]; automaton A { s -> s: a!§Q; } ==> type-mismatch expected a number here
                theory U { eq a = b; } use §U; ==> type-mismatch U declares no sort
                LIGHTS P = a(§f(x)); ==> type-mismatch only a constructor without equations
                P = a(x).'b<x>; check §P ~ P; ==> infinite-type the input a(x) on line 2 is open to the environment; restrict a
                P = a(x); check 0 ~ §P[b/a]; ==> infinite-type the input a(x) on line 2 is open to the environment; restrict b
                P = a(-); check §P[tau/a] ~ 0; ==> infinite-type the input a(-)
                S(channel i) = i(x).S(i); check §S(m[1]) ~ 0; ==> infinite-type the input i(x)
                channel a(Int); check §a(x) ~ 0; ==> infinite-type the input a(x) on line 2 is open to the environment, and Int is not finite
                type N = z | s(N); channel a(N); check §a(s(x)) ~ 0; ==> infinite-type the input a(s(x)) on line 2 is open to the environment, and N is not finite
                P = sum(x: §List(Bool)) a[x]; ==> infinite-type List(Bool) is not finite
                check a |= forall(x: §Int) tt; ==> infinite-type Int is not finite
                channel a(0..1); P = 'a<§2>; ==> outside-type the value is 2, which is outside 0..1, the type of the channel a
                type Bit = 0..1; type F = frame(Bit); P = 'a<frame(§2)>; ==> outside-type the value is 2, which is outside Bit (0..1)
                P(b: 0..1) = a; Q = P(§1 + 1); ==> outside-type 1 + 1 is 2, which is outside 0..1, the type of P's parameter b
                formula F(b: 0..1) = tt; check a |= F(§2); ==> outside-type the value is 2
                P = 'a<§head([])>; ==> outside-list head([]) has no value: the empty list has no head
                const Q = §at([1, 2], 2); ==> outside-list at([1, 2], 2) has no value: a list of 2 items has no position 2
                function f(q) = tail(q); const Q = §f([]); ==> outside-list in f, tail(q) has no value when q = []
                P = 'a<§1 / 0>; ==> division-by-zero 1 / 0 divides by zero
                LIGHTS const X = §f(f(u)); ==> uncovered-operation no equation covers f(v)
                function f(x) = f(x + 1); const N = §f(0); ==> too-deep in f, f(x + 1)
                function f(n) = if n == 0 then 0 else f(n - 1) + f(n - 1); const N = §f(60); ==> too-deep working this out takes more than
                type §A = B; type B = List(A); ==> cyclic-type a type can hold itself only within a constructor
                type §A = 0..f(1); function f(x: A) = x; ==> cyclic-type the bound of a range
                const §N = f(1); function f(x) = N; ==> cyclic-constant a constant cannot depend on itself, as N does through f
                type A = §B; ==> undefined-name the type B is not defined
                P = 'a<§f(1)>; ==> undefined-name the function or constructor f is not defined
                use §Nope; ==> undefined-name the theory Nope is not defined
                type F = frame(Int); P = 'a<§frame>; ==> wrong-argument-count frame takes 1 argument, but is given 0
                type A = x; type B = §x; ==> duplicate-name x is already defined
                channel a(Int), §a(Bool); ==> duplicate-name a is already defined
                type C = red; P(§red) = a; ==> duplicate-name red is a constructor
                P(channel c) = a(§c).'c; ==> duplicate-name c is a channel parameter
                P(channel c) = 'c.sum(§c: Bool) a[c]; ==> duplicate-name c is a channel parameter
                formula F(channel c) = <c> forall(§c = 0..1) <a[c]>tt; ==> duplicate-name c is a channel parameter
                theory B { type L = u | v; } theory M extends B { } theory N extends B { eq u = v; } §use M, N; ==> bad-declaration the theories in use disagree on their shared operations
                theory B { type L = u | v; op f: L; } theory M extends B { eq f = u; } theory N extends B { eq f = v; } use M, N; P = 'a<§f>; ==> uncovered-operation the theories in use disagree on f
                P = a(x, §x); ==> duplicate-name x is declared twice
                P = a(§size(x)); ==> misplaced-form size is a function
                P = 'a<[§-]>; ==> misplaced-form - stands for any value only in a pattern or a modality
                P = (c[1, 2]) \\ {c[1, §-]}; ==> misplaced-form a set or a relabelling takes one channel, or the whole family
                P = (a)[§n[-]/a]; ==> misplaced-form only a whole family
                P(q) = 'a<§q[0]>; ==> misplaced-form q[...] is a channel
                S(channel i) = §i[1]; ==> misplaced-form the parameter i is one channel
                law for time n where §n / 2 > 1: t[n].a ~ t[n].a; ==> misplaced-form a where clause compares integers
                P = a[§tau/a]; ==> syntax this is an index; to hide a prefix
                P = a(x§: Int); ==> syntax an input takes no type
                P(n) = a(n §+ 1); ==> syntax an input binds a name
                P(b) = ack(§b).P(0); ==> rebound-name this takes any value and calls it b
                """);
    }

    @ParameterizedTest
    @MethodSource("onSave")
    void anErrorShowsOnSaveAtItsPlace(String marked, String expected) {
        assertOneProblem(marked, expected);
    }

    static Stream<Arguments> inARun() {
        return Texts.rows("""
                channel a(0..1); P(n) = 'a<§n>.P(n + 1); check P(0) |= always tt; ==> outside-type n is 2, which is outside 0..1, the type of the channel a; P(0) gets there after 'a<0> and 'a<1>
                Q(q) = get.'out<§head(q)>.Q(tail(q)); check Q([7]) |= deadlock_free; ==> outside-list head(q) has no value when q = []: the empty list has no head; Q([7]) gets there after get, 'out<7> and get
                channel a(0..2); P = a(x).t[50000].'b<§6 / x>; check P |= deadlock_free; ==> division-by-zero 6 / x divides by zero when x = 0; P gets there after a(0) and 50,000 ticks
                P = ('a<0> | a(x).'b<§1 % x>) \\ {a}; check P ~ tau; ==> division-by-zero 1 % x divides by zero when x = 0; P gets there after 1 silent step (on a(0))
                LIGHTS P(l) = 'a<l>.P(§f(l)); check P(u) |= deadlock_free; ==> uncovered-operation no equation covers f(v); P(u) gets there after 'a<u> and 'a<v>
                channel §a(0..1); P = go.('b<3>)[a/b]; check P ~ go; ==> outside-type a carries 0..1, but b is relabelled to it and sends 3; P gets there after go
                function f(x): 0..1 = §x; P(n) = a.'b<f(n)>; check P(2) ~ a; ==> outside-type x is 2, which is outside 0..1, the type of f's result; P(2) gets there after a
                P(i) = go.(§c[i](x)) \\ {c[1]}; check P(2) ~ go; ==> infinite-type this input is open to the environment
                S(channel i) = rec X.(i.X + m) §\\ {m}; check S(m) ~ 0; ==> captured-channel i is m, which this restriction would capture in X
                W(n) = up.(if n == 300 then 'b<§n / 0> else W(n + 1)); S = W(0) | par(i = 1..3) rec X.x[i].y[i].z[i].X; check S |= deadlock_free; ==> division-by-zero n / 0 divides by zero when n = 300; S gets there after up 301 times
                """);
    }

    @ParameterizedTest
    @MethodSource("inARun")
    void anErrorOfARunComesWithTheRun(String marked, String expected) {
        assertOneProblem(marked, expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P = 'a<f(1)>;",
                "type T = a;",
                "channel a(Int);",
                "P(channel c) = c;",
                "P = a(-);",
                "P = 'a(x);",
                "P = 'a<[]>;"
            })
    void thePiCalculusHasNamesAlone(String statement) {
        List<String> found = Texts.problems("calculus pi; " + statement);
        assertTrue(found.size() == 1 && found.get(0).contains("belongs to ccs and rtccs"), found::toString);
    }

    static Stream<Arguments> stopped() {
        return Texts.rows("""
                type C = red | green( ; P = ('a<0> | a(red).b) \\ {a}; check P ~ tau.b;
                chanel a(0..1); check 'a<2> ~ 'a<2>;
                channel a(Bit); check 'a<2> ~ 'a<2>;
                type Bit = 0..N; channel a(Bit); check 'a<2> ~ 'a<2>;
                function size(q) = ; check 'a<size([1])> ~ 'a<1>;
                function f(x) = g(x); P = 'a<f(1)>; check P ~ P;
                theory T { type L = u | ; } use T; check ('a<0> | a(u).b) \\ {a} ~ tau.b;
                theory T { type L = u | v; } use T,; check ('a<0> | a(u).b) \\ {a} ~ tau.b;
                """);
    }

    @ParameterizedTest
    @MethodSource("stopped")
    void aCheckIsStoppedByAnErrorInTheDeclarationsOfItsData(String text) {
        FileResult result = Texts.run("calculus ccs; " + text + "\ncheck x ~ x;", Options.DEFAULT);
        List<Status> statuses =
                result.checks().stream().map(CheckResult::status).toList();
        assertEquals(Set.of(Status.UNKNOWN), Set.copyOf(statuses.subList(0, statuses.size() - 1)), text);
        assertEquals(Status.HOLDS, statuses.get(statuses.size() - 1));
    }

    @Test
    void aValueThatKeepsDoublingEndsUnknown() {
        Verdict verdict = Texts.verdict("calculus ccs; P(q) = a.P(q ++ q); check P([1]) |= deadlock_free;");
        assertEquals(Status.UNKNOWN, verdict.status());
        assertEquals("a value grows past the limit of 10,000 parts", verdict.message());
    }

    @Test
    void aValueOfAnAssociativeConstructorIsPrintedAsItCanBeWritten() {
        String head =
                "calculus ccs; theory T { type L = u | v; op cat(L, L): L [ctor, assoc]; } use T; P = 'a<cat(cat(u, v), u)>; ";
        String printed = "'a<cat(u, cat(v, u))>";
        assertTrue(Texts.verdict(head + "check P ~ 0;").message().contains(printed));
        assertEquals(
                Status.HOLDS,
                Texts.verdict(head + "check P |= <" + printed + ">tt;").status());
    }

    @Test
    void onlyAnIntegerConstantCanBeSetFromOutside() {
        Path file = Path.of("model.tpi");
        Analysis analysis = Analysis.of(file, Sources.DISK.with(file, "calculus ccs; const B = true;"), Map.of("B", 1));
        assertEquals(
                List.of(Code.TYPE_MISMATCH),
                analysis.problems().stream().map(Problem::code).toList());
    }
}
