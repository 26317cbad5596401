package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Problem;

/** Each slip in a theory gives one error, at its place. */
class TheoryErrorsTest {
    static Stream<Arguments> members() {
        return Texts.rows("""
                reduce s(true); ==> 10 ill-sorted the argument of s must have the sort N, but true has the sort Bool
                sort P < N; op p(P): N; reduce p(z); ==> 34 ill-sorted the argument of p must have the sort P, but z has the sort N
                op f(N, Int), f(Int, Int): N; reduce f(true, 1); ==> 40 ill-sorted argument 1 of f must have the sort N or Int, but true has the sort Bool
                op f(N, Int), f(Int, N): N; reduce f(z, z); ==> 41 ill-sorted argument 2 of f must have the sort Int, but z has the sort N
                reduce 1 + 2 + z; ==> 16 ill-sorted argument 2 of + must have the sort Int, but z has the sort N
                reduce -z; ==> 9 ill-sorted the argument of - must have the sort Int, but z has the sort N
                reduce not 1; ==> 12 ill-sorted the argument of not must have the sort Bool, but 1 has the sort Int
                reduce true implies z implies false; ==> 21 ill-sorted argument 1 of implies must have the sort Bool, but z has the sort N
                reduce if z then 1 else 2; ==> 11 ill-sorted a condition must have the sort Bool, but z has the sort N
                reduce if true then 1 else z; ==> 28 ill-sorted the two branches of an if must be of one sort: expected Int, like 1, but z has the sort N
                reduce z != 1; ==> 13 ill-sorted the two sides of != must be of one sort: expected N, like z, but 1 has the sort Int
                check z = 1; ==> 11 ill-sorted the two sides of a check must be of one sort: expected N, like z, but 1 has the sort Int
                check z; ==> 7 ill-sorted a check without = or
                law x; ==> 5 ill-sorted a law without = or ~ must have the sort Bool, but x has the sort N
                law x = y if x; ==> 14 ill-sorted a condition must have the sort Bool, but x has the sort N
                eq s(x) = true; ==> 11 ill-sorted the two sides of an equation must be of one sort: expected N, like s(x), but true has the sort Bool
                eq s(x) = x if 1; ==> 16 ill-sorted a condition must have the sort Bool, but 1 has the sort Int
                trans z => 1; ==> 12 ill-sorted the two sides of a transition must be of one sort: expected N, like z, but 1 has the sort Int
                beq s(x) = x; ==> 5 ill-sorted beq needs a hidden sort, but s(x) has the visible sort N; write eq
                law x ~ y; ==> 5 ill-sorted ~ needs a hidden sort, but x has the visible sort N; write =
                reduce ss(z); ==> 8 undefined-name the operation ss is not defined; did you mean s?
                op length(N): Int; reduce lenght(z); ==> 27 undefined-name the operation lenght is not defined; did you mean length?
                reduce w; ==> 8 undefined-name the constant or variable w is not defined
                reduce z + z; ==> 8 ill-sorted argument 1 of + must have the sort Int, but z has the sort N
                reduce z ++ z; ==> 10 undefined-name the operation ++ is not defined
                op f(Itn): N; eq f(1) = z; reduce f(z); ==> 6 undefined-name the sort Itn is not defined; did you mean Int?
                var b: bool; law b; ==> 8 undefined-name the sort bool is not defined; did you mean Bool?
                reduce s(z, z); ==> 8 wrong-argument-count s takes 1 argument, but is given 2
                reduce s; ==> 8 wrong-argument-count s takes 1 argument, but is given 0
                op s(N, N): N; reduce s; ==> 23 wrong-argument-count s takes 1 or 2 arguments, but is given 0
                reduce x(z); ==> 8 wrong-argument-count x is a variable, and takes no arguments
                op z: Bool; reduce z; ==> 20 ambiguous-term z is ambiguous: it may have the sort N or Bool, and nothing around it tells which
                op z: Bool; reduce z == z; ==> 20 ambiguous-term z is ambiguous: it may have the sort N or Bool, and nothing around it tells which
                op z: Bool; check z = z; ==> 19 ambiguous-term z is ambiguous: it may have the sort N or Bool, and nothing around it tells which
                op z: Bool; op f(N), f(Bool): Int; reduce 1 + f(z); ==> 49 ambiguous-term z is ambiguous: it may have the sort N or Bool, and nothing around it tells which
                op f(N): Int; op f(N): Bool; reduce f(z); ==> 37 ambiguous-term f(z) is ambiguous: it may have the sort Int or Bool, and nothing around it tells which
                sort A < B; sort B < C < A; ==> 26 cyclic-subsort C cannot be a subsort of A, since A is a subsort of C
                sort A < A; ==> 10 cyclic-subsort A cannot be a subsort of itself
                sort N < Int; ==> 10 bad-declaration nothing may be below the built-in sort Int; for a sort of your own with this name, add sort Int;
                hidden sort N2; sort N2; ==> 22 bad-declaration the sort N2 cannot be both hidden and visible
                hidden sort H; sort N < H; ==> 21 bad-declaration N cannot be a subsort of H, since only H is hidden
                op one: Int [ctor]; ==> 14 bad-attribute the built-in sort Int cannot have more constructors
                op Int + Int: N; ==> 4 bad-declaration this + could be confused with the built-in one on Int; give it another name
                sort Int < V; op V * V: V; ==> 18 bad-declaration this * could be confused with the built-in one on Int; give it another name
                op f(N): N [assoc]; ==> 13 bad-attribute assoc needs two arguments, but f has 1
                op f(N, Int): N [comm]; ==> 18 bad-attribute comm needs the arguments of f to be of one sort, or of sorts joined by <, but N and Int are not
                op f(N, N): Int [assoc]; ==> 18 bad-attribute assoc needs the arguments and the result of f to be of one sort, or of sorts joined by <, but N and Int are not
                op f(N, N): N [comm, comm]; ==> 22 bad-attribute comm is given twice
                op f(N, N): N [id: 0]; ==> 20 bad-attribute the unit must have the sort N, but 0 has the sort Int
                op f(N, N): N [id: s(z)]; ==> 20 bad-attribute a unit is a constant or a numeral, and has no arguments
                op f(N, N): N [id: zz]; ==> 20 undefined-name the constant zz is not defined; did you mean z?
                op e: Bool; op f(N, N): N [id: e]; ==> 32 bad-attribute the unit must have the sort N, but e has the sort Bool
                op f(Bool, Bool): Bool [id: true]; ==> 29 bad-attribute the built-in true cannot be a unit; write an equation for it
                sort P < N; op f(N, N): N [assoc]; op f(P, P): P; ==> 39 bad-attribute the declarations of f on related sorts must agree in assoc, comm and id, but an earlier one has [assoc]
                op N + N: N [id: z]; eq z = s(z); ==> 25 bad-left-side z is the unit of +, so it cannot be the left side of an equation
                op N + N: N [id: z]; eq x + z = x; ==> 25 bad-left-side the left side cannot be a variable, and without its units it is x
                sort E < P < N; op N ++ N: N [assoc]; op E ++ N: P [assoc]; ==> 42 bad-attribute with assoc the brackets must not change a sort, but (E ++ N) ++ N has the sort N, and E ++ (N ++ N) has the sort P
                sort E, O < N; op f(N, N): N [assoc, comm]; op f(E, E), f(O, O): E [assoc, comm]; ==> 57 bad-attribute with assoc the brackets must not change a sort, but f(f(E, O), O) has the sort N, and f(E, f(O, O)) has the sort E
                eq x = z; ==> 4 bad-left-side the left side cannot be a variable
                eq true = false; ==> 4 bad-left-side the built-in true cannot be the left side of an equation
                sort Int < N; op N ++ N: N [id: z]; var n: Int; eq n ++ x = x if n < 0; ==> 52 bad-left-side with units for its variables this equation turns n into z
                sort Bool < N; op N ++ N: N [id: z]; eq true ++ x = x; ==> 41 bad-left-side with units for its variables this equation turns true into z
                eq 1 = 2; ==> 4 bad-left-side the left side cannot be an integer
                eq s(if true then x else z) = z; ==> 6 bad-left-side the left side cannot hold an if; a condition goes after the right side
                eq s(x) = y; ==> 11 extra-variable the variable y is on the right, but not on the left
                trans s(x) => x if y == z; ==> 20 extra-variable the variable y is in the condition, but not on the left
                check s(x)==>z; ==> 9 extra-variable the variable x cannot be in the term that a search starts from
                check z==>s(x) if y == z; ==> 19 extra-variable the variable y is in the condition, but not in the pattern
                var z: N; ==> 5 duplicate-name the variable z has the name of a constant
                var x: Int; ==> 5 duplicate-name the variable x is declared twice
                var w; ==> 1 bad-declaration in a theory with sorts or operations a variable needs a sort, as in var w: Int;
                check 1 < 2 < 3; ==> 13 misplaced-form comparisons cannot be chained; join them with and, or add brackets
                check terminating; ==> 7 misplaced-form Tempi cannot check whether a theory is terminating
                """);
    }

