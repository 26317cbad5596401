package org.tempi.lts.system;

/**
 * States that are looked at together, in a game or under a formula.
 *
 * @param phase what is asked of them; its meaning belongs to whoever asks
 * @param names further names that the question mentions
 */
public record Position(int phase, Tuple states, Tuple names) {
    public static Position of(int phase, int... states) {
        return new Position(phase, new Tuple(states), Tuple.EMPTY);
    }

    public int left() {
        return states.get(0);
    }

    public int right() {
        return states.get(1);
    }
}
