package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempi.engine.budget.Budget;
import org.tempi.engine.budget.Limits;
import org.tempi.engine.budget.Monitor;
import org.tempi.engine.ccs.CcsSystem;
import org.tempi.engine.ccs.Networks;
import org.tempi.engine.check.Checker;
import org.tempi.engine.check.Decision;
import org.tempi.engine.check.Method;
import org.tempi.engine.check.RelationCheck;
import org.tempi.engine.explain.Play;
import org.tempi.engine.explain.Sides;
import org.tempi.engine.lts.Bisimilarity;
import org.tempi.engine.lts.ExplicitSystem;
import org.tempi.engine.lts.Explorer;
import org.tempi.engine.lts.Lts;
import org.tempi.engine.network.Network;
import org.tempi.engine.result.Options;
import org.tempi.engine.result.Status;
import org.tempi.engine.system.Alphabet;
import org.tempi.engine.system.Label;
import org.tempi.engine.system.TransitionSystem;
import org.tempi.engine.term.Calculus;
import org.tempi.engine.term.Claim;
import org.tempi.engine.term.Expr;
import org.tempi.engine.term.FormulaPrinter;
import org.tempi.engine.term.Relation;
import org.tempi.engine.term.Term;
import org.tempi.engine.term.TermPrinter;
import org.tempi.engine.term.Valuation;

class ReductionsTest {
    private static final Limits SMALL = Limits.of(3_000, 600);

