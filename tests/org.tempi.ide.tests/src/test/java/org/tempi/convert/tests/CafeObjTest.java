package org.tempi.convert.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The result that a command must give stands after it, behind {@code -->}. */
class CafeObjTest {
    static final String LIBRARY = """
            ** Books on loan.
            mod! COUNT {
              [None Some < Count]
              op 0 : -> None
              op s_ : Count -> Some
              op p_ : Count -> Count
              op _=_ : Count Count -> Bool
              vars M N : Count
              eq p 0 = 0 .  eq p s N = N .
              eq (0 = s N) = false .  -- either way round
              eq (s M = s N) = (M = N) .
            }
            select COUNT
            red s s 0 = s 0 . --> false
            open COUNT
              red 0 = 0 . --> true
              ops k l : -> Count .
              red s k = s l . --> k == l
              eq (k = l) = true .
              red s k = s l . --> true
            close
            mod* DESK {
              pr(COUNT)
              *[Desk]*
              op opening : -> Desk
              bop stock : Desk -> Count
              bop has : Count Desk -> Bool
              bops lend : Count Desk -> Desk
              pred may-lend : Count Desk
              vars R R' : Count  var D : Desk
              eq stock(opening) = s 0 .  eq has(R, opening) = false .
              eq may-lend(R,D) = (not stock(D) = 0) and (not has(R,D)).
              bceq lend(R,D) = D if not may-lend(R,D) .
              ceq [fewer]: stock(lend(R,D)) = p stock(D) if may-lend(R,D) .
              ceq has(R',lend(R,D)) = (R' = R) or has(R',D) if may-lend(R,D) .
              eq [:nonexec]: stock(D) = 0 .
            }
            red in DESK : has(0, lend(s 0, lend(0, opening))) . --> true
            red in DESK : has(s 0, lend(s 0, lend(0, opening))) . --> false
            mod! SHELF {
              pr(COUNT)
              [Reader, Shelf]
              ops with without : -> Reader
              op [_,_][_] : Reader Reader Count -> Shelf
              var R : Reader  var N : Count
              trans [without, R][s N] => [with, R][N] .
              ctrans [R, without][N] => [R, with][p N] if N =/= 0 .
            }
            select SHELF .
            red [without, without][s 0] ==> [with, with][N] . --> fails
            red [without, without][s s 0] ==> [with, with][N] . --> holds
            red [without, without][s s 0] =(1,*)=>* [R, with][N] suchThat N == s 0 . --> holds
            red [without, without][s s 0] =(*,*)=>* [R, with][N] suchThat N == s s 0 . --> fails
            """;

    static final String GENERIC = """
            mod* MONOID { [M] op e : -> M  op _;_ : M M -> M }
            mod! LIST (X :: TRIV) {
              [Elt < NeList < List]
              op nil : -> List {constr}
              op __ : List List -> List {constr assoc id: nil}
              op __ : NeList List -> NeList {constr}
              op head_ : NeList -> Elt
              op tail_ : NeList -> List
              eq head (E:Elt L:List) = E .
              eq tail (E:Elt L:List) = L .
            }
            mod! FOLD (Y :: MONOID) {
              pr(LIST(Y) * {sort List -> Row, op nil -> none})
              op fold : Row -> M
              eq fold(none) = e .
              eq fold(E:M R:Row) = E ; fold(R) .
            }
            view PRODUCT from MONOID to NAT { sort M -> Nat, op e -> 1, op _;_ -> _*_ }
            make PRODUCTS (FOLD(PRODUCT))
            red in PRODUCTS : fold(2 3 7) . --> 42
            red in PRODUCTS : head tail (2 3 7) . --> 3
            open FOLD(Y <= view to INT { sort M -> Int, op e -> 0, op A:M ; B:M -> A - 2 * B }) .
              let row = 5 1 .
              red fold(row) . --> 3
            close
            mod TWO { pr(LIST(NAT) + LIST(BOOL)) pr(LIST(NAT)) pr(2TUPLE(NAT, BOOL)) }
            red in TWO : 2* << head (1 2) ; head (false true) >> . --> false
            """;

