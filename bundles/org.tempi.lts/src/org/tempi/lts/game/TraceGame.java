package org.tempi.lts.game;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;

/** Trace inclusion: simulation by a defender that need not choose. A position is the attacker's state, then all of the defender's. */
public final class TraceGame extends SimulationGame {
    public TraceGame(Moves.Cache cache, boolean weak, boolean mutual) {
        this(cache, weak, mutual, false);
    }

    private TraceGame(Moves.Cache cache, boolean weak, boolean mutual, boolean refuses) {
        super(cache, weak, mutual, refuses);
    }

    /** Stable failures: weak traces, and after each what a stable state can refuse. */
    public static TraceGame ofFailures(Moves.Cache cache, boolean mutual) {
        return new TraceGame(cache, true, mutual, true);
    }

    /** The game of the simulation that implies this relation. It has the same start. */
    Game simulation() {
        return new SimulationGame(cache(), isWeak(), mutual, refuses);
    }

    /** The position of that game in which the attacker of a position faces one state. */
    Position pair(Position position, int defender) {
        int attacker = position.states().get(0);
        return position.phase() == LEFT_ATTACKS
                ? Position.of(LEFT_ATTACKS, attacker, defender)
                : Position.of(RIGHT_ATTACKS, defender, attacker);
    }

    @Override
    public int[] statesOf(Position position, boolean left) {
        int[] states = position.states().values();
        return left == (position.phase() != RIGHT_ATTACKS)
                ? new int[] {states[0]}
                : Arrays.copyOfRange(states, 1, states.length);
    }

    @Override
    public boolean isSafe(Position position, StateEquivalence bisimilar) {
        return Arrays.stream(position.states().values())
                .skip(1)
                .anyMatch(defender -> bisimilar.relates(position.states().get(0), defender));
    }

    @Override
    protected Position opening(int phase, int left, int right) {
        return phase == LEFT_ATTACKS ? Position.of(phase, left, right) : Position.of(phase, right, left);
    }

    @Override
    protected Challenge challenge(int phase, Moves moves, long step, int[] defenders) {
        int[] replies = isWeak()
                ? moves.weakTargets(defenders, Steps.label(step))
                : moves.union(defenders, defender -> moves.targets(defender, Steps.label(step)));
        int[] states = IntStream.concat(
                        IntStream.of(Steps.target(step)), Arrays.stream(replies).sorted())
                .toArray();
        List<Position> answers = replies.length == 0 ? List.of() : List.of(Position.of(phase, states));
        return new Challenge(stepKind(), phase == LEFT_ATTACKS, Steps.label(step), Steps.target(step), 1, answers);
    }
}
