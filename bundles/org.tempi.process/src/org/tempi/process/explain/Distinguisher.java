package org.tempi.process.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tempi.lts.game.Challenge;
import org.tempi.lts.game.Game;
import org.tempi.lts.game.Strategy;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.logic.ModelChecker;
import org.tempi.lts.system.Position;
import org.tempi.process.term.FormulaPrinter;

/** Builds a formula that is true of the left side and false of the right from the attacker's strategy, and has it checked. */
public final class Distinguisher {
    /** A longer formula helps nobody. Each operator takes a character at least, and each level two. */
    public static final int MOST_CHARACTERS = 4_000;

    /** The formula has more than {@link #MOST_CHARACTERS}. */
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooLarge() {
            super(null, null, false, false);
        }
    }

    private record Sized(Formula formula, int size, int depth) {}

    private record Head(Challenge challenge, Formula.Pattern pattern) {}

    private final Strategy strategy;
    private final Game game;
    private final Map<Scene, Sized> known = new HashMap<>();

    private Distinguisher(Strategy strategy) {
        this.strategy = strategy;
        game = strategy.game();
    }

    /**
     * The game must be one of bisimulation, observation, simulation or traces, under early semantics.
     *
     * @throws TooLarge if the formula is
     */
    public static Optional<Formula> of(Strategy strategy, Position start) {
        Distinguisher distinguisher = new Distinguisher(strategy);
        Scene scene = Scene.start(strategy.game(), start);
        Formula formula = distinguisher.separate(scene, 0).formula();
        requireSmall(FormulaPrinter.print(formula).length(), 0);
        boolean separates =
                distinguisher.satisfies(scene, true, formula) && !distinguisher.satisfies(scene, false, formula);
        return separates ? Optional.of(formula) : Optional.empty();
    }

    private boolean satisfies(Scene scene, boolean left, Formula formula) {
        Map<String, Integer> names = new TreeMap<>();
        scene.spelling().fresh().forEach((name, spelled) -> names.put(spelled, name));
        return new ModelChecker(game.cache(), game.statesOf(scene.position(), left)[0], formula, names).holds();
    }

    private Sized separate(Scene start, int nesting) {
        Sized result = known.get(start);
        if (result != null) {
            return result;
        }
        // Rounds with a single answer are followed in a loop, since there can be very many.
        Deque<Head> heads = new ArrayDeque<>();
        Scene scene = start;
        while (result == null) {
            Challenge challenge = strategy.attack(scene.position());
            if (challenge.kind() == Challenge.Kind.INOPERABLE) {
                result = new Sized(
                        challenge.byLeft() ? Formula.Atom.INOPERABLE : Formula.Atom.INOPERABLE.negate(), 1, 1);
            } else {
                heads.push(new Head(
                        challenge, scene.spellingFor(challenge).pattern(challenge.label(), challenge.count())));
                if (challenge.answers().size() == 1) {
                    scene = scene.next(challenge, challenge.answers().get(0));
                } else {
                    result = ruleOutAll(scene, challenge, nesting + 1);
                }
            }
        }
        while (!heads.isEmpty()) {
            result = wrap(heads.pop(), result);
        }
        known.put(start, result);
        return result;
    }

    /** One operand for each answer that the operands so far do not already rule out. */
    private Sized ruleOutAll(Scene scene, Challenge challenge, int nesting) {
        requireSmall(0, nesting);
        List<Sized> operands = new ArrayList<>();
        for (Position answer : strategy.defences(challenge)) {
            Scene reached = new Scene(game, answer, scene.spellingFor(challenge));
            if (operands.stream()
                    .noneMatch(operand ->
                            satisfies(reached, !challenge.byLeft(), operand.formula()) != challenge.byLeft())) {
                operands.add(separate(scene.next(challenge, answer), nesting));
            }
        }
        return new Sized(
                Formula.junction(
                        challenge.byLeft(),
                        operands.stream().map(Sized::formula).toList()),
                1 + operands.stream().mapToInt(Sized::size).sum(),
                1 + operands.stream().mapToInt(Sized::depth).max().orElse(0));
    }

    private static Sized wrap(Head head, Sized body) {
        boolean universal = !head.challenge().byLeft();
        if (head.challenge().kind() == Challenge.Kind.ROOTED) {
            return wrap(universal, false, head.pattern(), wrap(universal, true, head.pattern(), body));
        }
        return wrap(universal, head.challenge().kind() == Challenge.Kind.WEAK, head.pattern(), body);
    }

    private static Sized wrap(boolean universal, boolean weak, Formula.Pattern pattern, Sized body) {
        if (body.formula() instanceof Formula.Modal inner && inner.universal() == universal && inner.weak() == weak) {
            Optional<Formula.Pattern> merged =
                    merge(weak, pattern, inner.actions().get(0));
            if (merged.isPresent()) {
                return new Sized(
                        new Formula.Modal(universal, weak, List.of(merged.get()), inner.body()),
                        body.size(),
                        body.depth());
            }
        }
        requireSmall(body.size() + 1, body.depth() + 1);
        return new Sized(
                new Formula.Modal(universal, weak, List.of(pattern), body.formula()),
                body.size() + 1,
                body.depth() + 1);
    }

    private static Optional<Formula.Pattern> merge(boolean weak, Formula.Pattern first, Formula.Pattern second) {
        if (first instanceof Formula.Ticks some
                && second instanceof Formula.Ticks more
                && some.count() + more.count() > 0) {
            return Optional.of(new Formula.Ticks(some.count() + more.count()));
        }
        if (weak && first instanceof Formula.Tau) {
            return Optional.of(second);
        }
        return weak && second instanceof Formula.Tau ? Optional.of(first) : Optional.empty();
    }

    private static void requireSmall(int size, int depth) {
        if (size > MOST_CHARACTERS || 2 * depth > MOST_CHARACTERS) {
            throw new TooLarge();
        }
    }
}
