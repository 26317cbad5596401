package org.tempi.process.explain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.tempi.core.result.Sides;
import org.tempi.core.text.Phrases;
import org.tempi.lts.game.Challenge;
import org.tempi.lts.game.Game;
import org.tempi.lts.game.ObservationGame;
import org.tempi.lts.game.Refusals;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.TransitionSystem;

/** A canonical position of a game, with the spelling that its names have got on the way there. */
public record Scene(Game game, Position position, Spelling spelling) {
    private static final int LABELS_AT_EACH_END = 10;

    public static Scene start(Game game, Position position) {
        return new Scene(game, position, Spelling.of(game.system()));
    }

    public static boolean isStep(Challenge challenge) {
        return challenge.kind().compareTo(Challenge.Kind.INOPERABLE) < 0;
    }

    /** The spelling for a challenge's label and for its answers. */
    public Spelling spellingFor(Challenge challenge) {
        return isStep(challenge) ? spelling.after(challenge.label()) : spelling;
    }

    public Scene next(Challenge challenge, Position answer) {
        TransitionSystem.Canonical canonical = game.system().canonical(answer);
        return new Scene(game, canonical.position(), spellingFor(challenge).renumbered(canonical));
    }

    /** One side as a term; where the defender has not had to choose, the states it may be in. */
    public String side(boolean left, int width) {
        int[] states = game.statesOf(position, left);
        List<String> terms = Arrays.stream(states)
                .limit(4)
                .mapToObj(state -> spelling.state(state, width))
                .toList();
        return states.length == 1
                ? terms.get(0)
                : "one of {" + String.join("; ", terms) + (states.length > terms.size() ? "; ...}" : "}");
    }

    /** What the attacker does, as in "Link can ...". */
    public String action(Challenge challenge) {
        if (challenge.label() <= Label.TICK) {
            return challenge.label() == Label.TAU
                    ? "take a silent step"
                    : "let " + Phrases.count(challenge.count(), "tick") + " pass";
        }
        Label.Kind kind = game.system().alphabet().label(challenge.label()).kind();
        String label = spellingFor(challenge).label(challenge.label());
        if (kind == Label.Kind.DELIVER) {
            return label.replaceFirst("receiving", "receive");
        }
        return (kind == Label.Kind.INPUT_BARB || kind == Label.Kind.OUTPUT_BARB ? "offer " : "do ") + label;
    }

    /** A challenge as a clause. */
    public String describe(Challenge challenge, Sides sides) {
        return switch (challenge.kind()) {
            case INOPERABLE -> sides.of(challenge.byLeft()) + " is inoperable";
            case SUBSTITUTION ->
                "substituting " + spelling.name(challenge.target()) + " for " + spelling.name(challenge.label());
            case REWIND -> "going back to just before that step, keeping the silent steps of the answer";
            case PROCEED -> "going on from there";
            case DIVERGENCE -> sides.of(challenge.byLeft()) + " can take silent steps for ever";
            case REFUSAL -> sides.of(challenge.byLeft()) + " can " + refusal(challenge);
            default -> sides.of(challenge.byLeft()) + " can " + action(challenge);
        };
    }

    private String refusal(Challenge challenge) {
        int[] refused = Refusals.unmatched(
                        game.cache().at(position), challenge.target(), game.statesOf(position, !challenge.byLeft()))
                .orElseThrow();
        List<String> labels = Arrays.stream(refused)
                .mapToObj(label -> spelling.after(label).label(label))
                .toList();
        return switch (labels.size()) {
            case 0 -> "stop taking silent steps";
            case 1 -> "refuse " + labels.get(0);
            default -> "refuse all of " + String.join(", ", Phrases.elide(labels, LABELS_AT_EACH_END, "action"));
        };
    }

    /** Why a challenge without answers wins. */
    public String ending(Challenge challenge, Sides sides) {
        String defender = sides.of(!challenge.byLeft());
        return describe(challenge, sides) + " and " + defender
                + switch (challenge.kind()) {
                    case INOPERABLE -> " is not";
                    case AFTER_WAITING -> " cannot, however long it waits";
                    default -> " cannot";
                }
                + pendingTau(challenge, sides);
    }

    /** Like {@link #ending}, where other choices on the way might have let the defender answer. */
    String endingByChoice(Challenge challenge, Sides sides) {
        String lack = challenge.label() <= Label.TICK
                ? "that cannot"
                : "without " + spellingFor(challenge).label(challenge.label());
        return describe(challenge, sides) + ", but " + sides.of(!challenge.byLeft()) + " can reach a state " + lack
                + (challenge.kind() == Challenge.Kind.AFTER_WAITING ? ", however long it waits" : "")
                + pendingTau(challenge, sides);
    }

    /** The strict congruence parts a side with a silent step from one without, which the other weak relations forgive. */
    private String pendingTau(Challenge challenge, Sides sides) {
        boolean atRoot = challenge.kind() == Challenge.Kind.ROOTED || challenge.kind() == Challenge.Kind.STRONG;
        if (!(game instanceof ObservationGame observation && observation.isStrict() && atRoot)) {
            return "";
        }
        boolean left = challenge.byLeft() == (challenge.label() == Label.TAU);
        int state = game.statesOf(position, left)[0];
        String channel = Arrays.stream(game.cache().at(position).targets(state, Label.TAU))
                .limit(1)
                .boxed()
                .flatMap(target -> game.system().handshake(state, target).stream())
                .map(name -> " on " + name)
                .collect(Collectors.joining());
        return ": " + sides.of(left) + " has a pending tau" + channel + " in " + spelling.state(state, Play.TERM_WIDTH)
                + ", which no tick can pass";
    }
}
