package org.tempi.lts.game;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.TransitionSystem;

/**
 * A relation as a game. A pair is related exactly if the defender can answer every challenge for ever. A game is written once
 * for all calculi, against {@link Moves}.
 */
public abstract class Game {
    /** The phase of a plain pair of states. Games number their further phases from 1. */
    protected static final int PAIR = 0;

    private final Moves.Cache cache;
    private final boolean weak;
    private boolean skippedChallenges;
    private boolean attacksWeakly;

    protected Game(Moves.Cache cache, boolean weak) {
        this.cache = cache;
        this.weak = weak;
    }

    public final TransitionSystem system() {
        return cache.system();
    }

    public final Moves.Cache cache() {
        return cache;
    }

    public final boolean isWeak() {
        return weak;
    }

    public Position start(int left, int right) {
        return Position.of(PAIR, left, right);
    }

    public final Position canonical(Position position) {
        return system().canonical(position).position();
    }

    /** Lets the attacker take weak steps too. That changes no outcome, but shortens plays and formulas. */
    public final void allowWeakAttacks() {
        attacksWeakly = weak;
    }

    /** Whether a challenge has been left out since the last call, because it had too many answers to list. */
    public final boolean takeSkipped() {
        boolean skipped = skippedChallenges;
        skippedChallenges = false;
        return skipped;
    }

    /** Whether the defender surely wins, given which states are bisimilar in the game's own sense, strong or weak. */
    public boolean isSafe(Position position, StateEquivalence bisimilar) {
        return bisimilar.relates(position.left(), position.right());
    }

    /** Whether a position is one of the plain strong or weak bisimulation game. */
    public boolean asksForBisimilarity(Position position) {
        return false;
    }

    /** The states that the left, or else the right, process can be in. */
    public int[] statesOf(Position position, boolean left) {
        return new int[] {left ? position.left() : position.right()};
    }

    /** Whether a position is a pair of the relation, not a point within a round. */
    public boolean isPair(Position position) {
        return true;
    }

    public final List<Challenge> challenges(Position position) {
        List<Challenge> challenges = new ArrayList<>();
        addChallenges(position, cache.at(position), challenges);
        cache.budget().spend(1 + challenges.size());
        return challenges;
    }

    protected abstract void addChallenges(Position position, Moves moves, List<Challenge> challenges);

    /** Adds a challenge, unless its answers are too many to list for now. */
    protected final void offer(Supplier<Challenge> challenge, List<Challenge> challenges) {
        unlessTooMany(challenge).ifPresent(challenges::add);
    }

    protected final <T> Optional<T> unlessTooMany(Supplier<T> computation) {
        try {
            return Optional.of(computation.get());
        } catch (Moves.TooManyStates overflow) {
            skippedChallenges = true;
            return Optional.empty();
        }
    }

    /** The steps that the attacker may take. */
    protected final long[] attacks(Moves moves, int state) {
        return attacksWeakly
                ? unlessTooMany(() -> moves.weakSteps(state)).orElseGet(() -> moves.steps(state))
                : moves.steps(state);
    }

    protected final Challenge.Kind stepKind() {
        return weak ? Challenge.Kind.WEAK : Challenge.Kind.STRONG;
    }

    /** A step, with one answer for each state that the defender can reach. */
    protected static Challenge step(Challenge.Kind kind, boolean byLeft, long step, int phase, int[] replies) {
        int target = Steps.target(step);
        List<Position> answers = new AbstractList<>() {
            @Override
            public Position get(int index) {
                return byLeft ? Position.of(phase, target, replies[index]) : Position.of(phase, replies[index], target);
            }

            @Override
            public int size() {
                return replies.length;
            }
        };
        return new Challenge(kind, byLeft, Steps.label(step), target, 1, answers);
    }

    /** Adds the winning challenge if just one side is inoperable, and tells whether it did. */
    protected final boolean addInoperability(Position position, List<Challenge> challenges) {
        boolean left = system().isInoperable(position.left());
        boolean differs = left != system().isInoperable(position.right());
        if (differs) {
            challenges.add(new Challenge(Challenge.Kind.INOPERABLE, left, 0, 0, 1, List.of()));
        }
        return differs;
    }

    /** If no state changes what it offers for a while, one challenge for all those ticks but the last. It stands in for single ticks. */
    protected final Optional<Challenge> leap(Position position, Moves moves, boolean byLeft) {
        int steady = cache.leaps() ? Integer.MAX_VALUE : 0;
        for (int i = 0; i < position.states().size() && steady > 2; i++) {
            steady = Math.min(steady, system().steadyTicks(position.states().get(i)));
        }
        if (steady <= 2 || steady == Integer.MAX_VALUE || !onlyWaits(position, moves)) {
            return Optional.empty();
        }
        int ticks = steady - 1;
        Position later = new Position(
                position.phase(), position.states().map(state -> system().afterTicks(state, ticks)), position.names());
        return Optional.of(
                new Challenge(stepKind(), byLeft, Label.TICK, statesOf(later, byLeft)[0], ticks, List.of(later)));
    }

    /** Whether a step is still a challenge beside a leap, if there is one. */
    protected static boolean remains(long step, Optional<Challenge> leap) {
        return leap.isEmpty() || Steps.label(step) > Label.TICK;
    }

    protected boolean onlyWaits(Position position, Moves moves) {
        return Arrays.stream(position.states().values()).allMatch(moves::offersTheSameThroughout);
    }
}
