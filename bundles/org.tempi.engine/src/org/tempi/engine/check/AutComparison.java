package org.tempi.engine.check;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tempi.engine.aut.AutFile;
import org.tempi.engine.budget.Budget;
import org.tempi.engine.explain.Play;
import org.tempi.engine.lts.Bisimilarity;
import org.tempi.engine.lts.ExplicitSystem;
import org.tempi.engine.lts.Lts;
import org.tempi.engine.result.Limited;
import org.tempi.engine.result.Sides;
import org.tempi.engine.result.Status;
import org.tempi.engine.result.Verdict;
import org.tempi.engine.system.Alphabet;
import org.tempi.engine.system.Label;
import org.tempi.engine.system.Moves;
import org.tempi.engine.system.Numbering;
import org.tempi.engine.term.Relation;

/** Compares the transition systems of two files, and explains a difference. */
public final class AutComparison {
    private AutComparison() {}

    /** @param labels those that both files were read with */
    public static Verdict compare(
            AutFile left,
            AutFile right,
            Numbering<String> labels,
            Bisimilarity bisimilarity,
            Sides sides,
            Budget budget) {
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
        Relation relation = Relation.valueOf(bisimilarity.name());
        Decision decision = new Decider(
                        relation, new Moves.Cache(system, budget), left.initial(), second + right.initial())
                .decide(() -> false, effort -> Optional.empty());
        Verdict verdict = Verdict.of(
                decision.related() ? Status.HOLDS : Status.FAILS,
                sides.both() + " are " + (decision.related() ? "" : "not ") + relation.adjective());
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
