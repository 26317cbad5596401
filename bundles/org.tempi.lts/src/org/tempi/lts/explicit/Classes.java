package org.tempi.lts.explicit;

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

    /** The same classes, numbered in the order of their first states, but for that of one state, which becomes 0. */
    public Classes inOrderFrom(int initial) {
        int[] numbers = new int[count];
        Arrays.fill(numbers, -1);
        numbers[ofState[initial]] = 0;
        int next = 1;
        for (int block : ofState) {
            numbers[block] = numbers[block] < 0 ? next++ : numbers[block];
        }
        return then(new Classes(count, numbers));
    }

    /** The first state of each class. */
    public int[] firstMembers() {
        int[] first = new int[count];
        for (int state = ofState.length - 1; state >= 0; state--) {
            first[ofState[state]] = state;
        }
        return first;
    }
}