    static Stream<Arguments> unreadableMembers() {
        return Texts.rows("""
                eq s(x) = ; ==> 11 syntax expected a term after "=", but found ";"
                eq s(x = x; ==> 8 syntax = stands only between the two sides of an equation, a check or a law; within a term, write ==
                eq s(x) = x ==> 11 missing-semicolon missing ; after this equation
                eq s(x) = x⏎eq z = z; ==> 11 missing-semicolon missing ; after this equation
                eq s(x) =⏎eq z = z; ==> 9 syntax expected a term after "="
                eq s(x) = x . ==> 13 syntax in a theory a statement ends in ; and not in a dot
                eq s(x) -> x; ==> 10 syntax there is no -> in a theory; an equation has =, and a transition =>
                eq s(x) => x; ==> 9 syntax an equation has = between its sides
                eq s(x) == x; ==> 13 syntax expected = after "x", but found ";"
                trans s(x) = x; ==> 12 syntax a transition has => between its sides
                eq s(x) = x if x = z; ==> 18 syntax = stands only between the two sides of an equation, a check or a law; within a term, write ==
                eq s x = x; ==> 6 syntax expected an operator, or arguments in brackets, after "s", but found "x"
                ceq s(x) = x if true; ==> 1 syntax a theory has no ceq; write eq
                f(x) = x; ==> 1 syntax expected sort, type, op, var, eq, beq, trans, check, reduce, law, refute or }, but found "f"
                op f: N -> N; ==> 9 syntax the sorts of the arguments go in brackets, as in op f(Nat, Nat): Nat;
                op f(N); ==> 8 syntax expected : and the sort of the result after ")", but found ";"
                op f(): N; ==> 6 syntax the brackets are empty; a constant is written without them
                op f(N): N [asoc]; ==> 13 syntax expected an attribute: ctor, assoc, comm, or id: with a unit
                op and(N, N): N; ==> 4 syntax and is a reserved word and cannot be a name
                op : N; ==> 4 syntax expected an operation after "op", but found ":"
                op f(N): ; ==> 10 syntax expected a sort after ":", but found ";"
                sort ; ==> 6 syntax expected a sort after "sort", but found ";"
                var ; ==> 5 syntax expected a name after "var", but found ";"
                type L = ; ==> 10 syntax expected an operation after "=", but found ";"
                reduce `a b; ==> 8 syntax missing ` at the end of this name
                reduce ``; ==> 8 syntax a name between backticks cannot be empty
                reduce 1.5; ==> 9 syntax the numbers of a theory are integers
                reduce if true then 1; ==> 22 syntax an if in a term needs an else
                check true == not false; ==> 15 syntax not binds more loosely than ==, so here it needs brackets
                check z = z if true; ==> 13 syntax there can be no condition here; an equation, a transition, a law and a search each take one
                check z ~ z; ==> 9 syntax ~ can stand only in a law or a refute
                check z => z; ==> 9 syntax a search is written with
                reduce z;; ==> 10 syntax this ; ends no statement
                check "open: z = z; ==> 7 syntax missing " at the end of this text
                reduce z $ z; ==> 10 syntax the character $ has no meaning here
                reduce and(true, true); ==> 8 syntax and is a reserved word and cannot be a name
                reduce (z; ==> 10 syntax missing ) in this reduce: a ( is not closed
                reduce z); ==> 9 syntax this ) closes no (
                """);
    }

