package org.tempi.process.check;

/** How a relation is decided. Only the time taken depends on it, and the tests compare them all. */
public enum Method {
    /** Whichever gets there first. */
    ANY,
    /** The game alone. */
    GAME,
    /** The reductions first: a network of components in CCS, and {@link PiShortcuts} in π. */
    REDUCED
}
