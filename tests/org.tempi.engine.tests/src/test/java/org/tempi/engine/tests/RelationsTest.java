package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.core.budget.Limits;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.process.relation.Approach;
import org.tempi.process.relation.RelationCheck;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

class RelationsTest {
    private static final int PAIRS = Verdicts.scaled(48);

    private static RandomTerms terms(Calculus calculus, int seed) {
        RandomTerms terms = new RandomTerms(calculus, seed);
        return calculus.passesNames() || seed % 2 == 0 ? terms : terms.withRecursion();
    }

    static Stream<Arguments> relations() {
        return Arrays.stream(Calculus.values())
                .flatMap(calculus -> Arrays.stream(Relation.values())
                        .filter(relation -> relation.belongsTo(calculus) && relation != Relation.STRUCTURAL)
                        .map(relation -> Arguments.of(calculus, relation)));
    }

    @ParameterizedTest
    @MethodSource("relations")
    void agreesWithItsDefinitionHoweverItIsDecided(Calculus calculus, Relation relation) {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < PAIRS; seed++) {
            RandomTerms terms = terms(calculus, 1000 * seed + relation.ordinal() + seed % 2);
            Term original = (relation == Relation.OPEN ? terms.withoutMismatch() : terms).term(2 + seed % 4);
            Term changed = terms.near(original);
            Term left = seed % 3 == 0 ? original : changed;
            Term right = seed % 3 == 0 ? changed : original;
            Program program = terms.program();
            String check = Verdicts.describe(program, left, relation, right);
            try {
                boolean expected = new NaiveRelations(program).holds(left, relation, right);
                outcomes[expected ? 1 : 0]++;
                assertEquals(expected, Verdicts.holds(program, left, relation, right), check);
                assertEquals(
                        expected,
                        new RelationCheck(program, new Claim.Related(left, relation, right), Verdicts.budget())
                                .by(Approach.GAME)
                                .decide()
                                .decision()
                                .related(),
                        check);
                assertExplained(
                        Verdicts.verdict(
                                program, left, relation, right, Options.DEFAULT.withDetail(Options.Detail.WITNESS)),
                        expected,
                        relation,
                        check);
            } catch (NaiveRules.TooLarge skipped) {
                continue;
            }
        }
        Verdicts.assertVaried(
                outcomes[0] > PAIRS / 40 && outcomes[1] > PAIRS / 40,
                "the pairs must try both answers: " + Arrays.toString(outcomes));
    }

    private static void assertExplained(Verdict verdict, boolean related, Relation relation, String check) {
        assertEquals(related ? Status.HOLDS : Status.FAILS, verdict.status(), check);
        assertFalse((related ? verdict.witness() : verdict.play()).isEmpty(), check);
        assertFalse((verdict.message() + verdict.play() + verdict.witness()).contains("null"), check);
        boolean modal = relation.variant().isEmpty() && !relation.isPreorder()
                || Set.of("traces", "simulation", "strict", "branching", "barbed")
                        .contains(relation.variant());
        if (modal) {
            assertEquals(!related, verdict.formula().isPresent(), check);
        }
    }

    @ParameterizedTest
    @EnumSource(Calculus.class)
    void knownInclusionsHold(Calculus calculus) {
        List<List<Relation>> chains = List.of(
                List.of(
                        Relation.STRUCTURAL,
                        Relation.OPEN,
                        Relation.LATE,
                        Relation.STRONG,
                        Relation.STRICT,
                        Relation.OBSERVATION,
                        Relation.WEAK,
                        Relation.WEAK_SIMULATION,
                        Relation.WEAK_TRACES),
                List.of(
                        Relation.OPEN,
                        Relation.STRONG_FULL,
                        Relation.STRONG,
                        Relation.BRANCHING,
                        Relation.WEAK,
                        Relation.WEAKLY_FASTER),
                List.of(Relation.STRONG, Relation.STRONG_BARBED, Relation.WEAK_BARBED),
                List.of(Relation.STRONG, Relation.DIVERGENCE, Relation.BRANCHING),
                List.of(
                        Relation.DIVERGENCE,
                        Relation.FAILURES,
                        Relation.FAILURES_REFINEMENT,
                        Relation.WEAK_TRACE_INCLUSION),
                List.of(Relation.STRONG, Relation.FASTER));
        for (int seed = 0; seed < 2 * PAIRS; seed++) {
            RandomTerms terms = terms(calculus, seed).withoutMismatch();
            Term left = terms.term(2 + seed % 4);
            Term right = terms.near(left);
            for (List<Relation> chain : chains) {
                boolean finerHolds = false;
                for (Relation relation :
                        chain.stream().filter(each -> each.belongsTo(calculus)).toList()) {
                    boolean holds = Verdicts.verdict(terms.program(), left, relation, right, Verdicts.BRIEF)
                                    .status()
                            == Status.HOLDS;
                    assertTrue(holds || !finerHolds, Verdicts.describe(terms.program(), left, relation, right));
                    finerHolds = holds;
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"RTCCS, FASTER", "RTCCS, WEAKLY_FASTER", "TIMED_PI, FASTER", "TIMED_PI, WEAKLY_FASTER"})
    void delayOrdersAreTransitive(Calculus calculus, Relation order) {
        int chains = 0;
        for (int seed = 0; seed < 6 * PAIRS; seed++) {
            RandomTerms terms = terms(calculus, seed);
            Term first = terms.term(1 + seed % 4);
            Term second = terms.near(first);
            Term third = terms.near(second);
            if (Verdicts.holds(terms.program(), first, order, second)
                    && Verdicts.holds(terms.program(), second, order, third)) {
                chains++;
                assertTrue(
                        Verdicts.holds(terms.program(), first, order, third),
                        Verdicts.describe(terms.program(), first, order, third) + "through "
                                + TermPrinter.print(second));
            }
        }
        Verdicts.assertVaried(chains > PAIRS / 2);
    }

    @ParameterizedTest
    @EnumSource(Calculus.class)
    void reorderingAndRenamingChangeNoVerdict(Calculus calculus) {
        for (int seed = 0; seed < 2 * PAIRS; seed++) {
            RandomTerms terms = terms(calculus, seed);
            Term left = terms.term(3 + seed % 5);
            Term right = terms.near(left);
            Term disguised = terms.renamed(terms.shuffled(left));
            assertTrue(
                    Verdicts.holds(terms.program(), left, Relation.STRUCTURAL, disguised),
                    Verdicts.describe(terms.program(), left, Relation.STRUCTURAL, disguised));
            for (Relation relation : List.of(Relation.STRONG, Relation.WEAK)) {
                assertEquals(
                        Verdicts.holds(terms.program(), left, relation, right),
                        Verdicts.holds(terms.program(), disguised, relation, terms.shuffled(terms.renamed(right))),
                        Verdicts.describe(terms.program(), disguised, relation, right));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PI", "TIMED_PI"})
    void replicationAndRecursionAgreeWithTheRulesForSomeSteps(Calculus calculus) {
        Options small = Options.DEFAULT.withLimits(Limits.of(150, 600));
        int decided = 0;
        for (int seed = 0; seed < PAIRS; seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed).withRecursion();
            Term left = terms.term(2 + seed % 3);
            Term right = terms.near(left);
            Verdict verdict = Verdicts.verdict(terms.program(), left, Relation.STRONG, right, small);
            int depth = verdict.status() == Status.HOLDS ? 3 : verdict.play().size();
            if (verdict.status() != Status.UNKNOWN
                    && depth <= 3
                    && !verdict.message().contains("ticks")) {
                Optional<Boolean> agree = new NaiveRelations(terms.program()).agreeIfAffordable(depth, left, right);
                decided += agree.isPresent() ? 1 : 0;
                agree.ifPresent(expected -> assertEquals(
                        expected,
                        verdict.status() == Status.HOLDS,
                        Verdicts.describe(terms.program(), left, Relation.STRONG, right)));
            }
        }
        Verdicts.assertVaried(decided > PAIRS / 2);
    }
}