    static Stream<Arguments> files() {
        return Texts.rows("""
                theory A extends B { check true; } ==> 1:18 undefined-name the theory B is not defined
                theory Base { } theory A extends Bsae { check f(a); } ==> 1:34 undefined-name the theory Bsae is not defined; did you mean Base?
                theory A extends A { check true; } ==> 1:18 cyclic-extension a theory cannot extend itself: A extends A
                theory A extends B { } theory B extends A { check true; } ==> 1:41 cyclic-extension a theory cannot extend itself: A extends B extends A
                theory A { } theory A { check true; } ==> 1:21 duplicate-name A is already defined on line 1
                theory A { eq a = b; } theory B extends A { sort S; check a = b; } ==> 1:31 bad-declaration in what B inherits from A: a theory with sorts cannot extend an unsorted one that has equations or transitions
                theory A { var x: Int; } ==> 1:19 ill-sorted a theory that declares no sort, type or operation is unsorted, so its variables have no sort such as Int
                theory A { eq f(a) = f(a, a); } ==> 1:22 wrong-argument-count f takes 1 argument where it is first used, but is given 2
                theory A { eq f(a) = a; } theory B { eq f = a; } theory C extends A, B { } ==> 1:57 wrong-argument-count in what C inherits from B: eq f = a; gives an operation other arguments than an earlier base does
                theory A { var x; eq f(x) = x(a); } ==> 1:29 wrong-argument-count x is a variable, and takes no arguments
                theory A { check terminating; } ==> 1:18 misplaced-form Tempi cannot check whether a theory is terminating
                theory A { sort S, U; op n: S; op n: U; } theory B extends A { sort S, U < V; } ==> 1:50 bad-declaration in what B inherits from A: two different operations are named n, and the subsorts here would make them one
                theory A { sort S < U; } theory B { sort U < S; } theory C extends A, B { } ==> 1:58 cyclic-subsort in what C inherits from B: U cannot be a subsort of S, since S is a subsort of U
                theory A { sort S; } theory B extends A { hidden sort S; } ==> 1:55 bad-declaration the sort S cannot be both hidden and visible
                theory A { sort S; op S + S: S; } theory B extends A { sort Int < S; } ==> 1:42 bad-declaration in what B inherits from A: this + could be confused with the built-in one on Int; give it another name
                theory A { sort S; op a: S; var x: S; } theory B extends A { reduce x; } ==> 1:69 undefined-name the constant or variable x is not defined
                theory A { check true;⏎P = a; check P ~ a; ==> 1:10 syntax missing } at the end of the theory A: this { is not closed
                theory A { check true;⏎ ==> 1:10 syntax missing } at the end of the theory A: this { is not closed
                theory A { check true; ==> 1:10 syntax missing } at the end of the theory A: this { is not closed
                theory A { check true;⏎theory B { check true; } ==> 1:10 syntax missing } at the end of the theory A: this { is not closed
                theory A extends { check true; } ==> 1:18 syntax expected a name after "extends", but found "{"
                theory A extends B C { check true; } ==> 1:20 syntax expected { after "B", but found "C"
                theory { check true; } ==> 1:8 syntax expected a name after "theory", but found "{"
                theory A check true; } ==> 1:10 syntax expected { after "A", but found "check"
                thery A { eq a = b; check a == b; }⏎check a ~ a; ==> 1:1 syntax expected a definition, formula, check, law, const, set, type, function, channel, use, calculus, import, automaton or theory, but found "thery"
                theory A { check a = b; } check a == b; eq a = b; }⏎check a ~ a; ==> 1:41 syntax eq can stand only between the braces of a theory
                theory A { check true; /* open⏎ eq a = b; } ==> 1:24 syntax missing */ at the end of this comment
                theory A { check true; check "a: b; } ==> 1:30 syntax missing " at the end of this text
                theory A { check true; eq a = } b; check true; } ==> 1:31 syntax expected a term after "=", but found "}"
                theory A { check true; check a = ; check true; } ==> 1:34 syntax expected a term after "=", but found ";"
                theory A { check true; check a⏎ check true; } ==> 1:30 missing-semicolon missing ; after this check
                eq a = b; ==> 1:1 syntax eq can stand only between the braces of a theory
                """);
    }