    private Conversions conversions;

    @BeforeEach
    void inFolder(@TempDir Path folder) {
        conversions = new Conversions(folder);
    }

    private String assertResults(String text) {
        String converted = conversions.convert(conversions.write("input.cafe", text));
        List<String> expected = text.lines()
                .filter(line -> line.contains(" --> "))
                .map(line -> line.substring(line.indexOf(" --> ") + 5))
                .toList();
        assertEquals(expected, conversions.results(converted), converted);
        return converted;
    }

    @Test
    void proofScoresHiddenSortsAndSearchesKeepTheirResultsNamesAndComments() {
        String converted = assertResults(LIBRARY);
        for (String line : List.of(
                "// Books on loan.\ntheory COUNT",
                "; // either way round\n",
                "hidden sort Desk;",
                "beq lend(R, D) = D if not `may-lend`(R, D);",
                "eq \"fewer\": stock(",
                "// Not for rewriting: eq [:nonexec]: stock(D) = 0 .",
                "op `[_,_][_]`(Reader, Reader, Count): Shelf;")) {
            assertTrue(converted.contains(line), line + " in " + converted);
        }
        assertEquals(
                0,
                Conversions.run("format", "--check", conversions.write("result.tpi", converted))
                        .status());
    }

    @Test
    void parametersAreBoundByViews() {
        assertResults(GENERIC);
    }

    @Test
    void ownEquationsComeBeforeImportedOnes() {
        assertResults("""
                mod A { [S] ops a b c d : -> S  op f : S -> S  eq f(X:S) = a . }
                red in A : f(b) . --> a
                mod B { pr(A) eq f(b) = b . }
                mod C { pr(A) op e : -> S  eq f(c) = c . }
                mod D { pr(B + C) }
                red in D : f(b) . --> b
                red in D : f(c) . --> c
                open D
                  eq f(b) = d .
                  red f(b) . --> d
                  eq f(X:S) = e .
                  red f(b) . --> d
                  red f(c) . --> e
                close
                """);
    }

    @Test
    void aLaterImportComesBeforeAnEarlierOne() {
        assertResults("""
                mod A { [S] ops a b c : -> S  op f : S -> S }
                mod B { pr(A) eq f(X:S) = b . }
                mod C { pr(A) eq f(X:S) = c . }
                mod BC { pr(B) pr(C) }
                red in BC : f(a) . --> c
                mod CB { pr(C) pr(B) }
                red in CB : f(a) . --> b
                mod D { pr(B) pr(CB) }
                red in D : f(a) . --> c
                """);
    }

    @Test
    void equationsOfALowerRankComeFirst() {
        String converted = assertResults("""
                mod A {
                  pr(NAT)
                  op f : Nat -> Nat  op f : NzNat -> Nat
                  eq f(N:Nat) = 0 . -- any
                  eq f(P:NzNat) = 1 . -- positive
                  eq f(2) = 2 .
                }
                red in A : f(0) . --> 0
                red in A : f(2) . --> 1
                """);
        assertTrue(converted.contains("= 1 if P > 0; // positive\n") && converted.contains("= 0; // any\n"), converted);
    }

