package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.ide.change.Fix;
import org.tempi.ide.fix.QuickFixes;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Edit;

class TheoryFixesTest {
    private static final String BASE = """
            theory B {
              type N = z | s(N);
              op N + N: N;
              op N * N: N;
              op twice(N), loop(N): N;
              op fact(Int), neg(Int): Int;
              op zero(N): Bool;
              var a, b: N;
              var i: Int;
              eq "unit": z + a = a;
              eq "twice": twice(a) = a + a;
              eq "zero": zero(a) = not a != z and true;
              eq "loop": loop(a) = loop(s(a));
              eq "step": fact(i) = i * fact(i - 1) if i > 0;
              eq "base": fact(i) = 1 otherwise;
              eq "neg": neg(i) = -i;
              hidden sort H;
              op h: H;
              op touch(H), wrap(H): H;
              op look(H): N;
              var g: H;
              beq "touch": touch(g) = g;
              sort Bag;
              op p, q, r: Bag;
              op Bag ++ Bag: Bag [assoc, comm];
              eq "pair": p ++ p = r;
            }
            theory T extends B { var x: N; var n: Int;
            """;

    /** Each fix, as the start of its label and the members that it leaves. */
    private static List<String> fixes(String members) {
        Marked marked = Marked.of(BASE + members + " }");
        return QuickFixes.at(marked.analysis(), marked.selection(), List.of()).stream()
                .map(fix -> {
                    String text = Edit.apply(marked.text(), fix.edits());
                    assertFalse(Texts.analyse(text).hasErrors(), text);
                    return fix.label().replaceAll("^Rewrite by |:.*", "") + ": "
                            + text.substring(BASE.length() - 1, text.length() - 2)
                                    .strip()
                                    .replace('\n', ' ');
                })
                .toList();
    }

    static Stream<Arguments> rewrites() {
        return Texts.rows("""
                reduce §twice(s(z)); ==> "twice": reduce s(z) + s(z); | Reduce to normal form: reduce s(z) + s(z);
                reduce s(§twice(z)); ==> "twice": reduce s(z + z); | Reduce to normal form: reduce s(z);
                reduce x * §twice(x); ==> "twice": reduce x * (x + x); | Reduce to normal form: reduce x * (x + x);
                reduce §twice(x) + x; ==> "twice": reduce x + x + x; | Reduce to normal form: reduce x + x + x;
                reduce (z §+ x) * x; ==> "unit": reduce x * x; | Reduce to normal form: reduce x * x;
                reduce s((z §+ x)); ==> "unit": reduce s(x); | Reduce to normal form: reduce s(x);
                reduce(§z) + x + x; ==> "unit": reduce x + x; | Reduce to normal form: reduce x + x;
                check §zero(z); ==> "zero": check (not z != z and true); | Reduce to normal form: check true;
                reduce §fact(3); ==> "step": reduce 3 * fact(3 - 1); | Reduce to normal form: reduce 6;
                reduce §fact(0); ==> "base": reduce 1; | Reduce to normal form: reduce 1;
                reduce §fact(n); ==> none
                reduce §fact(1 + 1); ==> "step": reduce (1 + 1) * fact(1 + 1 - 1); | Reduce to normal form: reduce 2;
                reduce §neg(2); ==> "neg": reduce -2; | Reduce to normal form: reduce -2;
                reduce §loop(z); ==> "loop": reduce loop(s(z));
                reduce p ++ §q ++ p; ==> "pair": reduce q ++ r; | Reduce to normal form: reduce q ++ r;
                op f(N): N; eq f(§twice(x)) = x; ==> none
                op f(N): N; eq f(s(x)) = §f(s(z)); ==> none
                op f(N): Bool; op k: Bool; eq k = true if f(z); eq f(x) = §k; ==> none
                op f(N), k(N): N; eq "a": f(z) = z; eq "b": f(x) = s(x); eq k(x) = §f(x); ==> "b": op f(N), k(N): N; eq "a": f(z) = z; eq "b": f(x) = s(x); eq k(x) = s(x);
                check z ==>§z + z; ==> none
                reduce look(wrap(§touch(h))); ==> "touch": reduce look(wrap(h)); | Reduce to normal form: reduce look(wrap(h));
                op k: H; beq k = §touch(h); ==> "touch": op k: H; beq k = h; | Reduce to normal form: op k: H; beq k = h;
                op k: H; eq k = §touch(h); ==> none
                reduce §touch(h) == h; ==> none
                sort Own; op true: Own; reduce §zero(z); ==> none
                """);
    }

    @ParameterizedTest
    @MethodSource("rewrites")
    void rewritesOnlyWhereThatIsSound(String members, String expected) {
        assertEquals(expected.equals("none") ? List.of() : List.of(expected.split(" \\| ")), fixes(members));
    }

    @Test
    void rewritesInAnUnsortedTheoryWhoseLastUseOfANameGoes() {
        Marked marked = Marked.of("theory U { var x; eq f(x, g(x)) = h(x); reduce k(§f(a(b), g(a(b))), c); }");
        assertEquals(
                List.of("Rewrite by f(x, g(x)) = h(x): h(a(b))", "Reduce to normal form: h(a(b))"),
                QuickFixes.at(marked.analysis(), marked.selection(), List.of()).stream()
                        .map(Fix::label)
                        .toList());
    }

    static Stream<Arguments> mendings() {
        return Texts.rows("""
                §check (s(z)) = (z); ==> Add not: check not (s(z)) = (z); | Expect what the left side reduces to: check (s(z)) = s(z);
                §check "l": 1 > 2; ==> Add not: check "l": not 1 > 2;
                §check not z = z; ==> Remove not: check z = z;
                §check (false) or (false); ==> Add not: check not ((false) or (false));
                §check (false or false); ==> Add not: check not (false or false);
                check §not (true) and (false); ==> Negate the whole claim: check not ((true) and (false)); | Negate only the first operand: check (not (true) and (false));
                §check z = z; ==> none
                reduce §twise(z); ==> Change to twice: reduce twice(z);
                op f(N): N; eq f(§value) = value; ==> Declare the variable value: op f(N): N; var value: N; eq f(value) = value; | Declare the constant value: op f(N): N; op value: N; eq f(value) = value;
                op f(N): N; eq f(x) = §value; ==> Declare the constant value: op f(N): N; op value: N; eq f(x) = value;
                reduce s(§halved(x, 2)); ==> Declare the operation halved(N, Int): op halved(N, Int): N; reduce s(halved(x, 2));
                op f: §Bags; ==> Change to Bag: op f: Bag; | Declare the sort Bags: sort Bags; op f: Bags;
                } theory V extends §b { ==> Change to B: } theory V extends B { | Change to T: } theory V extends T {
                reduce z§⏎ reduce z; ==> Insert the missing ;: reduce z;  reduce z;
                """);
    }

    @ParameterizedTest
    @MethodSource("mendings")
    void mendsClaimsAndNames(String members, String expected) {
        List<String> fixes = fixes(members);
        // Where the place takes any sort, there is a declaration for each.
        assertEquals(
                expected.equals("none") ? List.of() : List.of(expected.split(" \\| ")),
                fixes.stream()
                        .filter(fix -> !fix.startsWith("Declare the operation twise"))
                        .toList());
    }
}
