package org.tempi.lts.game;

/** States that are known to be bisimilar. */
@FunctionalInterface
public interface StateEquivalence {
    StateEquivalence IDENTITY = (one, other) -> one == other;

    boolean relates(int one, int other);
}
