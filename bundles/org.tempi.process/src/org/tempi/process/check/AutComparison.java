package org.tempi.process.check;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Limited;
import org.tempi.core.result.Sides;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lts.aut.AutFile;
import org.tempi.lts.explicit.ExplicitSystem;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.game.Game;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Numbering;
import org.tempi.process.explain.Play;
import org.tempi.process.relation.Contest;
import org.tempi.process.relation.Decision;
import org.tempi.process.term.Relation;

/** Compares the transition systems of two files, and explains a difference. */
public final class AutComparison {
    /** Refinement decides these without a game. */
    private static final Set<Relation> REFINED =
            Set.of(Relation.STRONG, Relation.BRANCHING, Relation.WEAK, Relation.DIVERGENCE);

    /** For a play on the files as they are, before their quotient is worth making. */
    private static final long FIRST_EFFORT = 2_000_000;

    private AutComparison() {}

    /** @param labels those that both files were read with */
    public static Verdict compare(
            AutFile left, AutFile right, Numbering<String> labels, Relation relation, Sides sides, Budget budget) {
        Lts.Builder union = new Lts.Builder(
                left.lts().states() + right.lts().states(),
                left.lts().transitions() + right.lts().transitions());
        union.append(left.lts());
        int second = union.append(right.lts());
        Alphabet alphabet = new Alphabet();
        IntStream.range(Label.TICK + 1, labels.size())
                .forEach(label -> alphabet.number(Label.of(Label.Kind.INPUT, alphabet.name(labels.get(label)))));
        IntUnaryOperator leftNames = left.names();
        IntUnaryOperator rightNames = right.names();
        ExplicitSystem system = new ExplicitSystem(
                union.build(),
                alphabet,
                List.of(left.initial(), second + right.initial()),
                state -> "state "
                        + (state < second ? leftNames.applyAsInt(state) : rightNames.applyAsInt(state - second)));
        // A game pairs states, so each one saved counts many times over.
        ExplicitSystem played = REFINED.contains(relation) ? system : system.quotient(Contest.basis(relation), budget);
        Decision decision = decide(relation, played, budget);
        Verdict verdict = Verdict.of(
                decision.related() ? Status.HOLDS : Status.FAILS,
                RelationReport.statement(relation, sides, decision.related()));
        if (decision.related()) {
            return verdict;
        }
        Optional<Play> play = Limited.optional(() -> played == system && relation.ignoresSilentSteps()
                ? play(decision, sides, FIRST_EFFORT)
                        .or(() -> play(
                                decide(relation, system.quotient(Contest.basis(relation), budget), budget),
                                sides,
                                RelationReport.FORMULA_EFFORT))
                : play(decision, sides, RelationReport.FORMULA_EFFORT));
        return play.map(found -> verdict.withMessage(verdict.message() + ": " + found.summary())
                        .withPlay(found.moves()))
                .orElse(verdict);
    }

    private static Decision decide(Relation relation, ExplicitSystem system, Budget budget) {
        return Contest.of(relation, system, budget).scheduler(List.of()).answer();
    }

    private static Optional<Play> play(Decision decision, Sides sides, long effort) {
        Game game = decision.game();
        return game.cache()
                .budget()
                .attempt(effort, () -> Play.of(decision.refutation(), decision.start(), sides, !game.isWeak()));
    }
}