    @ParameterizedTest
    @EnumSource(names = {"CCS", "RTCCS"})
    void everyReducedNetworkIsBisimilarToItsTerm(Calculus calculus) {
        int shrunk = 0;
        for (int seed = 0; seed < 300 * Verdicts.SCALE; seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed).withRecursion();
            Term term = terms.network(2 + seed % 3);
            TransitionSystem system = new CcsSystem(terms.program(), Verdicts.budget());
            Lts plain = new Explorer(system, Verdicts.budget(), system.start(term))
                    .explore()
                    .orElseThrow();
            for (Optional<Bisimilarity> reduction : List.of(
                    Optional.<Bisimilarity>empty(),
                    Optional.of(Bisimilarity.STRONG),
                    Optional.of(Bisimilarity.BRANCHING))) {
                ExplicitSystem network = Networks.compile(
                                terms.program(), List.of(term), reduction, 1_000_000, Verdicts.budget())
                        .orElseThrow()
                        .explore();
                Lts.Builder both = new Lts.Builder();
                both.append(plain);
                int start = both.append(relabelled(network, system.alphabet()));
                assertTrue(
                        reduction
                                .orElse(Bisimilarity.STRONG)
                                .partition(both.build(), Verdicts.budget())
                                .relates(0, start),
                        reduction + Verdicts.describe(terms.program(), term, Relation.STRONG, term));
                shrunk += network.lts().states() < plain.states() ? 1 : 0;
            }
        }
        assertTrue(shrunk > 100);
    }

    /** The state space with the labels of another alphabet. */
    private static Lts relabelled(ExplicitSystem network, Alphabet alphabet) {
        return new Network.Component(network.lts(), state -> state)
                .relabel(number -> {
                    Label label = network.alphabet().label(number);
                    return alphabet.number(Label.of(
                            label.kind(), alphabet.name(network.alphabet().channel(label.channel()))));
                })
                .lts();
    }

    @ParameterizedTest
    @EnumSource(names = {"CCS", "RTCCS"})
    void noVerdictDependsOnTheReductions(Calculus calculus) {
        List<Relation> relations = Arrays.stream(Relation.values())
                .filter(relation -> relation.belongsTo(calculus) && relation != Relation.STRUCTURAL)
                .toList();
        int[] outcomes = new int[2];
        for (int seed = 0; seed < 300 * Verdicts.SCALE; seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed).withRecursion();
            Term left = terms.network(2 + seed % 2);
            Claim.Related claim = new Claim.Related(left, relations.get(seed % relations.size()), terms.near(left));
            Budget budget = new Budget(SMALL, Monitor.NONE);
            budget.attempt(
                            500_000,
                            () -> new RelationCheck(terms.program(), claim, budget)
                                    .by(Method.GAME)
                                    .reducing(false)
                                    .decide()
                                    .status())
                    .ifPresent(expected -> {
                        outcomes[expected.ordinal()]++;
                        Decision decision = new RelationCheck(terms.program(), claim, Verdicts.budget())
                                .by(Method.NETWORK)
                                .decide()
                                .decision();
                        assertEquals(
                                expected == Status.HOLDS,
                                decision.related(),
                                Verdicts.describe(terms.program(), left, claim.relation(), claim.right()));
                        assertTrue(decision.related()
                                || !Play.of(
                                                decision.refutation(),
                                                decision.start(),
                                                Sides.of(left, claim.right()),
                                                true)
                                        .moves()
                                        .isEmpty());
                    });
        }
        assertTrue(outcomes[0] > 50 && outcomes[1] > 50, Arrays.toString(outcomes));
    }

    @ParameterizedTest
    @EnumSource(names = {"PI", "TIMED_PI"})
    void settlingPrivateHandshakesChangesNoVerdict(Calculus calculus) {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < 400 * Verdicts.SCALE; seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed);
            Term left = terms.privateNetwork(seed % 4);
            Claim.Related claim =
                    new Claim.Related(left, seed % 3 == 0 ? Relation.BRANCHING : Relation.WEAK, terms.near(left));
            Status expected = new RelationCheck(terms.program(), claim, Verdicts.budget())
                    .reducing(false)
                    .decide()
                    .status();
            outcomes[expected.ordinal()]++;
            assertEquals(
                    expected,
                    new RelationCheck(terms.program(), claim, Verdicts.budget())
                            .by(Method.NETWORK)
                            .decide()
                            .status(),
                    Verdicts.describe(terms.program(), left, claim.relation(), claim.right()));
        }
        assertTrue(outcomes[0] > 50 && outcomes[1] > 25, Arrays.toString(outcomes));
    }

    private static Term slowed(Term term) {
        boolean timed = term instanceof Term.Delay || term instanceof Term.Timeout;
        return term.mapExpressions(ticks -> timed ? Expr.of(7 * Valuation.EMPTY.of(ticks)) : ticks)
                .mapChildren(ReductionsTest::slowed);
    }

    @ParameterizedTest
    @EnumSource(names = {"RTCCS", "TIMED_PI"})
    void leapingOverWaitsChangesNoVerdict(Calculus calculus) {
        List<Relation> relations = List.of(
                Relation.STRONG,
                Relation.WEAK,
                Relation.STRICT,
                Relation.BRANCHING,
                Relation.FASTER,
                Relation.WEAKLY_FASTER,
                Relation.WEAK_TRACES,
                Relation.SIMULATED);
        for (int seed = 0; seed < 400 * Verdicts.SCALE; seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed);
            Term left = slowed(new Term.Delay(Expr.of(seed % 3), terms.term(1 + seed % 3)));
            Claim.Related claim = new Claim.Related(left, relations.get(seed % relations.size()), terms.near(left));
            Function<Boolean, Status> related = leaps -> new RelationCheck(terms.program(), claim, Verdicts.budget())
                    .by(Method.GAME)
                    .reducing(leaps)
                    .decide()
                    .status();
            assertEquals(
                    related.apply(false),
                    related.apply(true),
                    Verdicts.describe(terms.program(), left, claim.relation(), claim.right()));
            Claim.Satisfies property = new Claim.Satisfies(left, terms.formula(2 + seed % 6, List.of()));
            Function<Options, Status> satisfied =
                    options -> Checker.check(terms.program(), property, options, Monitor.NONE)
                            .status();
            assertEquals(
                    satisfied.apply(Options.DEFAULT.withoutReductions()),
                    satisfied.apply(Options.DEFAULT),
                    TermPrinter.print(left) + " |= " + FormulaPrinter.print(property.formula()));
        }
    }
}
