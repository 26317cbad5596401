package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.lts.explicit.ExplicitSystem;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.network.Reduction;
import org.tempi.process.ccs.NetworkCompiler;
import org.tempi.process.ccs.Networks;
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

/** Compositions under prefixes, choices, delays and timeouts, against the exploration of terms. */
class PreludeTest {
    private static Term prefix(String channel, Term body) {
        return new Term.Prefix(new Action.Input(Channel.of(channel), List.of()), body);
    }

    private static Term guarded(RandomTerms terms, Calculus calculus, int depth) {
        if (depth == 0) {
            return terms.random().nextInt(3) == 0
                    ? new Term.Parallel(List.of(terms.guarded(1), terms.guarded(1), terms.guarded(0)))
                    : terms.network(2);
        }
        Term inner = guarded(terms, calculus, depth - 1);
        Expr ticks = Expr.of(1 + terms.random().nextInt(2));
        return switch (terms.random().nextInt(calculus.isTimed() ? 10 : 7)) {
            case 0 -> terms.guarded(0).withChildren(List.of(inner));
            case 1 -> new Term.Sum(List.of(inner, terms.term(1)));
            case 2 -> new Term.Sum(List.of(inner, guarded(terms, calculus, 0)));
            case 3 -> new Term.Sum(List.of(prefix("a", inner), prefix("b", terms.near(inner))));
            case 4 -> new Term.Parallel(List.of(prefix("a", inner), terms.network(1)));
            case 5 ->
                new Term.Restrict(
                        new Term.Sum(List.of(inner, prefix("a", inner))), ChannelSet.of(List.of(Channel.of("b"))));
            case 6 ->
                new Term.Relabel(
                        new Term.Sum(List.of(inner, terms.term(1))),
                        List.of(new Term.Renaming(Channel.of(terms.pick(List.of("a", "d"))), Channel.of("b"))));
            case 7 -> new Term.Delay(ticks, inner);
            case 8 -> new Term.Timeout(inner, terms.term(1), ticks);
            default -> new Term.Timeout(terms.term(1), inner, ticks);
        };
    }

    private static Networks compile(Program program, List<Term> terms, Reduction reduction, int fewStates) {
        return new NetworkCompiler(program, terms, fewStates, Verdicts.budget())
                .compile(reduction, Budget.ANY_EFFORT)
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(names = {"CCS", "RTCCS"})
    void everyStateIsBisimilarToItsTerm(Calculus calculus) {
        int staged = 0;
        int shared = 0;
        for (int seed = 0; seed < Verdicts.scaled(160); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed).withRecursion();
            Term term = guarded(terms, calculus, 1 + seed % 3 / 2);
            Optional<ExplicitSystem> plain = NetworksTest.plain(terms.program(), term);
            if (plain.isEmpty()) {
                continue;
            }
            Reduction reduction = Reduction.values()[seed % Reduction.values().length];
            Bisimilarity bisimilarity = NetworksTest.bisimilarity(reduction);
            Networks networks = compile(terms.program(), List.of(term), reduction, seed % 5 == 0 ? 4 : 0);
            ExplicitSystem space = (seed % 7 < 3 ? networks.aggregated() : networks).explore();
            String check = reduction + " " + Verdicts.describe(terms.program(), term, Relation.STRONG, term);
            assertEquals(List.of(0), space.starts(), check);
            assertTrue(NetworksTest.relates(bisimilarity, plain.get(), space, 0), check);
            int state = terms.random().nextInt(space.lts().states());
            NetworksTest.plain(terms.program(), NetworksTest.termOf(space, state))
                    .ifPresent(later -> assertTrue(NetworksTest.relates(bisimilarity, later, space, state), check));
            if (reduction == Reduction.DIVERGENT && !calculus.isTimed()) {
                assertEquals(
                        NetworksTest.holds(plain.get(), Formula.Atom.DEADLOCK_FREE),
                        NetworksTest.holds(space, Formula.Atom.DEADLOCK_FREE),
                        check);
            }
            staged += networks.prelude().lts().states() > 0 ? 1 : 0;
            shared += networks.prelude().doors().stream().anyMatch(door -> door.entry() > 0) ? 1 : 0;
        }
        Verdicts.assertVaried(staged > 80 && shared > 25, staged + " " + shared);
    }

    @ParameterizedTest
    @EnumSource(names = {"CCS", "RTCCS"})
    void termsThatMatchPartByPartAreBisimilar(Calculus calculus) {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < Verdicts.scaled(100); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed).withRecursion();
            Term left = guarded(terms, calculus, 1);
            Term right = terms.near(left);
            Reduction reduction = seed % 2 == 0 ? Reduction.STRONG : Reduction.BRANCHING;
            Relation relation = seed % 2 == 0 ? Relation.STRONG : Relation.BRANCHING;
            boolean matches =
                    compile(terms.program(), List.of(left, right), reduction, 0).matchPartByPart();
            outcomes[matches ? 1 : 0]++;
            if (matches) {
                Claim.Related claim = new Claim.Related(left, relation, right);
                assertTrue(
                        new RelationCheck(terms.program(), claim, Verdicts.budget())
                                .reducing(false)
                                .decide()
                                .decision()
                                .related(),
                        Verdicts.describe(terms.program(), left, relation, right));
            }
        }
        Verdicts.assertVaried(outcomes[0] > 20 && outcomes[1] > 20, Arrays.toString(outcomes));
    }

    private static Term lamps(String name, int count) {
        return new Term.Parallel(IntStream.range(0, count)
                .mapToObj(i -> prefix(name + i, Term.NIL))
                .toList());
    }

    /** As terms, each of these takes many times the effort that compiling is given. */
    static Stream<Arguments> large() {
        Term lamps = lamps("a", 14);
        int states = 1 << 14;
        Term go = new Term.Prefix(new Action.Output(Channel.of("go"), List.of()), Term.NIL);
        return Stream.of(
                Arguments.of(prefix("go", lamps), states + 1),
                Arguments.of(new Term.Sum(List.of(lamps, prefix("go", lamps))), states + 1),
                Arguments.of(new Term.Sum(List.of(prefix("x", lamps), prefix("y", lamps("b", 14)))), 2 * states + 1),
                Arguments.of(new Term.Delay(Expr.of(3), lamps), states + 3),
                Arguments.of(new Term.Timeout(lamps, lamps, Expr.of(2)), states + 2),
                Arguments.of(
                        new Term.Restrict(
                                new Term.Parallel(List.of(prefix("go", lamps), go)),
                                ChannelSet.of(List.of(Channel.of("go")))),
                        states + 1),
                Arguments.of(new Term.Parallel(List.of(lamps("b", 3), prefix("go", lamps("a", 11)))), states + 8));
    }

    @ParameterizedTest
    @MethodSource("large")
    void aLargeCompositionIsANetworkWhereverItStandsAndIsExploredOnce(Term term, int states) {
        Networks networks = new NetworkCompiler(Program.of(Calculus.RTCCS, List.of()), List.of(term), Verdicts.budget())
                .compile(Reduction.NONE, 50_000)
                .orElseThrow();
        assertEquals(states, networks.explore().lts().states());
    }
}
