package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.timer.NotCovered;
import org.tempi.process.check.Checker;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Expr;
import org.tempi.process.term.FormulaPrinter;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

/** Zones give the verdicts of the tick semantics, and every refutation that they find can be replayed and told. */
class ZonesAgainstTicksTest {
    private static final Options OPTIONS = Options.DEFAULT.withLimits(Limits.of(20_000, 600));
    private static final long EFFORT = 3_000_000;

    private final Map<Status, Integer> compared = new EnumMap<>(Status.class);

    private static String describe(Program program, Claim.Closed claim) {
        Term first = claim.terms().get(0);
        return claim instanceof Claim.Related related
                ? Verdicts.describe(program, first, related.relation(), related.right()) + "untimed: "
                        + related.untimed()
                : Verdicts.describe(program, first, Relation.STRONG, first)
                        + FormulaPrinter.print(((Claim.Satisfies) claim).formula());
    }

    private static Optional<Verdict> onZones(Program program, Claim.Closed claim) {
        Budget budget = new Budget(OPTIONS.limits(), Monitor.NONE);
        try {
            return budget.attempt(
                    EFFORT,
                    () -> Checker.decideOnZones(program, claim, OPTIONS, budget).orElseThrow());
        } catch (NotCovered uncovered) {
            assertFalse(uncovered.getMessage().contains("replayed"), () -> describe(program, claim));
            return Optional.empty();
        } catch (RuntimeException fault) {
            throw new AssertionError(describe(program, claim), fault);
        }
    }

    private void compare(Program program, Claim.Closed claim, Supplier<Optional<Boolean>> expected) {
        onZones(program, claim)
                .ifPresent(verdict -> expected.get().ifPresent(holds -> {
                    assertEquals(holds ? Status.HOLDS : Status.FAILS, verdict.status(), () -> describe(program, claim));
                    assertTrue(holds || verdict.message().contains(": "), () -> describe(program, claim));
                    compared.merge(verdict.status(), 1, Integer::sum);
                }));
    }

    private void compareWithTicks(Program program, Claim.Closed claim) {
        Budget budget = new Budget(OPTIONS.limits(), Monitor.NONE);
        Options ticks = OPTIONS.withoutReductions().withDetail(Options.Detail.STATUS);
        compare(
                program,
                claim,
                () -> budget.attempt(
                                EFFORT,
                                () -> Checker.decide(program, claim, ticks, budget)
                                        .status())
                        .map(status -> status == Status.HOLDS));
    }

    private void assertBothVerdictsAtLeast(int times) {
        Verdicts.assertVaried(
                compared.size() == 2 && compared.values().stream().allMatch(count -> count >= times),
                compared.toString());
    }

    @ParameterizedTest
    @EnumSource(names = {"RTCCS", "TIMED_PI"})
    void formulasOnNetworks(Calculus calculus) {
        for (int seed = 0; seed < Verdicts.scaled(300); seed++) {
            RandomNetworks models = new RandomNetworks(calculus, seed);
            Term network = models.network();
            compareWithTicks(
                    models.program(),
                    new Claim.Satisfies(network, seed % 4 == 0 ? models.invariant() : models.formula(seed % 4)));
        }
        assertBothVerdictsAtLeast(80);
    }

    @Test
    void formulasOnSymmetricNetworks() {
        for (int seed = 0; seed < Verdicts.scaled(300); seed++) {
            RandomNetworks models = new RandomNetworks(Calculus.RTCCS, seed);
            Term family = models.family();
            compareWithTicks(
                    models.program(),
                    new Claim.Satisfies(family, seed % 4 == 0 ? models.invariant() : models.formula(seed % 4)));
        }
        assertBothVerdictsAtLeast(80);
    }

    @ParameterizedTest
    @EnumSource(names = {"RTCCS", "TIMED_PI"})
    void relationsOnNearMisses(Calculus calculus) {
        List<Relation> untimed = Arrays.stream(Relation.values())
                .filter(relation -> relation.canBeUntimed() && !relation.isBarbed() && !relation.substitutes())
                .toList();
        for (int seed = 0; seed < Verdicts.scaled(200); seed++) {
            RandomNetworks models = new RandomNetworks(calculus, seed);
            Term left = models.network();
            Term right = models.near(left);
            Relation relation = seed % 3 == 0
                    ? Relation.STRONG
                    : seed % 3 == 1 ? Relation.WEAK : untimed.get(seed % untimed.size());
            compareWithTicks(models.program(), new Claim.Related(left, relation, right, seed % 3 == 2));
        }
        assertBothVerdictsAtLeast(30);
    }

    @Test
    void formulasAgreeWithTheirDefinition() {
        for (int seed = 0; seed < Verdicts.scaled(300); seed++) {
            RandomTerms terms = new RandomTerms(Calculus.RTCCS, seed).withRecursion();
            Term term = terms.term(1 + seed % 5);
            Formula formula = seed % 2 == 0
                    ? terms.formula(3 + seed % 7, List.of())
                    : new RandomNetworks(Calculus.RTCCS, seed).formula(2);
            compare(
                    terms.program(),
                    new Claim.Satisfies(term, formula),
                    () -> naive(() -> new NaiveLogic(terms.program(), term)
                            .satisfying(formula, Map.of())
                            .contains(term)));
        }
        assertBothVerdictsAtLeast(70);
    }

    @ParameterizedTest
    @EnumSource(names = {"RTCCS", "TIMED_PI"})
    void bisimilarityAgreesWithItsDefinition(Calculus calculus) {
        for (int seed = 0; seed < Verdicts.scaled(200); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed);
            Term left = new Term.Parallel(List.of(terms.term(2 + seed % 3), new Term.Delay(Expr.of(2), terms.term(2))));
            Term right = terms.near(left);
            Relation relation = seed % 2 == 0 ? Relation.STRONG : Relation.WEAK;
            compare(
                    terms.program(),
                    new Claim.Related(left, relation, right),
                    () -> naive(() -> new NaiveRelations(terms.program()).holds(left, relation, right)));
        }
        assertBothVerdictsAtLeast(30);
    }

    private static Optional<Boolean> naive(Supplier<Boolean> answer) {
        try {
            return Optional.of(answer.get());
        } catch (NaiveRules.TooLarge skipped) {
            return Optional.empty();
        }
    }
}
