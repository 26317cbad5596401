package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.process.check.Checker;
import org.tempi.process.explain.Play;
import org.tempi.process.explain.Subjects;
import org.tempi.process.relation.Approach;
import org.tempi.process.relation.Decision;
import org.tempi.process.relation.RelationCheck;
import org.tempi.process.term.Action;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Expr;
import org.tempi.process.term.FormulaPrinter;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;
import org.tempi.process.term.Valuation;

class ReductionsTest {
    private static final Limits SMALL = Limits.of(3_000, 600);

    @ParameterizedTest
    @EnumSource(names = {"CCS", "RTCCS"})
    void noVerdictDependsOnTheReductions(Calculus calculus) {
        List<Relation> relations = Arrays.stream(Relation.values())
                .filter(relation -> relation.belongsTo(calculus) && relation != Relation.STRUCTURAL)
                .toList();
        int[] outcomes = new int[2];
        for (int seed = 0; seed < Verdicts.scaled(300); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed).withRecursion();
            Term left = terms.network(2 + seed % 3);
            Claim.Related claim = new Claim.Related(left, relations.get(seed % relations.size()), terms.near(left));
            Budget budget = new Budget(SMALL, Monitor.NONE);
            budget.attempt(
                            500_000,
                            () -> new RelationCheck(terms.program(), claim, budget)
                                    .by(Approach.GAME)
                                    .reducing(false)
                                    .decide()
                                    .status())
                    .ifPresent(expected -> {
                        outcomes[expected.ordinal()]++;
                        Decision decision = new RelationCheck(terms.program(), claim, Verdicts.budget())
                                .by(Approach.REDUCED)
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
                                                Subjects.sides(left, claim.right()),
                                                true)
                                        .moves()
                                        .isEmpty());
                    });
        }
        Verdicts.assertVaried(outcomes[0] > 50 && outcomes[1] > 50, Arrays.toString(outcomes));
    }

    @ParameterizedTest
    @EnumSource(names = {"PI", "TIMED_PI"})
    void settlingPrivateHandshakesChangesNoVerdict(Calculus calculus) {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < Verdicts.scaled(400); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed);
            Term left = terms.privateNetwork(seed % 4);
            Claim.Related claim =
                    new Claim.Related(left, seed % 3 == 0 ? Relation.BRANCHING : Relation.WEAK, terms.near(left));
            outcomes[assertSameWhenReduced(terms.program(), claim) == Status.FAILS ? 1 : 0]++;
        }
        Verdicts.assertVaried(outcomes[0] > 50 && outcomes[1] > 25, Arrays.toString(outcomes));
    }

    @ParameterizedTest
    @EnumSource(names = {"PI", "TIMED_PI"})
    void sendingOnlyNewNamesChangesNoVerdict(Calculus calculus) {
        List<Relation> relations = Arrays.stream(Relation.values())
                .filter(relation ->
                        relation.belongsTo(calculus) && relation != Relation.STRUCTURAL && relation != Relation.OPEN)
                .toList();
        int[] outcomes = new int[2];
        for (int seed = 0; seed < Verdicts.scaled(600); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed);
            Term left = terms.receiver(1 + seed % 4);
            Claim.Related claim =
                    new Claim.Related(left, relations.get(seed % relations.size()), left.mapChildren(terms::near));
            outcomes[assertSameWhenReduced(terms.program(), claim) == Status.FAILS ? 1 : 0]++;
        }
        Verdicts.assertVaried(outcomes[0] > 100 && outcomes[1] > 100, Arrays.toString(outcomes));
    }

    private static Status assertSameWhenReduced(Program program, Claim.Related claim) {
        Status expected = new RelationCheck(program, claim, Verdicts.budget())
                .reducing(false)
                .decide()
                .status();
        assertEquals(
                expected,
                new RelationCheck(program, claim, Verdicts.budget())
                        .by(Approach.REDUCED)
                        .decide()
                        .status(),
                Verdicts.describe(program, claim.left(), claim.relation(), claim.right()));
        return expected;
    }

    /** Pairs that new names for x cannot tell apart. */
    static Stream<Arguments> usesOfAReceivedName() {
        Term done = new Term.Prefix(new Action.Output(Channel.of("done"), List.of()), Term.NIL);
        Expr received = new Expr.Name("x");
        Expr known = new Expr.Name("b");
        Term.Prefix send = new Term.Prefix(new Action.Output(Channel.of("x"), List.of()), Term.NIL);
        Term.Prefix take = new Term.Prefix(new Action.Input(Channel.of("b"), List.of()), Term.NIL);
        return Stream.of(
                Arguments.of(new Term.Match(true, received, known, done), Term.NIL),
                Arguments.of(new Term.Match(false, known, received, done), done),
                Arguments.of(new Term.Delay(received, done), new Term.Delay(received, Term.NIL)),
                Arguments.of(
                        new Term.Parallel(List.of(send, take)),
                        new Term.Sum(List.of(send.withChildren(List.of(take)), take.withChildren(List.of(send))))));
    }

    @ParameterizedTest
    @MethodSource("usesOfAReceivedName")
    void newNamesAreNotEnoughWhereOneIsUsed(Term left, Term right) {
        Action input = new Action.Input(Channel.of("a"), List.of("x"));
        for (Relation relation : List.of(Relation.STRONG, Relation.WEAK)) {
            Claim.Related claim =
                    new Claim.Related(new Term.Prefix(input, left), relation, new Term.Prefix(input, right));
            assertEquals(
                    Status.FAILS,
                    new RelationCheck(Program.of(Calculus.TIMED_PI, List.of()), claim, Verdicts.budget())
                            .by(Approach.REDUCED)
                            .decide()
                            .status());
        }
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
        for (int seed = 0; seed < Verdicts.scaled(400); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed);
            Term left = slowed(new Term.Delay(Expr.of(seed % 3), terms.term(1 + seed % 3)));
            Claim.Related claim = new Claim.Related(left, relations.get(seed % relations.size()), terms.near(left));
            Function<Boolean, Status> related = leaps -> new RelationCheck(terms.program(), claim, Verdicts.budget())
                    .by(Approach.GAME)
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
