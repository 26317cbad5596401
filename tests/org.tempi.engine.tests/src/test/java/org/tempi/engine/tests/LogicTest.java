package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lts.logic.Formula;
import org.tempi.process.check.Checker;
import org.tempi.process.explain.Distinguisher;
import org.tempi.process.relation.Approach;
import org.tempi.process.relation.Decision;
import org.tempi.process.relation.RelationCheck;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Claim;
import org.tempi.process.term.FormulaPrinter;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

class LogicTest {
    @ParameterizedTest
    @EnumSource(names = {"CCS", "RTCCS"})
    void agreesWithIteration(Calculus calculus) {
        int compared = 0;
        for (int seed = 0; seed < Verdicts.scaled(360); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed).withRecursion();
            Term term = terms.term(seed % 4);
            Formula formula = terms.formula(3 + seed % 7, List.of());
            try {
                boolean expected = new NaiveLogic(terms.program(), term).holds(formula);
                for (Options.Detail detail : Options.Detail.values()) {
                    Verdict verdict = Checker.check(
                            terms.program(),
                            new Claim.Satisfies(term, formula),
                            Options.DEFAULT.withDetail(detail),
                            Monitor.NONE);
                    assertEquals(
                            expected ? Status.HOLDS : Status.FAILS,
                            verdict.status(),
                            Verdicts.describe(terms.program(), term, Relation.STRONG, term)
                                    + FormulaPrinter.print(formula));
                }
                compared++;
            } catch (NaiveRules.TooLarge skipped) {
                continue;
            }
        }
        Verdicts.assertVaried(compared > 300);
    }

    @ParameterizedTest
    @EnumSource(names = {"CCS", "RTCCS"})
    void distinguishingFormulasSeparateAndHaveLeastDepth(Calculus calculus) {
        int compared = 0;
        for (int seed = 0; seed < Verdicts.scaled(200); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed);
            Program program = terms.program();
            Term left = terms.term(3 + seed % 4);
            Term right = terms.near(left);
            for (Relation relation :
                    List.of(Relation.STRONG, Relation.WEAK, Relation.OBSERVATION, Relation.WEAK_TRACES)) {
                RelationCheck check =
                        new RelationCheck(program, new Claim.Related(left, relation, right), Verdicts.budget());
                Decision decision = (seed % 2 == 0 ? check : check.by(Approach.GAME))
                        .decide()
                        .decision();
                if (!decision.related()) {
                    Formula formula = Distinguisher.of(decision.refutation(), decision.start())
                            .orElseThrow();
                    String context = Verdicts.describe(program, left, relation, right) + FormulaPrinter.print(formula);
                    try {
                        assertTrue(new NaiveLogic(program, left).holds(formula), context);
                        assertFalse(new NaiveLogic(program, right).holds(formula), context);
                    } catch (NaiveRules.TooLarge skipped) {
                        continue;
                    }
                    assertTrue(
                            relation != Relation.STRONG
                                    || new NaiveRelations(program).agreeUpTo(depth(formula) - 1, left, right),
                            context);
                    compared++;
                }
            }
        }
        Verdicts.assertVaried(compared > 150);
    }

    private static int depth(Formula formula) {
        if (formula instanceof Formula.Modal modal) {
            return depth(modal.body()) + (modal.actions().get(0) instanceof Formula.Ticks ticks ? ticks.count() : 1);
        }
        return formula instanceof Formula.Junction junction
                ? junction.operands().stream().mapToInt(LogicTest::depth).max().orElse(0)
                : 0;
    }
}
