package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tempi.engine.tests.Verdicts;
import org.tempi.ide.explore.Drawing;
import org.tempi.ide.explore.Excerpt;
import org.tempi.ide.explore.Subject;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.process.explore.StateSpace;

class ExploringTest {
    private static Subject subject(String text) {
        return Subject.at(Marked.of(text).analysis(), Marked.of(text).caret());
    }

    private static List<String> links(Excerpt excerpt) {
        return excerpt.links().stream()
                .map(link -> link.source() + " " + link.arc().label() + " "
                        + link.arc().target())
                .toList();
    }

    @Test
    void theCaretPicksTheProcess() {
        String model = "calculus ccs; C(n) = c[n].C(n); ";
        assertEquals(
                List.of("C(2)", "a | C(3)", "C(5)"),
                Stream.of(
                                model + "check a | §C(2) ~ 0;",
                                model + "check §a | C(3) ~ 0;",
                                model.replace("c[", "§c[") + "P = C(5);")
                        .map(text -> subject(text).name())
                        .toList());
    }

    @Test
    void runsOfTicksAreFoldedReducedOrNot() {
        Subject subject = subject("calculus rtccs; §P = a.t[2].tau.t[500].P;");
        assertEquals(
                List.of("0 tick 0", "0 a 1", "1 2 ticks 2", "2 tau 3", "3 500 ticks 0"),
                links(Excerpt.start(subject.graph(Verdicts.budget()), 20)));
        assertEquals(
                List.of("0 tick 0", "0 a 1", "1 502 ticks 0"),
                links(Excerpt.start(subject.space(Optional.of(Bisimilarity.WEAK), true, Verdicts.budget()), 20)));
    }

    @Test
    void anInfiniteSpaceOpensOnDemand() {
        Excerpt excerpt =
                Excerpt.start(subject("calculus ccs; §Bag = put.(Bag | 'get);").graph(Verdicts.budget()), 2);
        assertEquals(
                List.of(false, false, true),
                excerpt.nodes().stream().map(Excerpt.Node::open).toList());
        assertEquals(
                "'get | 'get | 'get | Bag", excerpt.open(2, 1).nodes().get(3).term());
    }

    @Test
    void theBoxesOfADrawingDoNotOverlap() {
        Drawing drawing =
                Drawing.of(Excerpt.start(subject("§P = x(y).'y | t[1].b.P;").graph(Verdicts.budget()), 20));
        assertTrue(drawing.boxes().size() > 15);
        drawing.boxes()
                .forEach(box -> assertEquals(
                        List.of(box),
                        drawing.boxes().stream()
                                .filter(other -> other.contains(box.corner()))
                                .toList()));
    }

    @Test
    void anAutomatonIsDrawnAsWritten() {
        assertEquals(
                List.of("0 delay d [d < p] 1", "1 a!p 0"),
                links(Excerpt.start(
                        subject("automaton §A(p) { s -> u: delay d [d < p]; u -> s: a!p; }")
                                .graph(Verdicts.budget()),
                        20)));
    }

    private static List<String> exported(String text) {
        StateSpace space = subject(text).export(Optional.empty(), true, Verdicts.budget());
        return links(Excerpt.whole(space, 100).orElseThrow());
    }

    @Test
    void anExportCallsNamesByTheirAge() {
        assertEquals(List.of("0 'a<new #2, new #1> 1", "1 '#2 2"), exported("calculus pi; §P = new x, y.'a<x, y>.'x;"));
        assertEquals(List.of("0 'a<new #2, new #1> 1", "1 '#1 2"), exported("calculus pi; §P = new x, y.'a<x, y>.'y;"));
        assertEquals(List.of("0 a(new #1) 1", "1 'b<#1> 0"), exported("calculus pi; §P = a(y).'b<y>.P;"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "§P = a(x).'x; | as a channel",
                "§P = a(x).[x = b]c; | in a match",
                "§P = a(x).t[x].c; | as a duration",
                "§P = new k.'a<k>.Q(k); Q(k) = 'k + new j.'a<j>.Q(k); | keeps a name",
                "§P = t[k].0; | inoperable"
            })
    void anExportThatWouldMisleadIsRefused(String text, String reason) {
        String message =
                assertThrows(Subject.Unavailable.class, () -> exported(text)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void aPictureSaysWhereNamesChangeTheirNumber() {
        assertEquals(
                List.of("0 'n1<new n2, new n3> {n3 becomes n2} 1", "1 'n2 2"),
                links(Excerpt.start(
                        subject("calculus pi; §P = new x, y.'n1<x, y>.'y;").graph(Verdicts.budget()), 20)));
    }
}
