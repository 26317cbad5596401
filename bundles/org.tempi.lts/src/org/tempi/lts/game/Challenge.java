package org.tempi.lts.game;

import java.util.List;
import org.tempi.lts.system.Position;

/**
 * A move of the attacker, who wants to show that two processes differ, with every answer of the defender.
 *
 * @param byLeft whether the left process moves
 * @param label the label of the step; for a substitution, the name that is replaced
 * @param target the state after the step; for a substitution, the name put in
 * @param count how many ticks pass at once; otherwise 1
 * @param answers where the game can go on, with fresh names as they are numbered at this position
 */
public record Challenge(Kind kind, boolean byLeft, int label, int target, int count, List<Position> answers) {
    public enum Kind {
        /** A step, answered by one step. */
        STRONG,
        /** A step, answered with any silent steps around it. */
        WEAK,
        /** A silent step, answered by at least one. */
        ROOTED,
        /** An action, answered after any number of ticks. */
        AFTER_WAITING,
        /** A tick, answered by a tick or by staying put. */
        TICK_OR_STAY,
        /** One side is inoperable and the other is not. */
        INOPERABLE,
        /** Two names become one. */
        SUBSTITUTION,
        /** In the branching game: play on from just before the last step, after the defender's silent steps. */
        REWIND,
        /** In the branching game: play on from after the last step. */
        PROCEED,
        /** Silent steps for ever, answered in kind. */
        DIVERGENCE,
        /** A stable state refuses what the defender cannot; {@link Refusals} tells what. */
        REFUSAL
    }

    public Challenge withAnswers(List<Position> others) {
        return new Challenge(kind, byLeft, label, target, count, others);
    }
}
