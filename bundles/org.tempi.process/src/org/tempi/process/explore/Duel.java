package org.tempi.process.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.DeepStack;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Sides;
import org.tempi.core.result.Status;
import org.tempi.lts.game.Challenge;
import org.tempi.lts.game.Strategy;
import org.tempi.process.explain.Scene;
import org.tempi.process.explain.Subjects;
import org.tempi.process.relation.RelationCheck;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;

/** A refutation as a game: Tempi attacks, and the user picks the defender's answers. */
public final class Duel {
    private static final int TERM_WIDTH = 2_000;

    /**
     * A round as the user sees it.
     *
     * @param answers the states that the defender can answer with; with none, the attacker has won
     */
    public record Round(String left, String right, boolean leftAttacks, String attack, List<String> answers) {}

    private record Turn(Scene scene, Challenge challenge, Round round) {}

    private final Strategy strategy;
    private final Sides sides;
    private final String substitution;
    private final List<Turn> turns = new ArrayList<>();

    private Duel(RelationCheck.Outcome outcome, Sides sides) {
        this.sides = sides;
        strategy = outcome.decision().refutation();
        substitution = outcome.under();
        begin(Scene.start(strategy.game(), outcome.decision().start()));
    }

    /** Nothing if the relation is not refuted, or is not one with a game. Throws as {@link Checker#decide} does. */
    public static Optional<Duel> of(Program program, Claim.Related claim, Limits limits, Monitor monitor) {
        return DeepStack.call(() -> {
            Claim.Related played = claim.relation() == Relation.STRUCTURAL
                    ? new Claim.Related(claim.left(), Relation.STRONG, claim.right())
                    : claim;
            RelationCheck.Outcome outcome = new RelationCheck(
                            program.reachableFrom(claim.terms()), played, new Budget(limits, monitor))
                    .decide();
            return outcome.status() == Status.FAILS
                    ? Optional.of(new Duel(outcome, Subjects.sides(claim.left(), claim.right())))
                    : Optional.empty();
        });
    }

    private void begin(Scene scene) {
        strategy.game().cache().budget().renew();
        Challenge challenge = strategy.attack(scene.position());
        boolean step = Scene.isStep(challenge);
        String attack = challenge.answers().isEmpty()
                ? scene.ending(challenge, sides)
                : step
                        ? scene.describe(challenge, sides) + ", and become "
                                + scene.spellingFor(challenge).state(challenge.target(), TERM_WIDTH)
                        : scene.describe(challenge, sides);
        List<String> answers = challenge.answers().stream()
                .map(answer -> step ? scene.next(challenge, answer).side(!challenge.byLeft(), TERM_WIDTH) : "go on")
                .toList();
        Round round = new Round(
                scene.side(true, TERM_WIDTH),
                scene.side(false, TERM_WIDTH),
                challenge.byLeft(),
                (turns.isEmpty() ? substitution : "") + attack,
                answers);
        turns.add(new Turn(scene, challenge, round));
    }

    public Sides sides() {
        return sides;
    }

    /** The rounds so far; the last is the present one. */
    public List<Round> rounds() {
        return turns.stream().map(Turn::round).toList();
    }

    public void answer(int index) {
        Turn turn = turns.get(turns.size() - 1);
        DeepStack.call(() -> {
            begin(turn.scene().next(turn.challenge(), turn.challenge().answers().get(index)));
            return this;
        });
    }

    /** Takes back the last answer, if there is one. */
    public void back() {
        if (turns.size() > 1) {
            turns.remove(turns.size() - 1);
        }
    }
}
