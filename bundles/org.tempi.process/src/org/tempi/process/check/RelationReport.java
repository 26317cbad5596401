package org.tempi.process.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Limited;
import org.tempi.core.result.Options;
import org.tempi.core.result.Sides;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.core.text.Phrases;
import org.tempi.lts.explicit.ExplicitSystem;
import org.tempi.lts.game.Ranking;
import org.tempi.lts.game.Strategy;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.UntimedSystem;
import org.tempi.process.explain.Distinguisher;
import org.tempi.process.explain.Play;
import org.tempi.process.explain.Subjects;
import org.tempi.process.explain.Witness;
import org.tempi.process.relation.Approach;
import org.tempi.process.relation.Decision;
import org.tempi.process.relation.RelationCheck;
import org.tempi.process.structure.StructuralCongruence;
import org.tempi.process.term.Claim;
import org.tempi.process.term.FormulaPrinter;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

/** Decides a relation and words the verdict. Explaining gets a budget of its own and can only add to a verdict. */
final class RelationReport {
    static final String TOO_LARGE_TO_LIST = "the relation is too large to list";
    static final long FORMULA_EFFORT = 40_000_000;
    private static final long SECOND_OPINION_EFFORT = 5_000_000;

    private final Program program;
    private final Claim.Related claim;
    private final Relation relation;
    private final Options options;
    private final Budget budget;
    private final Sides sides;

    RelationReport(Program program, Claim.Related claim, Options options, Budget budget) {
        this.program = program;
        this.claim = claim;
        this.options = options;
        this.budget = budget;
        relation = claim.relation();
        sides = Subjects.sides(claim.left(), claim.right());
    }

    Verdict verdict() {
        if (relation == Relation.STRUCTURAL) {
            return structural();
        }
        if (relation == Relation.OPEN
                && program.subtermsFrom(claim.terms())
                        .anyMatch(term -> term instanceof Term.Match match && !match.equal())) {
            return Verdict.of(
                    Status.UNKNOWN, "open bisimilarity is not defined for terms with a mismatch; late and full are");
        }
        return TicksOrZones.verdict(this::byTicks, ZoneCheck.of(program, claim, options, budget), budget);
    }

    private Finding byTicks() {
        RelationCheck.Outcome outcome = new RelationCheck(program, claim, budget)
                .reducing(options.reduces())
                .decide();
        return () -> verdict(outcome);
    }

    private Verdict verdict(RelationCheck.Outcome outcome) {
        Verdict verdict = Verdict.of(
                        outcome.status(), statement(outcome.decision().related()))
                .withStates(budget.states());
        if (outcome.status() == Status.TESTED) {
            return verdict.withMessage("a duration comes from outside; with the numerals "
                    + outcome.durations().orElseThrow() + ", " + verdict.message()
                    + ", and other numerals were not tried");
        }
        if (options.detail() == Options.Detail.STATUS) {
            return verdict;
        }
        budget.renew();
        if (outcome.status() == Status.FAILS) {
            return explain(verdict, outcome);
        }
        return options.detail() == Options.Detail.WITNESS ? verdict.withWitness(witness(outcome.decision())) : verdict;
    }

    private String statement(boolean related) {
        return statement(claim, related);
    }

    static String statement(Claim.Related claim, boolean related) {
        return statement(claim.relation(), Subjects.sides(claim.left(), claim.right()), related)
                + (claim.untimed() ? ", with ticks taken for silent steps" : "");
    }

    static String statement(Relation relation, Sides sides, boolean related) {
        String not = related ? "" : "not ";
        return switch (relation) {
            case FASTER, WEAKLY_FASTER ->
                sides.left() + " is " + not + "at least as fast as " + sides.right()
                        + (relation == Relation.FASTER ? "" : ", silent steps aside");
            case TRACE_INCLUSION, WEAK_TRACE_INCLUSION ->
                not + "every " + (relation.ignoresSilentSteps() ? "weak " : "") + "trace of " + sides.left()
                        + " is one of " + sides.right();
            case FAILURES_REFINEMENT ->
                sides.left() + (related ? " refines " : " does not refine ") + sides.right() + " in stable failures";
            case SIMULATED, WEAKLY_SIMULATED ->
                sides.left() + " is " + not + (relation.ignoresSilentSteps() ? "weakly " : "") + "simulated by "
                        + sides.right();
            default -> sides.both() + " are " + not + relation.adjective();
        };
    }

