package org.tempi.engine.lts;

import java.util.Arrays;

/** A partition of states into classes that are numbered from 0, none of them empty. */
public record Classes(int count, int[] ofState) {
    public int of(int state) {
        return ofState[state];
    }

    /** This partition made coarser by a partition of its classes. */
    public Classes then(Classes coarser) {
        int[] composed = new int[ofState.length];
        Arrays.setAll(composed, state -> coarser.of(ofState[state]));
        return new Classes(coarser.count, composed);
    }
}
