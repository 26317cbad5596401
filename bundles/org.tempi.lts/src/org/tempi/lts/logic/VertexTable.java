package org.tempi.lts.logic;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;

/**
 * The game vertex of each pair of a goal and a context. States are numbered densely and visited nearly in order, so small pages
 * of neighbours miss the processor's cache far less often than one hash table does.
 */
final class VertexTable {
    /** No goal has this vertex: it is the end of a won play. */
    static final int NONE = ParityGame.TRUE;

    private static final int PAGE_BITS = 5;
    private static final int PAGE_SIZE = 1 << PAGE_BITS;

    private final Long2ObjectMap<int[]> pages = new Long2ObjectOpenHashMap<>();

    int get(long key) {
        int[] page = pages.get(key >> PAGE_BITS);
        return page == null ? NONE : page[(int) key & PAGE_SIZE - 1];
    }

    void put(long key, int vertex) {
        pages.computeIfAbsent(key >> PAGE_BITS, unused -> new int[PAGE_SIZE])[(int) key & PAGE_SIZE - 1] = vertex;
    }
}
