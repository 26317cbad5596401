package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.ide.change.Fix;
import org.tempi.ide.fix.QuickFixes;
import org.tempi.lang.processes.ForeignForm;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Problem;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Edit;

/** The syntax of other tools and of papers, pasted into a model. */
class PasteTest {
    private static List<Fix> fixes(Marked marked) {
        return QuickFixes.at(marked.analysis(), marked.selection(), List.of());
    }

    static Stream<Arguments> translations() {
        return Texts.rows("""
                §* it's; "one⏎⏎ * two⏎P = a; // * ==> in CAAL ==> Start ==> // it's; "one⏎⏎ // two⏎P = a; // *
                P = a.P §* one⏎ + b; ==> in CAAL ==> Start ==> P = a.P // one⏎ + b;
                P = a.§2.0; ==> CAAL's delay ==> Write ==> P = a.t[2].0;
                check a |= <§2, 6><a>tt; ==> CAAL's delays ==> Write tick[2..6] ==> check a |= <tick[2..6]><a>tt;
                check a |= [[§0,6]]<a>tt; ==> CAAL's delays ==> Write tick[0..6], which unlike ==> check a |= [[tick[0..6]]]<a>tt;
                §X max= [a]F and [-]X; ==> CAAL's X max= ==> Write ==> formula X = max X. [a]ff and [*]X;
                calculus ccs; §X MIN= <->X or T; ==> CAAL's X max= ==> Write ==> calculus ccs; formula X = min X. <->X or tt;
                §A-1 = a.A-1; A_1 = A-1; // A-1 ==> hyphen ==> Rename A-1 to A_1_2 ==> A_1_2 = a.A_1_2; A_1 = A_1_2; // A-1
                P = '§a-b' | a-b'; check P ~ P; ==> hyphen ==> Rename ==> P = 'a_b' | a_b'; check P ~ P;
                P = a_b; check P |= <§a-b>tt; ==> hyphen ==> Rename a-b to a_b, which the file has ==> P = a_b; check P |= <a_b>tt;
                const n = 2; P = §n-1.t[n-1].n-1; ==> hyphen ==> Rename ==> const n = 2; P = n_1.t[n-1].n_1;
                P = §x-y; theory T { op z: Int; var x, y: Int; law x-y = x-y; } automaton M(x, y) { s -> s: a!x-y; } ==> hyphen ==> Rename ==> \
                P = x_y; theory T { op z: Int; var x, y: Int; law x-y = x-y; } automaton M(x, y) { s -> s: a!x-y; }
                check a |= [a]§F; ==> F is not defined ==> Write ff ==> check a |= [a]ff;
                P = a §\\ {a}; ==> belongs to ==> Make the file ccs ==> calculus ccs;⏎⏎P = a \\ {a};
                P = t[1].a §\\ {a}; ==> belongs to ==> Make ==> calculus rtccs;⏎⏎P = t[1].a \\ {a};
                calculus ccs; P = §t[1].a; ==> belongs to ==> Make ==> calculus rtccs; P = t[1].a;
                check§(new m)'m ~ 0; ==> restriction ==> Write ==> check new m.'m ~ 0;
                calculus rtccs; // mine⏎§* it⏎A = a.0; ==> in CAAL ==> Translate the whole file from CAAL, with calculus ccs ==> \
                calculus ccs; // mine⏎// it⏎A = a.0;⏎
                A = a; §eq(A, a.0); ==> Workbench ==> Write check A ~~ a.0; which in this timed file ==> A = a; check A ~~ a.0;
                calculus ccs; §prop Live = max(X. <->T & [-]X); ==> Workbench ==> Write ==> calculus ccs; formula Live = max X. <->tt and [-]X;
                formula L = tt; A = a; §checkprop(A, ~L); ==> Workbench ==> Write ==> formula L = tt; A = a; check A |= not L;
                A = a; §cp(A, [-]F); ==> Workbench ==> Write ==> A = a; check A |= [-]ff;
                P = §(new m)'a<m> | b; ==> restriction ==> Write ==> P = new m.'a<m> | b;
                P = §(νm)('m | m); ==> restriction ==> Write ==> P = new m.('m | m);
                P = a.§(^m,n).'m<n>; ==> restriction ==> Write ==> P = a.new m, n.'m<n>;
                P = §(ν m n)'m<n>; ==> restriction ==> Write ==> P = new m, n.'m<n>;
                P = a(x).§x<b, c>.P; ==> begins with a quote ==> Make ==> P = a(x).'x<b, c>.P;
                P = a.§nil + b; ==> nil is an action ==> Write 0 ==> P = a.0 + b;
                // mine⏎calculus ccs;⏎§* it⏎A-1 = 2.A-1; ==> in CAAL ==> Translate the whole file from CAAL ==> \
                // mine⏎calculus rtccs;⏎⏎// it⏎A_1 = t[2].A_1;⏎
                agent A = a.0;⏎§eq(A, A); ==> Workbench ==> Translate the whole file from the ==> calculus ccs;⏎⏎A = a.0;⏎check A ~~ A;⏎
                """);
    }

    @ParameterizedTest
    @MethodSource("translations")
    void theProblemSaysWhatItIsAndAFixTranslatesIt(String before, String words, String label, String after) {
        Marked marked = Marked.of(before);
        Problem problem = marked.analysis().problems().get(0);
        assertTrue(problem.message().contains(words), problem.message());
        List<Fix> fixes = fixes(marked);
        Fix fix = fixes.stream()
                .filter(each -> each.label().startsWith(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(fixes));
        assertEquals(after, Edit.apply(marked.text(), fix.edits()));
        assertEquals(
                List.of(),
                Marked.of("§" + after).analysis().problems().stream()
                        .filter(Problem::isError)
                        .toList());
    }

    static Stream<Arguments> equations() {
        return Texts.rows("""
                §X max= [a]F⏎F = a.F; ==> formula X = max X. [a]ff⏎F = a.F;
                §X max= [a]X⏎check a |= [-]F; ==> formula X = max X. [a]X⏎check a |= [-]F;
                §X max= [a]F * not T; "all⏎ and [[-]]X; ==> formula X = max X. [a]ff * not T; "all⏎ and [[*]]X;
                §X min= <*>T or F-1; ==> formula X = min X. <*>tt or F-1;
                """);
    }

    @ParameterizedTest
    @MethodSource("equations")
    void anEquationIsMendedToItsEndAndNoFurther(String before, String after) {
        Marked marked = Marked.of(before);
        assertEquals(after, Edit.apply(marked.text(), fixes(marked).get(0).edits()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "§const N = 2; const M = N-1 * * 2;",
                "§P = a - b;",
                "§check a |= [a*]ff;",
                "§P = (a.b)*;",
                "§check a <= b; check a < b;",
                "§P = (new m.a;",
                "§P = 'a<b> <c>;",
                "§theory T { op a: Int; eq a = 2.a; }",
                "§L(nil, cons) = nil; P = x(nil).nil;",
                "§calculus ccs; P = nil | 'nil;",
                "§P = nil.0 + a.nil(x);"
            })
    void whatOnlyLooksLikeItIsLeftAlone(String text) {
        assertEquals(
                List.of(),
                Marked.of(text).analysis().problems().stream()
                        .filter(problem -> problem.code() == Code.NIL_AS_ACTION
                                || ForeignForm.withMessage(problem.message()).isPresent())
                        .toList());
    }
}
