package org.tempi.process.relation;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tempi.lts.game.BisimulationGame;
import org.tempi.lts.game.Challenge;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.Tuple;
import org.tempi.process.pi.PiSystem;

/**
 * Open bisimilarity, as in Sangiorgi and Walker, "The π-calculus". At any point the attacker may make two names one, unless
 * the distinction keeps them apart. The names of a position are the pairs of its distinction.
 */
final class OpenGame extends BisimulationGame {
    private final PiSystem pi;

    OpenGame(Moves.Cache cache, PiSystem pi) {
        super(cache, false);
        this.pi = pi;
    }

    @Override
    public boolean asksForBisimilarity(Position position) {
        return false;
    }

    @Override
    protected void addChallenges(Position position, Moves moves, List<Challenge> challenges) {
        super.addChallenges(position, moves, challenges);
        Set<Tuple> distinction = distinction(position.names());
        int[] names = pi.scope(position).values();
        for (int i = 0; i < names.length; i++) {
            for (int j = i + 1; j < names.length; j++) {
                boolean firstIsFixed = pi.alphabet().isNumeral(names[i]);
                if (!distinction.contains(pair(names[i], names[j]))
                        && !(firstIsFixed && pi.alphabet().isNumeral(names[j]))) {
                    challenges.add(
                            firstIsFixed
                                    ? substitution(position, names[j], names[i])
                                    : substitution(position, names[i], names[j]));
                }
            }
        }
    }

    private Challenge substitution(Position position, int name, int replacement) {
        Position pair = new Position(
                PAIR, position.states().map(state -> pi.substitute(state, name, replacement)), Tuple.EMPTY);
        Set<Tuple> distinction = distinction(position.names().map(other -> other == name ? replacement : other));
        return new Challenge(
                Challenge.Kind.SUBSTITUTION, true, name, replacement, 1, List.of(under(distinction, pair)));
    }

    @Override
    protected Challenge challenge(Position position, Moves moves, boolean byLeft, long step, int defender) {
        Set<Tuple> distinction = distinction(position.names());
        Label label = pi.alphabet().label(Steps.label(step));
        for (int extruded : label.kind() == Label.Kind.OUTPUT ? label.created().values() : new int[0]) {
            IntStream.concat(
                            Arrays.stream(pi.scope(position).values()),
                            Arrays.stream(label.created().values()))
                    .filter(other -> other != extruded)
                    .forEach(other -> distinction.add(pair(extruded, other)));
        }
        Challenge plain = super.challenge(position, moves, byLeft, step, defender);
        return plain.withAnswers(plain.answers().stream()
                .map(answer -> under(distinction, answer))
                .toList());
    }

    /** A pair with as much of a distinction as speaks of names that it still has. */
    private Position under(Set<Tuple> distinction, Position pair) {
        Tuple live = pi.scope(pair);
        int[] names = distinction.stream()
                .filter(apart -> live.indexOf(apart.get(0)) >= 0 && live.indexOf(apart.get(1)) >= 0)
                .map(Tuple::values)
                .sorted(Arrays::compare)
                .flatMapToInt(Arrays::stream)
                .toArray();
        return new Position(PAIR, pair.states(), new Tuple(names));
    }

    private static Set<Tuple> distinction(Tuple names) {
        Set<Tuple> pairs = new HashSet<>();
        for (int i = 0; i < names.size(); i += 2) {
            pairs.add(pair(names.get(i), names.get(i + 1)));
        }
        return pairs;
    }

    private static Tuple pair(int one, int other) {
        return Tuple.of(Math.min(one, other), Math.max(one, other));
    }
}
