package org.tempi.process.explain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tempi.lts.game.Challenge;
import org.tempi.lts.game.DivergenceGame;
import org.tempi.lts.game.TraceGame;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Tuple;

/**
 * The states that one side could be in after the steps of a play, had it chosen otherwise. If one of them has the last step, the
 * side lacks no trace, and the explanation must not sound as if it did.
 */
final class Alternatives {
    private static final long EFFORT = 200_000;

    /** One round of a play. */
    record Move(Scene before, Challenge challenge, Scene after) {}

    private Alternatives() {}

    /** False only if no choices of the defender's side would have let it answer the last challenge. */
    static boolean mayAnswer(List<Move> play, Scene last, Challenge ending) {
        return (Scene.isStep(ending) || diverges(ending))
                && !play.isEmpty()
                && !(last.game() instanceof TraceGame)
                && last.game()
                        .cache()
                        .budget()
                        .attempt(EFFORT, () -> follow(play, last, ending))
                        .orElse(true);
    }

    private static boolean diverges(Challenge challenge) {
        return challenge.kind() == Challenge.Kind.DIVERGENCE;
    }

    private static boolean follow(List<Move> play, Scene last, Challenge ending) {
        boolean left = !ending.byLeft();
        int[] states = last.game().statesOf(play.get(0).before().position(), left);
        try {
            for (Move move : play) {
                Challenge challenge = move.challenge();
                // In a delay order, only the attacker takes just the step that the play names.
                boolean plain = challenge.kind().compareTo(Challenge.Kind.ROOTED) <= 0
                        || diverges(challenge)
                        || Scene.isStep(challenge) && challenge.byLeft() == left;
                if (plain && (challenge.count() == 1 || states.length > 1)) {
                    for (int i = 0; i < challenge.count(); i++) {
                        states = after(states, move.before(), challenge);
                    }
                }
                // Fresh names are renumbered along the play, which other states cannot follow.
                boolean lost =
                        !plain || !move.before().spellingFor(challenge).fresh().isEmpty();
                if (lost && (states.length > 1 || !plain && challenge.answers().size() > 1)) {
                    return true;
                }
                states = states.length > 1
                        ? states
                        : last.game().statesOf(move.after().position(), left);
            }
            return states.length > 1 && canAnswer(states, last, ending);
        } catch (Moves.TooManyStates endless) {
            return true;
        }
    }

    private static boolean canAnswer(int[] states, Scene last, Challenge ending) {
        if (diverges(ending) && last.game() instanceof DivergenceGame game) {
            Moves moves = movesOf(states, last);
            return Arrays.stream(after(states, last, ending)).anyMatch(state -> game.isOnSilentCycle(moves, state));
        }
        return ending.kind() == Challenge.Kind.AFTER_WAITING || after(states, last, ending).length > 0;
    }

    private static Moves movesOf(int[] states, Scene scene) {
        Position position = scene.position();
        int[] all = IntStream.concat(
                        Arrays.stream(states), Arrays.stream(position.states().values()))
                .toArray();
        return scene.game().cache().at(new Position(0, new Tuple(all), position.names()));
    }

    private static int[] after(int[] states, Scene scene, Challenge challenge) {
        Moves moves = movesOf(states, scene);
        return moves.union(
                states,
                state -> challenge.kind() == Challenge.Kind.ROOTED
                        ? moves.closeSilently(moves.targets(state, Label.TAU))
                        : moves.targets(
                                state,
                                challenge.label(),
                                scene.game().isWeak() && challenge.kind() != Challenge.Kind.STRONG));
    }
}
