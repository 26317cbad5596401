package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.ModelError;
import org.tempi.ide.explore.Excerpt;
import org.tempi.ide.explore.Run;
import org.tempi.ide.explore.Subject;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.lang.report.Tex;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tests.Texts;
import org.tempi.process.explore.Duel;
import org.tempi.process.term.Claim;

class DataExploringTest {
    private static final String HEAD =
            "calculus ccs; type Bit = 0..1; type Tree = node(Tree) | leaf(2..3, Bool); channel out(Bit); ";

    private static Subject subject(String text) {
        Marked marked = Marked.of(HEAD + text);
        return Subject.at(marked.analysis(), marked.caret());
    }

    private static Budget budget() {
        return new Budget(Limits.DEFAULT, Monitor.NONE);
    }

    static Stream<Arguments> subjects() {
        return Texts.rows("""
                P(x) = 'a<x>; Q = b.§P([leaf(2, true)]); ==> P([leaf(2, true)]) ==> 'a<[leaf(2, true)]>
                §P(channel c, x) = 'c<x>.P(c, x); Q = P(m[1], true); ==> P(m[1], true) ==> 'm[1]<true>
                §P(channel c, n) = 'c<n + 1>.P(c, n); ==> P(c, 0) ==> 'c<1>
                §P(x: Tree, q, b) = if not b then 'a<x, size(q)>; ==> P(leaf(2, false), [], false) ==> 'a<leaf(2, false), 0>
                theory L { type S = on | off; } use L; §P(x) = 'a<x == off>; ==> P(on) ==> 'a<false>
                P(x) = a.§P(node(x)); ==> P(leaf(2, false)) ==> a
                """);
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void aDefinitionGetsArgumentsOfItsTypes(String text, String name, String step) {
        Subject subject = subject(text);
        assertEquals(name, subject.name());
        assertEquals(
                step, subject.run(Limits.DEFAULT, Monitor.NONE).choices().get(0).label());
    }

    @Test
    void aTypeWithoutValuesIsExplained() {
        assertTrue(assertThrows(Subject.Unavailable.class, () -> subject("type E = e(E); §P(x: E) = a;"))
                .getMessage()
                .startsWith("Nothing gives P arguments"));
    }

    @Test
    void aRunShowsTheStateThatHasAnError() {
        Run run = subject("§C(n) = 'out<n>.C(n + 1);").run(Limits.DEFAULT, Monitor.NONE);
        run.take(0);
        assertEquals(List.of(), run.outlook().choices());
        assertTrue(
                run.outlook().remark().orElseThrow().contains("n is 2, which is outside Bit"), run.outlook()::toString);
        run.goTo(0);
        assertEquals("'out<0>", run.outlook().choices().get(0).label());
    }

    @Test
    void aDrawingShowsTheWayToAnErrorAndAnExportRefuses() {
        Subject subject = subject("§C(n) = 'out<n>.C(n + 1) + stop.done;");
        Excerpt excerpt = Excerpt.start(subject.graph(budget()), 24);
        assertEquals(
                List.of("C(1)"),
                excerpt.nodes().stream()
                        .filter(Excerpt.Node::open)
                        .map(Excerpt.Node::term)
                        .toList());
        assertEquals(3, excerpt.links().size());
        assertTrue(
                excerpt.error().orElseThrow().startsWith("an error in a step of C(1): n is 2"),
                excerpt.error()::toString);
        assertThrows(ModelError.class, () -> Excerpt.whole(subject.graph(budget()), 24));
    }

    @Test
    void anAutFileIsRefusedAValueWithAQuotationMark() {
        Subject subject = subject("theory L { type S = `a\"b`; op v: S; eq v = `a\"b`; } use L; §P = 'a<v>;");
        assertThrows(Subject.Unavailable.class, () -> subject.export(Optional.empty(), false, budget()));
    }

    @Test
    void theGameIsPlayedWithValues() {
        Analysis analysis = Texts.analyse(HEAD + "check out(x).'b<[x]> ~ out(x).'b<[0]>;");
        Claim.Related claim = (Claim.Related)
                ProcessFamily.claimOf(analysis.lowered().obligations().get(0)).orElseThrow();
        Duel duel =
                Duel.of(analysis.program(), claim, Limits.DEFAULT, Monitor.NONE).orElseThrow();
        assertTrue(duel.rounds().get(0).attack().contains("out(1)"), duel.rounds()::toString);
        duel.answer(0);
        assertEquals("'b<[1]>", duel.rounds().get(1).left());
    }

    static Stream<Arguments> terms() {
        return Texts.rows("""
                'c[i < 1]<(x > 1), x == y>.P(x < 2) ==> c[i<1]⟨(x>1),x=y⟩.P(x<2)
                sum(i = 0..1) <a(=(i < 1)), 'b<[i]>>[2] ==> sum(i=0..1)⟨a(=(i<1)),b⟨[i]⟩⟩[2]
                if x > 0 then 'a<if x < 1 then 1 else 2> ==> ifx>0thena⟨ifx<1then1else2⟩
                [x = y]('x<y> + 0) ==> [x=y](x⟨y⟩+0)
                """);
    }

    @ParameterizedTest
    @MethodSource("terms")
    void latexTellsComparisonsFromBrackets(String term, String expected) {
        assertEquals(
                expected,
                Tex.math(term)
                        .replace("\\langle", "⟨")
                        .replace("\\rangle", "⟩")
                        .replaceAll("\\\\(textit|textbf|overline|;)|[{} ]", ""));
    }

    @Test
    void latexKeepsAnyNameText() {
        assertEquals("{\\textit{" + Tex.text("a%\\b") + "}}\\text{" + Tex.text("$") + "}", Tex.math("`a%\\b` $"));
    }
}
