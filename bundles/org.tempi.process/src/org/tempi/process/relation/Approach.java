package org.tempi.process.relation;

/** Which methods decide a relation. Only the time taken depends on it, and the tests compare them all. */
public enum Approach {
    /** Whichever gets there first. */
    ANY,
    /** The game alone. */
    GAME,
    /** The reductions first: a network of components in CCS, and {@link ByShortcuts} in π. */
    REDUCED
}
