package org.tempi.lts.zonegraph;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/** Nodes to be looked at again, first in and first out, each no more than once at a time. */
final class Worklist {
    private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();

    /** Not a bit set, which searches for its last word whenever a bit is cleared. */
    private final IntSet queued = new IntOpenHashSet();

    void add(int node) {
        if (queued.add(node)) {
            queue.enqueue(node);
        }
    }

    boolean isEmpty() {
        return queue.isEmpty();
    }

    int remove() {
        int node = queue.dequeueInt();
        queued.remove(node);
        return node;
    }
}
