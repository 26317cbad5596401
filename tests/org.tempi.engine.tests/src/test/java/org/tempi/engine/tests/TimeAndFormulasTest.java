package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.logic.ModelChecker;
import org.tempi.lts.logic.WeakForms;
import org.tempi.lts.network.Reduction;
import org.tempi.lts.system.Moves;
import org.tempi.process.ccs.NetworkCompiler;
import org.tempi.process.check.Checker;
import org.tempi.process.relation.Approach;
import org.tempi.process.relation.RelationCheck;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Expr;
import org.tempi.process.term.FormulaPrinter;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

/** Intervals, the formulas about time and {@code using untimed}, against their definitions. */
class TimeAndFormulasTest {
    private static boolean naively(Program program, Term term, Formula formula) {
        return new NaiveLogic(program, term).holds(formula);
    }

    private static void assertDecided(boolean expected, Program program, Term term, Formula formula) {
        Verdict verdict = Checker.check(program, new Claim.Satisfies(term, formula), Options.DEFAULT, Monitor.NONE);
        String context = Verdicts.describe(program, term, Relation.STRONG, term) + FormulaPrinter.print(formula);
        assertEquals(expected ? Status.HOLDS : Status.FAILS, verdict.status(), context);
        assertFalse(verdict.message().matches(".*[\\]>] ?\\.\\.\\.\\)?($| each).*"), verdict.message());
    }

    @ParameterizedTest
    @EnumSource(names = {"CCS", "RTCCS"})
    void formulasAgreeWithTheirDefinitions(Calculus calculus) {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < Verdicts.scaled(calculus.isTimed() ? 300 : 100); seed++) {
            RandomTime time = new RandomTime(new RandomTerms(calculus, seed).withRecursion());
            Program program = time.program();
            Term term = time.varied(time.terms().term(seed % 4));
            Formula formula = time.formula(1 + seed % 4, List.of());
            try {
                boolean expected = naively(program, term, formula);
                outcomes[expected ? 1 : 0]++;
                assertDecided(expected, program, term, formula);
                assertDecided(!expected, program, term, formula.negate());
            } catch (NaiveRules.TooLarge skipped) {
                continue;
            }
        }
        Verdicts.assertVaried(outcomes[0] > 8 && outcomes[1] > 8, Arrays.toString(outcomes));
    }

    @Test
    void theLeastDeadlineThatIsMetIsExact() {
        int tight = 0;
        for (int seed = 0; seed < Verdicts.scaled(150); seed++) {
            RandomTime time = new RandomTime(new RandomTerms(Calculus.RTCCS, seed));
            Program program = time.program();
            Term term =
                    time.varied(new Term.Delay(Expr.of(seed % 3), time.terms().term(2 + seed % 3)));
            Formula goal = time.formula(seed % 2, List.of());
            try {
                NaiveLogic naive = new NaiveLogic(program, term);
                int ticks = 0;
                while (ticks < 12 && !naive.holds(new Formula.Within(ticks, goal))) {
                    ticks++;
                }
                if (ticks > 0 && ticks < 12) {
                    assertDecided(true, program, term, new Formula.Within(ticks, goal));
                    assertDecided(false, program, term, new Formula.Within(ticks - 1, goal));
                    tight++;
                }
            } catch (NaiveRules.TooLarge skipped) {
                continue;
            }
        }
        Verdicts.assertVaried(tight > 5, tight + " tight deadlines");
    }

    @Test
    void aWeakFormThatIsTrueOfAReducedNetworkIsSufficient() {
        int compared = 0;
        for (int seed = 0; seed < Verdicts.scaled(100); seed++) {
            RandomTime time = new RandomTime(new RandomTerms(Calculus.RTCCS, seed).withRecursion());
            Program program = time.program();
            Term term = time.terms().network(2);
            Formula formula = time.formula(1 + seed % 3, List.of());
            Budget budget = Verdicts.budget();
            Boolean reduced = WeakForms.EQUIVALENT
                    .sufficient(formula)
                    .flatMap(weak -> new NetworkCompiler(program, List.of(term), budget)
                            .compile(Reduction.BRANCHING, 500_000)
                            .flatMap(networks -> networks.aggregated().exploreWithin(Budget.ANY_EFFORT))
                            .map(space -> new ModelChecker(
                                            new Moves.Cache(space, budget).leaping(false),
                                            space.starts().get(0),
                                            weak,
                                            Map.of())
                                    .holds()))
                    .orElse(null);
            if (reduced != null && (reduced || WeakForms.EQUIVALENT.leaves(formula))) {
                assertDecided(reduced, program, term, formula);
                compared++;
            }
        }
        Verdicts.assertVaried(compared > 15, compared + " compared");
    }

    @ParameterizedTest
    @EnumSource(names = {"RTCCS", "TIMED_PI"})
    void relationsSeeAnIntervalAsItsSumWithAndWithoutTime(Calculus calculus) {
        List<Relation> relations = Arrays.stream(Relation.values())
                .filter(relation -> relation.belongsTo(calculus) && relation != Relation.STRUCTURAL)
                .toList();
        int[] outcomes = new int[2];
        for (int seed = 0; seed < Verdicts.scaled(60); seed++) {
            RandomTime time = new RandomTime(new RandomTerms(calculus, seed));
            Program program = time.program();
            Relation relation = time.terms().pick(relations);
            Term left =
                    time.varied(new Term.Delay(Expr.of(seed % 2), time.terms().term(1 + seed % 3)));
            Claim.Related claim =
                    new Claim.Related(left, relation, time.terms().near(left), relation.canBeUntimed() && seed % 4 > 0);
            String context = Verdicts.describe(program, left, relation, claim.right()) + claim.untimed();
            try {
                boolean expected = new NaiveRelations(new NaiveRules(program, claim.untimed()))
                        .holds(left, relation, claim.right());
                outcomes[expected ? 1 : 0]++;
                Options explaining = Options.DEFAULT.withDetail(Options.Detail.WITNESS);
                Verdict verdict = Checker.check(program, claim, explaining, Monitor.NONE);
                assertEquals(expected ? Status.HOLDS : Status.FAILS, verdict.status(), context);
                assertTrue(!claim.untimed() || verdict.formula().isEmpty(), context);
                for (Approach approach : List.of(Approach.GAME, Approach.REDUCED)) {
                    RelationCheck check = new RelationCheck(program, claim, Verdicts.budget()).by(approach);
                    assertEquals(expected, check.decide().decision().related(), context);
                }
            } catch (NaiveRules.TooLarge skipped) {
                continue;
            }
        }
        Verdicts.assertVaried(outcomes[0] > 8 && outcomes[1] > 8, Arrays.toString(outcomes));
    }
}
