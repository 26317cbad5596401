package org.tempi.lts.network;

import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;

/**
 * Carries a step on through states whose only step is silent. Such a state is branching bisimilar to the next, and diverges just if
 * that does. In a protocol whose parts take turns, most states are such, and few of their steps are confluent.
 */
final class Corridors {
    /** A corridor can be a circle. Stopping anywhere is safe, since the state reached gets all its steps. */
    private static final int LONGEST = 32;

    private final Layout layout;
    private final LocalSteps[][] locals;
    private final LocalSteps[] current;
    /** The two components that the step found last moves, each with its target. A component that moves alone is both. */
    private final int[] move = new int[4];

    Corridors(Layout layout, LocalSteps[][] locals) {
        this.layout = layout;
        this.locals = locals;
        current = new LocalSteps[locals.length];
    }

    /** Changes a target in place, and gives the number of steps taken. */
    int follow(long[] vectors, int offset) {
        for (int i = 0; i < current.length; i++) {
            current[i] = locals[i][layout.get(vectors, offset, i)];
        }
        int taken = 0;
        for (; taken < LONGEST && hasOnlyOneSilentStep(); taken++) {
            for (int k = 0; k < move.length; k += 2) {
                layout.set(vectors, offset, move[k], move[k + 1]);
                current[move[k]] = locals[move[k]][move[k + 1]];
            }
        }
        return taken;
    }

    /** A tick need not be looked for, since a silent step rules it out. */
    private boolean hasOnlyOneSilentStep() {
        int found = 0;
        for (int i = 0; i < current.length && found < 2; i++) {
            int[] alone = current[i].alone();
            if (alone.length > 2 || alone.length == 2 && alone[0] != Label.TAU) {
                return false;
            }
            if (alone.length == 2) {
                found++;
                note(i, alone[1], i, alone[1]);
            }
            int[] sends = current[i].sends();
            for (int k = 0; k < sends.length; k += 3) {
                long[] receives = current[sends[k + 1]].receives();
                for (int r = current[sends[k + 1]].firstReceive(sends[k]);
                        r < receives.length && Steps.label(receives[r]) == sends[k];
                        r++) {
                    found++;
                    note(i, sends[k + 2], sends[k + 1], Steps.target(receives[r]));
                }
            }
        }
        return found == 1;
    }

    private void note(int one, int target, int other, int otherTarget) {
        move[0] = one;
        move[1] = target;
        move[2] = other;
        move[3] = otherTarget;
    }
}