    @Test
    void operatorsOfUnrelatedModulesDoNotShareEquations() {
        String twice = """
                mod* F { [E] op f : E -> E }
                mod! TWICE (X :: F) { ops once twice : E -> E  eq once(A:E) = f(A) .  eq twice(A:E) = once(once(A)) . }
                mod! N { pr(NAT) ops inc dbl : Nat -> Nat  eq inc(N:Nat) = N + 1 .  eq dbl(N:Nat) = N + N . }
                mod! U {
                  pr(TWICE(view to N {sort E -> Nat, op f -> inc}) * {op twice -> plus2})
                  pr(TWICE(view to N {sort E -> Nat, op f -> dbl}) * {op twice -> times4%s})
                }
                red in U : times4(5) . --> 20
                """;
        conversions.assertRefused(
                conversions.write("bad.cafe", twice.formatted("")), "bad.cafe:4:1", "one 'once' from");
        assertResults(twice.formatted(", op once -> times2"));
        assertResults("""
                mod A { [T U < S] op t : -> T  op u : -> U }
                mod B { pr(A) op g : T -> S  eq g(X:T) = u . }
                mod C { pr(A) op g : U -> S  eq g(X:U) = t . }
                red in B + C : g(u) . --> t
                """);
    }

    @Test
    void theTwoEqualitiesDiffer() {
        assertResults("""
                mod! A {
                  [S T] ops a b : -> S  ops on up : -> T {constr}
                  eq (on = up) = true .
                }
                select A
                red a == b . --> false
                red a =/= b . --> true
                red a = b . --> a == b
                red if a == a then b else a fi . --> b
                red up = on . --> true
                red (a = b) xor not (a = b) . --> true
                red (a = b) iff (b = a) . --> true
                red (P:Bool or Q:Bool) == (Q or P) . --> true
                red true == false . --> false
                mod B { [Nat < Int] op 0 : -> Nat  op _+_ : Int Int -> Int  eq 0 + I:Int = I . }
                red in B : 0 + 0 == 0 . --> true
                """);
    }

    @Test
    void constructorsDifferOnlyInATightModule() {
        String converted = assertResults("""
                mod! TIGHT (X :: TRIV) { [T] ops on off : -> T {constr} }
                red in TIGHT(NAT) : on = off . --> false
                mod* LOOSE { [S] ops a b : -> S {constr}  op c : -> S }
                red in LOOSE : a = b . --> a == b
                red in LOOSE : a == c . --> false
                """);
        assertTrue(converted.contains("// Note: constr is not ctor here"), converted);
    }

    @Test
    void aBehaviouralEquationMakesNoTermsEqual() {
        String start = "mod* A { *[H]* op i : -> H bop n : H -> H beq n(i) = i . } select A\n";
        String converted = assertResults(start + "red n(i) =b= i . --> true\nbred n(i) == i . --> true");
        assertTrue(converted.contains("// Note: Tempi applies a beq under any operation"), converted);
        for (String line : List.of(
                "red n(i) == i .",
                "red n(i) = i .",
                "red not (n(i) =/= i) .",
                "eq same(X:H) = X == i . red same(n(i)) .")) {
            String file = conversions.write("bad.cafe", start + "open A . op same : H -> Bool .\n" + line);
            conversions.assertRefused(file, "bad.cafe:3:1", "on the hidden sort H");
        }
    }

    @Test
    void idempotenceAndUnitRulesBecomeEquations() {
        assertResults("""
                mod A {
                  [S] ops a b : -> S
                  op _&_ : S S -> S {assoc comm idem}
                  op _+_ : S S -> S {idr: o}
                  op o : -> S
                }
                red in A : (a & b & a & b) == (b & a) . --> true
                red in A : (o + a) + o . --> a
                """);
    }

    @Test
    void aVariableOfASmallSortMatchesOnlyItsNumbers() {
        assertResults("""
                mod A {
                  pr(INT)
                  op sign : Int -> Int  op _! : Nat -> Nat  op half : Nat -> Nat
                  eq sign(P:NzNat) = 1 .  eq sign(Z:Zero) = 0 .  eq sign(I:NzInt) = -1 .
                  eq P:NzNat ! = P * (p P !) .  eq 0 ! = 1 .
                  eq half(N:Nat) = N quo 2 .
                }
                select A
                red sign(-4) . --> -1
                red sign(0) . --> 0
                red 5 ! . --> 120
                red half(9 - 2) . --> 3
                red half(2 - 9) . --> half(-7)
                red 5 - 2 - 1 . --> 4
                red p 0 . --> p(0)
                open A
                  op n : -> NzNat .
                  red sign(n) . --> 1
                close
                """);
    }

