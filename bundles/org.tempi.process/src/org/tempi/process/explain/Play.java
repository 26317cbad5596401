package org.tempi.process.explain;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tempi.core.result.Sides;
import org.tempi.core.result.Story;
import org.tempi.core.text.Phrases;
import org.tempi.lts.game.Challenge;
import org.tempi.lts.game.Strategy;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;

/**
 * One play of a refutation, in which the defender holds out as long as it can.
 *
 * @param summary the play in one sentence
 * @param moves the play round by round, with the states that it passes
 */
public record Play(String summary, List<String> moves) {
    static final int TERM_WIDTH = 160;
    static final int LINES_AT_EACH_END = 100;

    /** A round, or a run of rounds in which only time passes. */
    private record Round(Scene before, Challenge challenge, Scene after, long ticks) {}

    public static Play of(Strategy strategy, Position start, Sides sides, boolean showsSilentSteps) {
        Story story = new Story(showsSilentSteps);
        List<Round> rounds = new ArrayList<>();
        List<Alternatives.Move> played = new ArrayList<>();
        Scene scene = Scene.start(strategy.game(), start);
        Challenge challenge = strategy.attack(start);
        while (!challenge.answers().isEmpty()) {
            Scene next = scene.next(challenge, strategy.defences(challenge).get(0));
            tell(story, scene, challenge, sides, showsSilentSteps);
            long ticks = Scene.isStep(challenge) && challenge.label() == Label.TICK ? challenge.count() : 0;
            if (ticks > 0 && !rounds.isEmpty() && rounds.get(rounds.size() - 1).ticks() > 0) {
                ticks += rounds.remove(rounds.size() - 1).ticks();
            }
            rounds.add(new Round(scene, challenge, next, ticks));
            played.add(new Alternatives.Move(scene, challenge, next));
            scene = next;
            challenge = strategy.attack(scene.position());
        }
        List<String> moves = new ArrayList<>(Phrases.elide(
                lazily(rounds, round -> line(round, sides, showsSilentSteps)), LINES_AT_EACH_END, "round"));
        moves.add(scene.ending(challenge, sides));
        if (Scene.isStep(challenge) && showsSilentSteps) {
            addSteps(story, scene, challenge, false);
        }
        String ending = Alternatives.mayAnswer(played, scene, challenge)
                ? scene.endingByChoice(challenge, sides)
                : scene.ending(challenge, sides);
        return new Play(story.when() + ", " + ending, moves);
    }

    /** A view that prints only the elements that are asked for. */
    static <T> List<String> lazily(List<T> items, Function<T, String> printer) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return printer.apply(items.get(index));
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }

    private static void tell(Story story, Scene scene, Challenge challenge, Sides sides, boolean showsSilentSteps) {
        if (!Scene.isStep(challenge)) {
            switch (challenge.kind()) {
                case PROCEED -> {}
                case REWIND -> story.add("going back to just before that step");
                case DIVERGENCE -> story.add("a silent loop of " + sides.of(challenge.byLeft()));
                default -> story.add(scene.describe(challenge, sides));
            }
        } else if (showsSilentSteps) {
            addSteps(story, scene, challenge, true);
        } else {
            scene.spellingFor(challenge).tell(story, 0, challenge.label(), challenge.count(), 0);
        }
    }

    /** @param whole whether to go on past the silent steps that come before the label */
    private static void addSteps(Story story, Scene scene, Challenge challenge, boolean whole) {
        int state = scene.game().statesOf(scene.position(), challenge.byLeft())[0];
        for (long step : singleSteps(scene, challenge, state)) {
            if (!whole && Steps.label(step) == challenge.label()) {
                return;
            }
            scene.spellingFor(challenge).tell(story, state, Steps.label(step), challenge.count(), Steps.target(step));
            state = Steps.target(step);
        }
    }

    /** A shortest run of single steps that makes up the attacker's step. */
    private static List<Long> singleSteps(Scene scene, Challenge challenge, int from) {
        long direct = Steps.of(challenge.label(), challenge.target());
        Moves moves = scene.game().cache().at(scene.position());
        if (challenge.count() > 1 || Arrays.binarySearch(moves.steps(from), direct) >= 0) {
            return List.of(direct);
        }
        // A search node is a state, with the label once that has been taken.
        Map<Long, Long> parents = new HashMap<>();
        long start = Steps.of(Label.TAU, from);
        Deque<Long> pending = new ArrayDeque<>(List.of(start));
        while (direct != start && !parents.containsKey(direct)) {
            long node = pending.remove();
            for (long step : moves.steps(Steps.target(node))) {
                boolean allowed = Steps.label(step) == Label.TAU
                        || Steps.label(step) == challenge.label() && Steps.label(node) == Label.TAU;
                long next = Steps.of(Math.max(Steps.label(node), Steps.label(step)), Steps.target(step));
                if (allowed && next != start && parents.putIfAbsent(next, node) == null) {
                    pending.add(next);
                }
            }
        }
        List<Long> steps = new ArrayList<>();
        for (long node = direct; node != start; node = parents.get(node)) {
            steps.add(Steps.of(Steps.label(node) - Steps.label(parents.get(node)), Steps.target(node)));
        }
        Collections.reverse(steps);
        return steps;
    }

    private static String line(Round round, Sides sides, boolean showsSilentSteps) {
        Challenge challenge = round.challenge();
        String move;
        if (round.ticks() > 0) {
            move = Phrases.count(round.ticks(), "tick") + (round.ticks() == 1 ? " passes" : " pass");
        } else if (Scene.isStep(challenge)) {
            Story steps = new Story(showsSilentSteps);
            tell(steps, round.before(), challenge, sides, showsSilentSteps);
            move = sides.of(challenge.byLeft()) + " does " + steps + ", and " + sides.of(!challenge.byLeft())
                    + " answers";
        } else {
            move = round.before().describe(challenge, sides);
        }
        return move + "; now " + round.after().side(true, TERM_WIDTH) + "  against  "
                + round.after().side(false, TERM_WIDTH);
    }
}
