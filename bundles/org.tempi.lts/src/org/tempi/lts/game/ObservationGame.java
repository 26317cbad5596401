package org.tempi.lts.game;

import org.tempi.lts.system.Label;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;

/** Observation congruence: weak bisimilarity in which a first silent step needs a silent step in return. */
public final class ObservationGame extends BisimulationGame {
    private static final int ROOT = 1;

    private final boolean strict;

    /** @param strict whether a tick at the root is answered by exactly one tick, and leaves the game at the root */
    public ObservationGame(Moves.Cache cache, boolean strict) {
        super(cache, true);
        this.strict = strict;
    }

    public boolean isStrict() {
        return strict;
    }

    @Override
    public Position start(int left, int right) {
        return Position.of(ROOT, left, right);
    }

    @Override
    public boolean isSafe(Position position, StateEquivalence bisimilar) {
        return super.isSafe(position, position.phase() == ROOT ? StateEquivalence.IDENTITY : bisimilar);
    }

    @Override
    protected long[] steps(Position position, Moves moves, int attacker) {
        return position.phase() == ROOT ? moves.steps(attacker) : super.steps(position, moves, attacker);
    }

    @Override
    protected Challenge challenge(Position position, Moves moves, boolean byLeft, long step, int defender) {
        if (position.phase() == ROOT && Steps.label(step) == Label.TAU) {
            return step(
                    Challenge.Kind.ROOTED, byLeft, step, PAIR, moves.closeSilently(moves.targets(defender, Label.TAU)));
        }
        if (position.phase() == ROOT && Steps.label(step) == Label.TICK && strict) {
            return step(Challenge.Kind.STRONG, byLeft, step, ROOT, moves.targets(defender, Label.TICK));
        }
        return super.challenge(position, moves, byLeft, step, defender);
    }
}
