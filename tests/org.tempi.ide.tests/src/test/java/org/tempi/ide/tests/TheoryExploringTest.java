package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.engine.tests.Verdicts;
import org.tempi.ide.change.Patience;
import org.tempi.ide.explore.Excerpt;
import org.tempi.ide.explore.Run;
import org.tempi.ide.explore.Subject;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tests.Texts;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.process.explore.Simulation;
import org.tempi.process.explore.StateSpace;

class TheoryExploringTest {
    private static final String MODEL = """
            theory Counter {
              type State = at(Int);
              var n: Int;
              trans "up": at(n) => at(n + 1) if n < 6;
              trans at(n) => at(2 * n) if n < 4;
              check "six": at(1) ==> at(n) if n > 4;
              check not at(1) ==> at(0);
              reduce at(2 + 3);
            }
            theory Endless extends Counter {
              var n: Int;
              trans "far": at(n) => at(n + 10);
              check "far": at(0) ==> at(300);
              check "never": at(0) ==> at(-1);
            }""";

    private static Subject check(String labelOrLine) {
        return Subject.ofCheck(Texts.analyse(MODEL), labelOrLine);
    }

    private static List<String> terms(Run run) {
        return run.timeline().stream().map(Simulation.Moment::term).toList();
    }

    @Test
    void theCaretPicksASearchOrATermWithoutVariables() {
        Analysis analysis = Texts.analyse(MODEL);
        assertEquals(
                "at(1) ==> at(n)", Subject.at(analysis, MODEL.indexOf("n > 4")).name());
        assertEquals("at(2 + 3)", Subject.at(analysis, MODEL.indexOf("3)")).name());
        assertEquals("at(2 + 3)", Subject.at(analysis, MODEL.indexOf("reduce")).name());
        assertThrows(Subject.Unavailable.class, () -> Subject.at(analysis, MODEL.indexOf("n + 1")));
    }

    @Test
    void theShortestPathLiesAheadUntilTheRunLeavesIt() {
        Run run = check("six").run(Patience.LIMITS, Monitor.NONE);
        assertEquals(List.of("at(1)", "at(2)", "at(3)", "at(6)"), terms(run));
        assertTrue(run.remark().orElseThrow().endsWith("3 steps from here"));
        run.take(0);
        assertEquals(4, run.timeline().size());
        assertEquals(
                List.of("up", "at(n) => at(2 * n) if n < 4"),
                run.choices().stream().map(Simulation.Choice::label).toList());
        run.take(1);
        assertEquals(List.of("at(1)", "at(2)", "at(4)"), terms(run));
        assertEquals(Optional.empty(), run.remark());
        run.take(0);
        assertEquals(Optional.of("this state matches the pattern"), run.remark());
    }

    @Test
    void aRunStartsAlsoWithoutAPath() {
        assertEquals(
                Optional.of("no path leads to the pattern"),
                check("7").run(Patience.LIMITS, Monitor.NONE).remark());
        Run endless = check("never").run(Limits.of(100, 60), Monitor.NONE);
        assertTrue(endless.remark().orElseThrow().contains("limit of 100 states"));
        assertEquals(3, endless.choices().size());
    }

    @Test
    void aDrawingMarksThePathAndTheStatesThatMatch() {
        Excerpt whole =
                Excerpt.whole(check("six").graph(Verdicts.budget()), 100).orElseThrow();
        assertEquals(
                Set.of("at(5)", "at(6)"),
                whole.nodes().stream()
                        .filter(Excerpt.Node::goal)
                        .map(Excerpt.Node::term)
                        .collect(Collectors.toSet()));
        assertEquals(
                List.of(6, 8, 3), List.of(whole.nodes().size(), whole.links().size(), (int)
                        whole.links().stream().filter(Excerpt.Link::onPath).count()));
    }

    @Test
    void anInfiniteSpaceStartsWithItsPathAndStopsAtTheLimit() {
        Excerpt start = Excerpt.start(check("far").graph(Verdicts.budget()), 5);
        assertEquals(30, start.links().stream().filter(Excerpt.Link::onPath).count());
        assertTrue(start.nodes().stream().anyMatch(node -> node.goal() && node.open()));
        Budget small = new Budget(Limits.of(50, 60), Monitor.NONE);
        assertThrows(LimitReached.class, () -> check("far").whole(Optional.empty(), true, small));
    }

    @Test
    void rulesThatBeginAlikeKeepLabelsOfTheirOwn() {
        String call = "f(" + "s(".repeat(20) + "z" + ")".repeat(21);
        Analysis analysis = Texts.analyse("theory U { trans " + call + " => a; trans " + call + " => b; }");
        StateSpace space =
                Subject.inTheory(analysis, "U", call).space(Optional.of(Bisimilarity.STRONG), true, Verdicts.budget());
        assertEquals(List.of(2, 2), List.of(space.lts().states(), space.lts().transitions()));
    }
}
