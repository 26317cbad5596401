package org.tempi.lts.explicit;

import java.util.ArrayList;
import java.util.List;

/** A block of {@link Halving}. Its bottom states are those without a silent step within it. */
final class Block {
    /** A set of blocks that steps have so far been told apart by only as a whole. */
    static final class Constellation {
        final List<Block> blocks = new ArrayList<>(1);

        /** The silent steps into it, once there are any. */
        Slices.Splitter silentSteps;
    }

    final int number;
    Constellation constellation;
    int size;
    int members = IntLists.END;

    /** The bottom states that are known to have a step in each slice of the block. */
    int checkedBottoms = IntLists.END;

    int newBottoms = IntLists.END;
    Slices.Slice firstSlice;

    Block(int number, Constellation constellation) {
        this.number = number;
        join(constellation);
    }

    void join(Constellation other) {
        constellation = other;
        other.blocks.add(this);
    }
}
