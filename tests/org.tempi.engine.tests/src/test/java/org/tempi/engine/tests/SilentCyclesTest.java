package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Options;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.lts.explicit.ExplicitSystem;
import org.tempi.lts.network.Reduction;
import org.tempi.process.ccs.NetworkCompiler;
import org.tempi.process.ccs.Networks;
import org.tempi.process.relation.Approach;
import org.tempi.process.relation.RelationCheck;
import org.tempi.process.term.Action;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Expr;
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

    /** Larger networks, whole and behind a prefix, where confluent steps are skipped and components are composed in steps. */
    @ParameterizedTest
    @EnumSource(names = {"CCS", "RTCCS"})
    void reducingANetworkKeepsItsSilentCycles(Calculus calculus) {
        List<List<String>> actions = List.of(
                List.of("a", "m", "m"), List.of("'m", "'m", "n"), List.of("'n", "'n", "o"), List.of("'o", "b", "'o"));
        for (int seed = 0; seed < Verdicts.scaled(300); seed++) {
            List<Program.Procedure> definitions = new ArrayList<>();
            List<Term> parts = new ArrayList<>();
            for (int i = 0; i < actions.size(); i++) {
                String name = "P" + i + "_";
                definitions.addAll(
                        new RandomGraphs(4L * seed + i, actions.get(i)).graph(4).definitions(name));
                Term call = RandomGraphs.call(name + 0);
                parts.add(calculus.isTimed() && (seed + i) % 2 == 0 ? new Term.Delay(Expr.of(1 + i), call) : call);
            }
            Term network = new Term.Restrict(
                    new Term.Parallel(parts),
                    ChannelSet.of(List.of(Channel.of("m"), Channel.of("n"), Channel.of("o"))));
            Term term = seed % 3 == 0 ? new Term.Prefix(Action.TAU, network) : network;
            Program program = Program.of(calculus, definitions);
            Networks networks = new NetworkCompiler(program, List.of(term), 0, Verdicts.budget())
                    .compile(Reduction.DIVERGENT, Budget.ANY_EFFORT)
                    .orElseThrow();
            ExplicitSystem reduced = (seed % 5 < 2 ? networks.aggregated() : networks).explore();
            assertTrue(
                    NetworksTest.relates(
                            Bisimilarity.DIVERGENCE,
                            NetworksTest.plain(program, term).orElseThrow(),
                            reduced,
                            0),
                    Verdicts.describe(program, term, Relation.DIVERGENCE, term));
        }
    }

    @Test
    void aSideThatCouldHaveChosenToDivergeIsNotSaidToBeUnable() {
        Term spin = RandomGraphs.call("Spin");
        Program program = Program.of(
                Calculus.CCS, List.of(new Program.Procedure("Spin", List.of(), new Term.Prefix(Action.TAU, spin))));
        for (Action first : List.of(Action.TAU, Action.input(Channel.of("a")))) {
            Term spins = new Term.Prefix(first, spin);
            Term stops = new Term.Prefix(first, Term.NIL);
            String byChoice = Verdicts.verdict(
                            program, spins, Relation.DIVERGENCE, new Term.Sum(List.of(spins, stops)), Options.DEFAULT)
                    .message();
            assertTrue(byChoice.endsWith("for ever, but the right side can reach a state that cannot"), byChoice);
            String never = Verdicts.verdict(program, spins, Relation.DIVERGENCE, stops, Options.DEFAULT)
                    .message();
            assertTrue(never.endsWith("for ever and the right side cannot"), never);
        }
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
