package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.engine.tests.Verdicts;
import org.tempi.lang.syntax.StrictParser;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

class ProblemsTest {
    static Stream<Arguments> problems() {
        return Texts.rows("""
                P = a.b⏎Q = b; ==> 1:7 missing-semicolon missing ; after the definition of P
                P = a⏎check P ~ P; ==> 1:5 missing-semicolon missing ; after the definition of P
                check a ~ a ==> 1:11 missing-semicolon missing ; after the check
                const N = 3⏎P = t[N]; ==> 1:11 missing-semicolon missing ; after the constant N
                P = a.⏎Q = b; ==> 1:6 syntax expected a process after "."
                P = a + ; ==> 1:9 syntax expected a process after "+", but found ";"
                P = (a + b; ==> 1:11 syntax missing ) in the definition of P: a ( is not closed
                P = a + b); ==> 1:10 syntax this ) closes no (
                P = a b; ==> 1:7 syntax expected an operator such as . + or | after "a", but found "b"
                P a; ==> 1:3 syntax expected = after "P", but found "a"
                p = a; ==> 1:1 syntax the name of a process starts with a capital, and p does not
                P = A.b; ==> 1:6 syntax only an action can come before a dot; A starts with a capital, so it is a process
                P = tick.a; ==> 1:5 syntax tick is a reserved word and cannot be a name
                P = a # b; ==> 1:7 syntax the character # has no meaning here
                check "open: a ~ a; ==> 1:7 syntax missing " at the end of this text
                P = a; /* open ==> 1:8 syntax missing */ at the end of this comment
                check a; ==> 1:8 syntax expected a relation such as ~, ~~ or |= after "a", but found ";"
                check a |= <a>; ==> 1:15 syntax expected a formula after ">", but found ";"
                calculus rtccs; P = <a, b>; ==> 1:27 syntax expected a number of ticks, as in <P, Q>[3], after ">", but found ";"
                calculus ccs; P = if 1 > 0 a; ==> 1:28 syntax expected then after "0", but found "a"
                const N = 1 2; ==> 1:13 syntax expected ; after "1", but found "2"
                P = 'x<a b; ==> 1:10 syntax expected > or a comma after "a", but found "b"
                P = c[1; ==> 1:8 syntax missing ] in the definition of P: a [ is not closed
                chek a ~ a; ==> 1:1 syntax expected a definition, formula, check, law, const, set, type, function, channel, use, calculus, import, automaton or theory, but found "chek"
                automaton A ==> 1:11 syntax expected { after "A"
                automaton A { s s: a!; } ==> 1:17 syntax expected -> after "s", but found "s"
                automaton A { s -> s: a; } ==> 1:24 syntax expected ? or ! after "a", but found ";"
                automaton A { s -> s: a! } ==> 1:24 missing-semicolon missing ; after this edge of the automaton A
                calculus csp; ==> 1:10 unknown-calculus there is no calculus csp
                P = a; calculus ccs; ==> 1:8 misplaced-calculus the calculus is stated once
                P = Q; ==> 1:5 undefined-name the process Q is not defined
                calculus ccs; P = c[n]; ==> 1:21 undefined-name the constant or parameter n is not defined
                calculus ccs; P = (a) \\ L; ==> 1:25 undefined-name the set L is not defined
                check a |= X; ==> 1:12 undefined-name the formula or fixed-point variable X is not defined
                P = a;⏎P = b; ==> 2:1 duplicate-name P is already defined on line 1
                P = a(x, x); ==> 1:10 duplicate-name x is declared twice
                P(x) = x; Q = P; ==> 1:15 wrong-argument-count P takes 1 argument, but is given 0
                calculus ccs; P = t[1].a; ==> 1:19 form-outside-calculus a delay t[...] belongs to rtccs and timed pi, but this file is ccs
                P = <a, b>[1]; ==> 1:5 form-outside-calculus a timeout <P, Q>[n] belongs to rtccs, but a file without a calculus statement is timed pi
                calculus pi; P = a(=1); ==> 1:20 form-outside-calculus a pattern belongs to ccs and rtccs
                calculus pi; check a |= <tick>tt; ==> 1:26 form-outside-calculus tick belongs
                P(n) = t[n + 1]; ==> 1:10 form-outside-calculus n is a name
                check a ~ a using late; ==> 1:19 variant-outside-calculus late is not a variant of ~ in timed pi; choose traces, simulation, barbed, full
                P = a + b | c; ==> 1:5 mixed-operators + and | are mixed
                check a |= max X. not <a>X; ==> 1:26 negated-variable X stands under an odd number of not
                const D = 1; P = t[D - 2].a; ==> 1:20 negative-delay negative delay: D - 2 is -1
                calculus rtccs; P(n) = a.t[n].P(n - 1); check P(1) ~ P(1); ==> 1:28 negative-delay negative delay: n is -1 when n = -1
                const N = 2147483647 + 1; ==> 1:11 overflow integer overflow
                const N = 99999999999; ==> 1:11 overflow integer overflow
                calculus ccs; P(n) = a.P(n * 2); check P(1) ~ P(1); ==> 1:26 overflow integer overflow: n * 2 is 2147483648 when n = 1073741824
                const N = 1 % 0; ==> 1:11 division-by-zero 1 % 0 divides by zero
                const A = B; const B = A; ==> 1:7 cyclic-constant a constant cannot depend on itself: A -> B -> A
                P = a + Q; Q = t[0].P; ==> 1:21 unguarded-recursion unguarded recursion: P -> Q -> P
                calculus ccs; P = rec X.(a + X); ==> 1:30 unguarded-recursion unguarded recursion: X -> X
                calculus ccs; P(n) = if n > 0 then P(n); check P(1) ~ 0; ==> 1:22 unguarded-recursion unguarded recursion: P(1) -> P(1)
                Slow = t[1].a; P = !(b | Slow); ==> 1:20 replicated-delay a replicated process must start with an action
                P = 3.a; ==> 1:5 numeral-as-channel a numeral cannot be a channel; CAAL's delay 2.P is t[2].P here
                P = '0<a>; ==> 1:6 numeral-as-channel the numeral 0 cannot be a channel
                const n = 3; P = 'n; ==> 1:19 numeral-as-channel n is a number
                Wait(d) = t[d]; P = a(x).('x | Wait(x)); ==> 1:21 channel-and-delay x is used both as a channel and as a delay
                calculus ccs; P = (a)[b/a, c/a]; ==> 1:22 ambiguous-relabelling a is relabelled twice
                import "nowhere.tpi"; P = Q; ==> 1:8 missing-import cannot import nowhere.tpi: there is no such file
                import "model.tpi"; ==> 1:8 cyclic-import cyclic import: model.tpi -> model.tpi
                Send(c) = 'c<a>; P = Send(x) | x; ==> 1:32 mixed-arity x carries 0 names here and 1 elsewhere
                P = t[x].a; ==> 1:7 free-delay x is a free name
                calculus ccs; Q = a; P = Q \\ {a, b}; ==> 1:28 unused-restriction b is restricted, but does not occur
                P = new x, y.'y; ==> 1:9 unused-restriction x is restricted, but does not occur
                """);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void reportsExactlyOneProblemAtItsPlace(String text, String expected) {
        List<String> found = Texts.problems(text);
        assertTrue(found.size() == 1 && found.get(0).startsWith(expected), found::toString);
    }

    @Test
    void oneErrorHidesNoOtherAndCausesNoMore() {
        List<String> found = Texts.problems("P = a +;\nQ = P | Nope;\nR = (b;\nS = S;\ncheck R ~ Q;");
        assertEquals(
                List.of("1:8 syntax", "2:9 undefined-name", "3:7 syntax", "4:5 unguarded-recursion"),
                found.stream()
                        .map(line -> line.replaceFirst("(\\S+ \\S+).*", "$1"))
                        .toList());
    }

    @Test
    @Tag("slow")
    void largeModelsWork() {
        String chain = "a.".repeat(1000);
        String sum = IntStream.range(0, Math.min(5000, Verdicts.scaled(2000)))
                .mapToObj(i -> "c" + i)
                .collect(Collectors.joining(" + "));
        for (String calculus : List.of("rtccs", "timed pi")) {
            Texts.assertAllHold("calculus " + calculus + "; check " + chain + "b ~~ " + chain + "tau.b; check not "
                    + chain + "b ~ " + chain + "c; check " + sum + " ~ c7 + " + sum + "; check " + sum + " + 0 === "
                    + sum + ";");
        }
        Texts.assertAllHold("check " + "a.".repeat(StrictParser.DEEPEST_NESTING) + "0 |= "
                + "<a>".repeat(StrictParser.DEEPEST_NESTING) + "tt;");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P = §a.",
                "P = §(",
                "P = §!",
                "check a |= §not ",
                "const N = §-",
                "const N = §(",
                "const N = 1§+1",
                "calculus ccs; P = if §not "
            })
    @Tag("slow")
    void nestingPastTheLimitIsRefusedOnItsLine(String pattern) {
        String[] parts = pattern.split("§");
        List<String> found = Texts.problems("\n\n" + parts[0] + parts[1].repeat(60_000) + ";\nQ = a;");
        assertTrue(found.size() == 1 && found.get(0).matches("3:\\d+ too-deep .*5,000.*"), found::toString);
    }

    @Test
    void damagedTextsGiveProblemsAndNeverAnException() {
        Random random = new Random(1);
        List<String> texts = Stream.of("ccs", "pi", "rtccs-laws", "automata", "timed-pi", "rtccs")
                .map(name -> Texts.read("tests/conformance/" + name + ".tpi"))
                .toList();
        int refused = 0;
        for (int round = 0; round < Verdicts.scaled(150); round++) {
            String text = texts.get(round % texts.size());
            List<Lexeme> tokens = Scanner.tokens(text);
            for (int damage = 0; damage <= round % 3; damage++) {
                Span place = tokens.get(tokens.size() * (2 - damage) / 3 + random.nextInt(tokens.size() / 3))
                        .span();
                text = Edit.apply(
                        text,
                        List.of(new Edit(
                                place,
                                random.nextInt(3) == 0
                                        ? ""
                                        : tokens.get(random.nextInt(tokens.size()))
                                                .text())));
            }
            String damaged = text;
            refused += org.junit.jupiter.api.Assertions.assertDoesNotThrow(() -> Texts.analyse(damaged), damaged)
                            .hasErrors()
                    ? 1
                    : 0;
        }
        Verdicts.assertVaried(refused > 100);
    }
}
