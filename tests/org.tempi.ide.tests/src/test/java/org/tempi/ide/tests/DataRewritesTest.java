package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.core.result.Status;
import org.tempi.ide.change.Fix;
import org.tempi.ide.fix.QuickFixes;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

class DataRewritesTest {
    private static final String HEAD =
            "calculus rtccs; channel a(0..1), b(0..1), w(0..2); function f(x) = 1 - x; Cell(channel i) = i(x).'b<x>; ";

    private static List<Fix> rewrites(Analysis analysis, Span selection) {
        return QuickFixes.at(analysis, selection, List.of()).stream()
                .filter(fix -> fix.keeps().isPresent())
                .toList();
    }

    static Stream<Arguments> offered() {
        return Texts.rows("""
                P = a(x).(§'b<f(x)> + 'b<f(x)>§); ==> Remove the repeated ==> P = a(x).'b<f(x)>;
                P = §Cell(a) | 0§; ==> Remove the 0 ==> P = Cell(a);
                P = §<tau.a(x).'b<x>, Cell(a)>[2]§; ==> Remove the timeout ==> P = tau.a(x).'b<x>;
                P = a(x).§t[1].t[2].'b<x>§; ==> Delays add up ==> P = a(x).t[3].'b<x>;
                P = a(x).§tau.'b<x>§; ==> A first tau ==> P = a(x).'b<x>;
                """);
    }

    @ParameterizedTest
    @MethodSource("offered")
    void anAxiomWorksAroundData(String before, String label, String after) {
        Marked marked = Marked.of(HEAD + before);
        assertEquals(
                Optional.of(HEAD + after),
                rewrites(marked.analysis(), marked.selection()).stream()
                        .filter(fix -> fix.label().startsWith(label))
                        .map(fix -> Edit.apply(marked.text(), fix.edits()))
                        .findFirst());
    }

    /** Each of these would go wrong if some axiom took its data for plain actions, channels or integers. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "('a<0> | a(1) | a(x).'b<x>) \\ {a}",
                "'a<0> + 'a<1> + a(x).'b<x> + a(x).'b<f(x)>",
                "sum(k = 0..1) ('a<k> + 0)",
                "sum(k: Bool) tau.c[k]",
                "(w(x).'w<x>)[a/w][w/a] + c",
                "(i(x) + c)[w/a] \\ {w}",
                "(i(0) | 'a<0> | c) \\ {a}",
                "(tau.c + d)[tau/d] + (m[1] + m[2]) \\ {m[-]}",
                "t[7 / 2].t[1].c + <c, d>[4 / 4]",
                "rec X.(a(x).X + 'b<1>.X)"
            })
    void everyRewriteKeepsItsRelation(String body) {
        String start = HEAD + "Old(channel i) = " + body + "; New(channel i) = ";
        Analysis analysis = Texts.analyse(start + body + ";");
        Set<String> models = new LinkedHashSet<>();
        for (Lexeme token : Scanner.tokens(body)) {
            int caret = start.length() + token.start();
            for (Fix fix : token.is("+", "|", ".", "\\", "[", "sum", "rec")
                    ? rewrites(analysis, new Span(caret, caret))
                    : List.<Fix>of()) {
                models.add(Edit.apply(analysis.text(), fix.edits()) + " check Old(a) "
                        + fix.keeps().orElseThrow() + " New(a);");
            }
        }
        assertFalse(models.isEmpty());
        models.forEach(model -> assertEquals(Status.HOLDS, Texts.verdict(model).status(), model));
    }
}
