package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempi.core.result.Sides;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lts.aut.AutFile;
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
}
