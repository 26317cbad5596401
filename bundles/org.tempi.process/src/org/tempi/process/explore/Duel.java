package org.tempi.process.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.DeepStack;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Sides;
import org.tempi.core.result.Status;
import org.tempi.lts.game.Challenge;
import org.tempi.lts.game.Strategy;
import org.tempi.lts.timer.Locations;
import org.tempi.lts.timer.NotCovered;
import org.tempi.lts.zonegraph.ZoneBisimulation;
import org.tempi.process.check.Checker;
import org.tempi.process.explain.Scene;
import org.tempi.process.explain.Subjects;
import org.tempi.process.explain.TimedPlay;
import org.tempi.process.relation.RelationCheck;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;

/** A refutation as a game: Tempi attacks, and the user picks the defender's answers. */
public final class Duel {
    private static final int TERM_WIDTH = 2_000;
    private static final long EFFORT_ON_TICKS = 2_000_000;
    private static final long EFFORT_ON_ZONES = 20_000_000;

    /**
     * A round as the user sees it.
     *
     * @param answers the states that the defender can answer with; with none, the attacker has won
     */
    public record Round(String left, String right, boolean leftAttacks, String attack, List<String> answers) {}

    /** @param next the turn after the answer with some index */
    private record Turn(Round round, IntFunction<Turn> next) {}

    private final Sides sides;
    private final List<Turn> turns = new ArrayList<>();

    private Duel(Turn first, Sides sides) {
        this.sides = sides;
        turns.add(first);
    }

    /** Nothing if the relation is not refuted, or is not one with a game. Throws as {@link Checker#decide} does. */
    public static Optional<Duel> of(Program program, Claim.Related claim, Limits limits, Monitor monitor) {
        return DeepStack.call(() -> {
            Claim.Related played = claim.relation() == Relation.STRUCTURAL
                    ? new Claim.Related(claim.left(), Relation.STRONG, claim.right())
                    : claim;
            Program reachable = program.reachableFrom(claim.terms());
            Budget budget = new Budget(limits, monitor);
            Sides sides = Subjects.sides(claim.left(), claim.right());
            Supplier<Optional<Turn>> byTicks = () -> Optional.of(new RelationCheck(reachable, played, budget).decide())
                    .filter(outcome -> outcome.status() == Status.FAILS)
                    .map(outcome -> {
                        Strategy strategy = outcome.decision().refutation();
                        return turn(
                                strategy,
                                Scene.start(strategy.game(), outcome.decision().start()),
                                outcome.under(),
                                sides);
                    });
            boolean fitsZones = reachable.calculus().isTimed()
                    && !played.untimed()
                    && (played.relation() == Relation.STRONG || played.relation() == Relation.WEAK);
            if (!fitsZones) {
                return byTicks.get().map(first -> new Duel(first, sides));
            }
            return budget.onTheSide(() -> budget.attempt(EFFORT_ON_TICKS, byTicks))
                    .orElseGet(() -> budget.onTheSide(() -> onZones(reachable, played, sides, budget))
                            .or(byTicks))
                    .map(first -> new Duel(first, sides));
        });
    }

    /** With long times the defender has thousands of answers, so it is offered only the one of the replayed play. */
    private static Optional<Turn> onZones(Program program, Claim.Related claim, Sides sides, Budget budget) {
        TermSystem system = Checker.systemOf(program, budget);
        Locations locations = new Locations(system, budget);
        boolean weak = claim.relation().ignoresSilentSteps();
        try {
            return budget.attempt(
                            EFFORT_ON_ZONES,
                            () -> new ZoneBisimulation(
                                            locations,
                                            system.start(claim.left()),
                                            system.start(claim.right()),
                                            weak,
                                            budget)
                                    .refutation())
                    .flatMap(play -> play)
                    .filter(play -> locations.longest() > Locations.SHORT)
                    .map(play -> recorded(TimedPlay.stages(play, sides, TERM_WIDTH), 0));
        } catch (NotCovered leftToTicks) {
            return Optional.empty();
        }
    }

    private static Turn recorded(List<TimedPlay.Stage> stages, int index) {
        TimedPlay.Stage stage = stages.get(index);
        List<String> answers = stages.stream()
                .skip(index + 1L)
                .limit(1)
                .map(next -> stage.leftAttacks() ? next.right() : next.left())
                .toList();
        return new Turn(
                new Round(stage.left(), stage.right(), stage.leftAttacks(), stage.attack(), answers),
                only -> recorded(stages, index + 1));
    }

    /** @param substitution what to say before the attack */
    private static Turn turn(Strategy strategy, Scene scene, String substitution, Sides sides) {
        strategy.game().cache().budget().renew();
        Challenge challenge = strategy.attack(scene.position());
        boolean step = Scene.isStep(challenge);
        String attack = challenge.answers().isEmpty()
                ? scene.ending(challenge, sides)
                : step
                        ? scene.describe(challenge, sides) + ", and become "
                                + scene.spellingFor(challenge).state(challenge.target(), TERM_WIDTH)
                        : scene.describe(challenge, sides);
        boolean chooses = step || challenge.kind() == Challenge.Kind.DIVERGENCE;
        List<String> answers = challenge.answers().stream()
                .map(answer -> chooses ? scene.next(challenge, answer).side(!challenge.byLeft(), TERM_WIDTH) : "go on")
                .toList();
        Round round = new Round(
                scene.side(true, TERM_WIDTH),
                scene.side(false, TERM_WIDTH),
                challenge.byLeft(),
                substitution + attack,
                answers);
        return new Turn(
                round,
                index ->
                        turn(strategy, scene.next(challenge, challenge.answers().get(index)), "", sides));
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
        turns.add(DeepStack.call(() -> turn.next().apply(index)));
    }

    /** Takes back the last answer, if there is one. */
    public void back() {
        if (turns.size() > 1) {
            turns.remove(turns.size() - 1);
        }
    }
}