    private Verdict structural() {
        Optional<Boolean> congruent = StructuralCongruence.decide(program, claim.left(), claim.right(), budget);
        if (congruent.orElse(false)) {
            return Verdict.of(Status.HOLDS, statement(true));
        }
        Claim.Related bisimilar = new Claim.Related(claim.left(), Relation.STRONG, claim.right());
        Optional<Verdict> behaviour = Limited.optional(() -> budget.attempt(
                        SECOND_OPINION_EFFORT, () -> new RelationReport(program, bisimilar, options, budget).verdict()))
                .filter(verdict -> verdict.status() == Status.FAILS);
        if (behaviour.isPresent()) {
            return behaviour
                    .get()
                    .withMessage(statement(false) + ", since " + behaviour.get().message());
        }
        if (congruent.isPresent()) {
            return Verdict.of(
                    Status.FAILS,
                    statement(false)
                            + ": no reordering, renaming of bound names or moving of restrictions turns one into the other");
        }
        return Verdict.of(
                Status.UNKNOWN,
                "the terms do not match, but under their replication, recursion, data or long intervals that does not rule out structural congruence; check ~ instead");
    }

    private List<String> witness(Decision found) {
        // A decision that rests on the parts of the terms, or on a reduced space, has no pairs of the user's states to
        // show.
        boolean direct = found.ranking().rank(found.start()) == Ranking.SAFE && !isOnNetwork(found);
        Decision decision = direct
                ? found
                : Limited.optional(() -> budget.attempt(
                                SECOND_OPINION_EFFORT,
                                () -> new RelationCheck(program, claim, budget)
                                        .by(Approach.GAME)
                                        .decide()
                                        .decision()))
                        .orElse(found);
        if (decision.ranking().rank(decision.start()) != Ranking.SAFE || isOnNetwork(decision)) {
            return List.of(TOO_LARGE_TO_LIST);
        }
        List<String> pairs =
                new ArrayList<>(Limited.optional(() -> Optional.of(Witness.of(decision.defence(), decision.start())))
                        .orElse(List.of(TOO_LARGE_TO_LIST)));
        if (relation.substitutes()) {
            pairs.add("and such a relation for each substitution");
        }
        return pairs;
    }

    private static boolean isOnNetwork(Decision decision) {
        TransitionSystem system = decision.game().system();
        return (system instanceof UntimedSystem untimed ? untimed.timed() : system) instanceof ExplicitSystem;
    }

    private Verdict explain(Verdict verdict, RelationCheck.Outcome outcome) {
        Position start = outcome.decision().start();
        Optional<Strategy> strategy =
                Limited.optional(() -> Optional.of(outcome.decision().refutation()));
        Optional<Play> play = strategy.flatMap(attacker -> Limited.optional(() ->
                Optional.of(Play.of(attacker, start, sides, options.showsSilentSteps(relation.ignoresSilentSteps())))));

        String reason = play.map(Play::summary).orElse("the play that parts them was not found within the limits");
        Verdict explained = verdict.withMessage(verdict.message() + ": " + outcome.under() + reason)
                .withPlay(play.map(Play::moves).orElse(List.of()));
        // The modalities of a formula would see the ticks that an untimed play does not.
        if (!outcome.substitution().isEmpty() || claim.untimed()) {
            return explained;
        }
        try {
            Optional<Formula> formula =
                    hasOwnFormula() ? strategy.flatMap(attacker -> formula(attacker, start)) : formulaOfBisimilarity();
            return formula.isEmpty() && hasOwnFormula() && play.isPresent()
                    ? explained.withMessage(explained.message() + "; no distinguishing formula was found")
                    : explained.withFormula(formula.map(FormulaPrinter::print));
        } catch (Distinguisher.TooLarge leftOut) {
            return explained.withMessage(
                    explained.message() + "; the distinguishing formula is left out, as it is too large: over "
                            + Phrases.count(Distinguisher.MOST_CHARACTERS, "character"));
        }
    }

    /** Whether every move of the relation's game is a modality. */
    private boolean hasOwnFormula() {
        return switch (relation) {
            case STRONG_BARBED, WEAK_BARBED, LATE, OPEN, BRANCHING, FASTER, WEAKLY_FASTER -> false;
            default -> !relation.seesDivergence();
        };
    }

    private Optional<Formula> formula(Strategy strategy, Position start) {
        return Limited.optional(() -> budget.attempt(FORMULA_EFFORT, () -> Distinguisher.of(strategy, start))
                .flatMap(found -> found));
    }

    /** A formula from plain bisimilarity, weak if possible, where that fails too. A delay order gets none: it tolerates differences. */
    private Optional<Formula> formulaOfBisimilarity() {
        if (relation.isPreorder()) {
            return Optional.empty();
        }
        for (Relation plain :
                relation.ignoresSilentSteps() ? List.of(Relation.WEAK, Relation.STRONG) : List.of(Relation.STRONG)) {
            RelationCheck check =
                    new RelationCheck(program, new Claim.Related(claim.left(), plain, claim.right()), budget);
            Optional<Formula> formula = Limited.optional(() -> budget.attempt(
                            SECOND_OPINION_EFFORT, () -> check.decide().decision())
                    .filter(decision -> !decision.related())
                    .flatMap(decision -> formula(decision.refutation(), decision.start())));
            if (formula.isPresent()) {
                return formula;
            }
        }
        return Optional.empty();
    }
}
