package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Sides;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.engine.tests.RandomGraphs.Arc;
import org.tempi.lts.aut.AutFile;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Numbering;
import org.tempi.process.check.AutComparison;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;

class AutComparisonTest {
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.MATCH_ANY,
            names = {"STRONG|BRANCHING|WEAK|DIVERGENCE", ".*TRACE.*", ".*SIMULAT.*", "FAILURES.*"})
    void filesAgreeWithTheDefinition(Relation relation) {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < Verdicts.scaled(200); seed++) {
            RandomGraphs graphs = new RandomGraphs(seed, List.of("a", "b"));
            RandomGraphs.Graph original = graphs.graph(4);
            RandomGraphs.Graph changed = graphs.near(original);
            RandomGraphs.Graph left = seed % 2 == 0 ? original : changed;
            RandomGraphs.Graph right = seed % 2 == 0 ? changed : original;
            List<Program.Procedure> definitions = new ArrayList<>(left.definitions("P"));
            definitions.addAll(right.definitions("Q"));
            boolean expected = new NaiveRelations(Program.of(Calculus.CCS, definitions))
                    .holds(RandomGraphs.call("P0"), relation, RandomGraphs.call("Q0"));
            outcomes[expected ? 1 : 0]++;
            Numbering<String> labels = AutFile.newLabels();
            Verdict verdict = AutComparison.compare(
                    left.file(labels), right.file(labels), labels, relation, new Sides("A", "B"), Verdicts.budget());
            assertEquals(expected ? Status.HOLDS : Status.FAILS, verdict.status(), left + " and " + right);
            assertEquals(expected, verdict.play().isEmpty(), verdict.message());
        }
        Verdicts.assertVaried(outcomes[0] > 5 && outcomes[1] > 5, Arrays.toString(outcomes));
    }

    private static final int LONG = 30_000;

    private static String compare(List<Arc> left, Relation relation, List<Arc> right) {
        Numbering<String> labels = AutFile.newLabels();
        Budget budget = Verdicts.budget();
        AutFile one = file(left, labels);
        AutFile other = file(right, labels);
        // Far less than the square of the states.
        return budget.attempt(
                        2_000L * LONG,
                        () -> AutComparison.compare(one, other, labels, relation, new Sides("A", "B"), budget))
                .orElseThrow()
                .message();
    }

    private static AutFile file(List<Arc> arcs, Numbering<String> labels) {
        Map<Integer, List<Arc>> leaving = arcs.stream().collect(Collectors.groupingBy(Arc::from));
        Lts.Builder lts = new Lts.Builder();
        for (int state = 0; state < leaving.size(); state++) {
            leaving.get(state).forEach(arc -> lts.addStep(labels.number(arc.label()), arc.to()));
            lts.endState(false);
        }
        return new AutFile(lts.build(), 0, state -> state);
    }

    private static List<Arc> silentPath(Arc... more) {
        List<Arc> arcs = new ArrayList<>(List.of(more));
        IntStream.range(0, LONG).forEach(state -> arcs.add(new Arc(state, "tau", state + 1)));
        return arcs;
    }

    @ParameterizedTest
    @EnumSource(names = {"BRANCHING", "WEAK", "DIVERGENCE"})
    void longSilentCyclesAreToldApartWithAReason(Relation relation) {
        Arc back = new Arc(LONG, "tau", 0);
        String message = compare(silentPath(back, new Arc(5, "a", 0)), relation, silentPath(back, new Arc(5, "b", 0)));
        assertTrue(message.endsWith("at the start, A can do a and B cannot"), message);
    }

    @Test
    void aLongSilentPathOfInequivalentStatesIsFollowedAsOneSet() {
        List<Arc> ladder = silentPath();
        IntStream.rangeClosed(0, LONG)
                .forEach(state -> ladder.add(new Arc(state, state % 2 == 0 ? "a" : "b", Math.max(0, state - 3))));
        List<Arc> late = List.of(new Arc(0, "a", 1), new Arc(1, "a", 2), new Arc(2, "b", 2));
        String message = compare(late, Relation.FAILURES_REFINEMENT, ladder);
        assertTrue(message.endsWith("A can refuse a and B cannot"), message);
    }
}
