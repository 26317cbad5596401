package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempi.core.result.Options;
import org.tempi.process.relation.Approach;
import org.tempi.process.relation.RelationCheck;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

/** The relations that see endless silent runs, on models that have many. Random terms have few. */
class SilentCyclesTest {
    @ParameterizedTest
    @EnumSource(names = {"DIVERGENCE", "FAILURES", "FAILURES_REFINEMENT"})
    void graphsAgreeWithTheDefinition(Relation relation) {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < Verdicts.scaled(300); seed++) {
            RandomGraphs graphs = new RandomGraphs(seed, List.of("a", "b"));
            RandomGraphs.Graph graph = graphs.graph(5);
            List<Program.Procedure> definitions = new ArrayList<>(graph.definitions("P"));
            definitions.addAll(graphs.near(graph).definitions("Q"));
            Program program = Program.of(seed % 3 == 0 ? Calculus.PI : Calculus.CCS, definitions);
            Term left = RandomGraphs.call(seed % 2 == 0 ? "P0" : "Q0");
            Term right = RandomGraphs.call(seed % 2 == 0 ? "Q0" : "P0");
            outcomes[assertAsDefined(program, new Claim.Related(left, relation, right), Approach.GAME) ? 1 : 0]++;
        }
        Verdicts.assertVaried(outcomes[0] > 50 && outcomes[1] > 50, Arrays.toString(outcomes));
    }

    @ParameterizedTest
    @EnumSource(names = {"DIVERGENCE", "FAILURES", "FAILURES_REFINEMENT"})
    void reducedNetworksAgreeWithTheDefinition(Relation relation) {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < Verdicts.scaled(150); seed++) {
            RandomGraphs graphs = new RandomGraphs(seed, List.of("a", "m", "m"));
            RandomGraphs.Graph graph = graphs.graph(3);
            List<Program.Procedure> definitions = new ArrayList<>(graph.definitions("P"));
            definitions.addAll(graphs.near(graph).definitions("Q"));
            definitions.addAll(
                    new RandomGraphs(-seed, List.of("b", "'m", "'m")).graph(3).definitions("R"));
            Claim.Related claim = new Claim.Related(
                    besideR(seed % 2 == 0 ? "P0" : "Q0"), relation, besideR(seed % 2 == 0 ? "Q0" : "P0"));
            try {
                outcomes[assertAsDefined(Program.of(Calculus.CCS, definitions), claim, Approach.REDUCED) ? 1 : 0]++;
            } catch (NaiveRules.TooLarge skipped) {
                continue;
            }
        }
        Verdicts.assertVaried(outcomes[0] > 15 && outcomes[1] > 15, Arrays.toString(outcomes));
    }

    private static Term besideR(String name) {
        return new Term.Restrict(
                new Term.Parallel(List.of(RandomGraphs.call(name), RandomGraphs.call("R0"))),
                ChannelSet.of(List.of(Channel.of("m"))));
    }

    private static boolean assertAsDefined(Program program, Claim.Related claim, Approach approach) {
        String check = Verdicts.describe(program, claim.left(), claim.relation(), claim.right());
        boolean expected = new NaiveRelations(program).holds(claim.left(), claim.relation(), claim.right());
        assertEquals(expected, Verdicts.holds(program, claim.left(), claim.relation(), claim.right()), check);
        RelationCheck forced = new RelationCheck(program, claim, Verdicts.budget()).by(approach);
        assertEquals(expected, forced.decide().decision().related(), check);
        assertFalse(
                !expected
                        && Verdicts.verdict(program, claim.left(), claim.relation(), claim.right(), Options.DEFAULT)
                                .play()
                                .isEmpty(),
                check);
        return expected;
    }
}
