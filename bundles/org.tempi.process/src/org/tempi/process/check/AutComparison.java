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
        Decision decision =
                Contest.of(relation, played, budget).scheduler(List.of()).answer();
        Verdict verdict = Verdict.of(
                decision.related() ? Status.HOLDS : Status.FAILS,
                RelationReport.statement(relation, sides, decision.related()));
        Optional<Play> play = decision.related()
                ? Optional.empty()
                : Limited.optional(() -> budget.attempt(
                        RelationReport.FORMULA_EFFORT,
                        () -> Play.of(decision.refutation(), decision.start(), sides, !relation.ignoresSilentSteps())));
        return play.map(found -> verdict.withMessage(verdict.message() + ": " + found.summary())
                        .withPlay(found.moves()))
                .orElse(verdict);
    }
}