    private static String inTheory(String members) {
        return "theory T { type N = z | s(N); var x, y: N;\n" + members + "\n}";
    }

    @ParameterizedTest
    @MethodSource({"members", "unreadableMembers"})
    void inAMember(String members, String expected) {
        inAFile(inTheory(members), "2:" + expected);
    }

    @ParameterizedTest
    @MethodSource("files")
    void inAFile(String text, String expected) {
        List<String> problems = Texts.analyse(text).problems().stream()
                .map(problem -> problem.location().line() + ":"
                        + problem.location().column() + " " + problem.code() + " " + problem.message())
                .toList();
        assertTrue(problems.size() == 1 && problems.get(0).startsWith(expected), problems::toString);
    }

    private static List<Code> codes(String text) {
        return Texts.analyse(text).problems().stream().map(Problem::code).toList();
    }

    @Test
    void whatALostDeclarationMayExplainIsNoError() {
        assertEquals(List.of(Code.SYNTAX), codes(inTheory("op f(N: N; eq f(z) = z; reduce s(f(z));")));
        assertEquals(List.of(Code.SYNTAX), codes(inTheory("sort P; op p: P; sort P < ; reduce s(p);")));
        assertEquals(List.of(Code.SYNTAX, Code.UNDEFINED_NAME), codes(inTheory("op f(N: N; reduce g(z);")));
        assertEquals(List.of(Code.SYNTAX, Code.ILL_SORTED), codes(inTheory("eq s(z) = ; reduce s(1);")));
    }

