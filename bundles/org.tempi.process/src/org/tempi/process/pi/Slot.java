package org.tempi.process.pi;

/** Where a name of a subterm comes from. The two kinds are counted apart, so that one can never pass for the other. */
sealed interface Slot {
    /** A free name of the parent, by first occurrence. */
    record Free(int index) implements Slot {}

    /** A name that the parent binds, by its place in the binder. */
    record Bound(int index) implements Slot {}
}
