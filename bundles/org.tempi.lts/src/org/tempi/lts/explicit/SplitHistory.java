package org.tempi.lts.explicit;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The blocks of a partition that is being refined: which block each was split from, and in which round. */
final class SplitHistory {
    private final IntArrayList parents = new IntArrayList();
    private final IntArrayList births = new IntArrayList();
    private int round;

    int blocks() {
        return parents.size();
    }

    int parent(int block) {
        return parents.getInt(block);
    }

    void nextRound() {
        round++;
    }

    /** Gives the number of the new block. */
    int splitFrom(int parent) {
        parents.add(parent);
        births.add(round);
        return blocks() - 1;
    }

    /** The round that parted two blocks, or {@link Integer#MAX_VALUE} for one and the same. */
    int separation(int one, int other) {
        int separated = Integer.MAX_VALUE;
        int younger = Math.max(one, other);
        int older = Math.min(one, other);
        while (younger != older) {
            separated = births.getInt(younger);
            int ancestor = parent(younger);
            younger = Math.max(ancestor, older);
            older = Math.min(ancestor, older);
        }
        return separated;
    }
}