    @Test
    void divisionTruncatesAsJavasDoes() {
        List<String> lines = new ArrayList<>(List.of("select INT", "red 1 quo 0 . --> quo(1, 0)"));
        for (int dividend : List.of(-7, -6, 0, 2, 7)) {
            lines.add("red sd(%d, 3) . --> %d".formatted(dividend + 7, Math.abs(dividend + 4)));
            for (int divisor : List.of(-3, 3)) {
                lines.add("red %d quo %d . --> %d".formatted(dividend, divisor, dividend / divisor));
                lines.add("red %d rem %d . --> %d".formatted(dividend, divisor, dividend % divisor));
                lines.add("red %d divides %d . --> %b".formatted(divisor, dividend, dividend % divisor == 0));
            }
        }
        assertResults(String.join("\n", lines));
    }

    @Test
    void filesAreReadAsOneAndRequiredOnce() {
        conversions.write("base.mod", "mod A { [S] ops a b : -> S  eq a = b . }\nred in A : a .\neof\nanything ( else");
        String first = conversions.write("first.cafe", "require base\nrequire base\nopen A");
        String second = conversions.write("second.mod", "op c : -> S . eq b = c . red a . close");
        assertEquals(List.of("b", "c"), conversions.results(conversions.convert(first, second)));
    }

    @Test
    void whatHasNoCounterpartIsRefusedAtItsPlace() {
        refused("red a # b # a .", 5, "more than one way");
        refused("red a # c .", 9, "'c' is not declared");
        refused("red a # true .", 7, "no operator takes");
        refused("red a", 1, "full stop");
        refused("red a =*= b .", 7, "=*=");
        refused("red a =(1,2)=>* b .", 13, "search");
        refused("red not (a ==> b) .", 12, "search");
        refused("red a =(1,*)=>* X:S suchThat X == a or X == b .", 37, "condition in brackets");
        refused("exec a .", 1, "'exec'");
        refused(":goal { eq a = b . }", 1, "':goal'");
        refused("in bad", 4, "already being read");
        refused("in absent", 4, "cannot read absent.cafe");
        refused("mod B { pr(RAT) }", 12, "RAT");
        refused("mod B { pr(A) op f : S -> S {strat: (0)} }", 30, "lazy");
        refused("mod B { pr(A) op _#_ : S S -> S {comm} }", 15, "assoc, comm or id:");
        refused("mod B { pr(NAT) [Even < Nat] }", 17, "Even");
        refused("mod B { pr(NAT) [Nat < L] op _+_ : L L -> L }", 27, "built-in");
        refused("mod B { [T < U] [U < T] }", 17, "each below the other");
        refused("mod B (X :: TRIV) { } make C (B(A + NAT))", 33, "give a view");
    }

    @Test
    void aFileThatWasSavedBadlyIsRefusedWithTheCause() {
        conversions.assertRefused(conversions.write("empty.cafe", ""), "empty.cafe:1:1", "no module");
        refused("\u001b[31mred a .", 1, "U+001B");
    }

    @Test
    void inputPastALimitIsRefused() {
        refused("red " + "a # ".repeat(3_000) + "a .", 5, "limit of 3,000,000 steps");
        refused("red " + "- ".repeat(4_001) + "a .", 5, "limit of 4,000 levels");
        refused("open " + "(".repeat(200), 106, "limit of 100 levels");
        refused("let x = a . " + "let x = x # x . ".repeat(21), 317, "limit of 30,000,000 steps");
    }

    private void refused(String line, int column, String words) {
        String start = "mod A { [S] ops a b : -> S op _#_ : S S -> S op -_ : S -> S trans a => b . } select A\n";
        conversions.assertRefused(conversions.write("bad.cafe", start + line), "bad.cafe:2:" + column, words);
    }
}