    @Test
    void whatIsBuiltInIsNamedSoWhereItIsHidden() {
        inAMember(
                "type Bool = yes; reduce not yes;",
                "29 ill-sorted the argument of not must have the sort Bool (the built-in one)");
    }

    @Test
    void inputPastALimitIsRefused() {
        assertEquals(List.of(), codes(inTheory("reduce " + "s(".repeat(4_990) + "z" + ")".repeat(4_990) + ";")));
        assertEquals(
                List.of(Code.TOO_DEEP),
                codes(inTheory("reduce " + "s(".repeat(5_001) + "z" + ")".repeat(5_001) + ";")));
        assertEquals(List.of(Code.TOO_DEEP), codes(inTheory("reduce 1" + " + 1".repeat(5_001) + ";")));
        assertEquals(
                List.of(Code.BAD_DECLARATION),
                codes(inTheory(IntStream.range(0, 1_000)
                        .mapToObj(i -> "sort S" + i + ";")
                        .collect(Collectors.joining()))));
        assertEquals(List.of(Code.OVERFLOW), codes(inTheory("reduce " + "9".repeat(10_001) + ";")));
        assertEquals(
                List.of(Code.TOO_DEEP),
                codes(IntStream.rangeClosed(1, 201)
                        .mapToObj(i -> "theory T" + i + " extends T" + (i - 1) + " { }")
                        .collect(Collectors.joining("\n", "theory T0 { }", ""))));
    }

    @Test
    void anEquationThatNeedNotChangeALoneIntegerIsNoError() {
        assertEquals(List.of(), codes(inTheory("""
                sort Int < N; op N ++ N: N [assoc, comm, id: z]; op has(Int, N): Bool; var n, m: Int;
                eq n ++ x = x if has(n, x);
                eq x ++ x ++ y = x ++ y;
                op max(Int, Int): Int [comm, id: 0];
                eq max(n, m) = if n > m then n else m;
                """)));
    }

    @Test
    void theUsualSubsortsOfListsAndSumsSuitAssoc() {
        assertEquals(List.of(), codes(inTheory("""
                sort E < P < N; op N ++ N: N [assoc, id: z]; op P ++ N, N ++ P: P [assoc, id: z];
                op N + N: N [assoc, comm]; op P + N: P [assoc, comm];
                op N * N: N [assoc, comm]; op P * P: P [assoc, comm];
                """)));
    }

    @Test
    void aNotThatLooksLikeThatOfTheFirstOperandIsWarnedOf() {
        inAMember("check not (true) or (true);", "7 ambiguous-not this not negates the whole claim");
        assertEquals(
                List.of(),
                codes(
                        inTheory(
                                "check not (true or true); check (not true) or true; check not 1 == 2; law not true or true;")));
    }
}
