package org.tempi.lts.game;

import org.tempi.lts.system.Position;

/**
 * How soon the attacker wins. From a canonical position of some rank, the attacker has a challenge whose answers all have
 * lower ranks.
 */
@FunctionalInterface
public interface Ranking {
    /** The defender wins. */
    int SAFE = Integer.MAX_VALUE;

    /** Nothing is known. */
    int OPEN = Integer.MAX_VALUE - 1;

    int rank(Position position);

    default boolean refutes(Position position) {
        return rank(position) < OPEN;
    }
}
