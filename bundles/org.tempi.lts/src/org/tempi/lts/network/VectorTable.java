package org.tempi.lts.network;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.tempi.core.budget.LimitReached;

/** Numbers state vectors. It serves one thread at a time, but any may read its {@link #vectors}. */
final class VectorTable {
    private static final int LARGEST_ARRAY = 1 << 30;
    private static final int FIRST_BITS = 6;

    private final int words;
    private volatile long[] vectors = {};

    /** Each slot holds a hash, whose highest bits chose the slot, and the number of its vector plus 1. */
    private long[] slots = new long[1 << FIRST_BITS];

    private int unusedBits = Integer.SIZE - FIRST_BITS;
    private int size;

    VectorTable(int words) {
        this.words = words;
    }

    static int hash(long[] source, int offset, int words) {
        long hash = HashCommon.murmurHash3(source[offset] + 1);
        for (int i = 1; i < words; i++) {
            hash = HashCommon.murmurHash3(hash + source[offset + i]);
        }
        return (int) hash;
    }

    /** The length of an array of so many vectors. */
    static int length(int vectors, int words) {
        if ((long) vectors * words > LARGEST_ARRAY) {
            throw LimitReached.memory();
        }
        return vectors * words;
    }

    /** All vectors one after another, in the order of their numbers. Those in it never change, so other threads may read them. */
    long[] vectors() {
        return vectors;
    }

    /** Reads the slot of a hash. A run of these misses the cache all at once, where look-ups would do so one after another. */
    long peek(int hash) {
        return slots[hash >>> unusedBits];
    }

    /** @param peeked what {@link #peek} gave, at any earlier time */
    int number(long[] source, int offset, int hash, long peeked) {
        if (holds(peeked, source, offset, hash)) {
            return (int) peeked - 1;
        }
        int slot = hash >>> unusedBits;
        for (; slots[slot] != 0; slot = slot + 1 & slots.length - 1) {
            if (holds(slots[slot], source, offset, hash)) {
                return (int) slots[slot] - 1;
            }
        }
        if (vectors.length < length(size + 1, words)) {
            vectors = LongArrays.grow(vectors, length(size + 1, words));
        }
        System.arraycopy(source, offset, vectors, size * words, words);
        slots[slot] = (long) hash << Integer.SIZE | ++size;
        if (size > slots.length / 2) {
            grow();
        }
        return size - 1;
    }

    private boolean holds(long entry, long[] source, int offset, int hash) {
        if ((int) (entry >>> Integer.SIZE) != hash || entry == 0) {
            return false;
        }

        int place = ((int) entry - 1) * words;
        return words == 1
                ? vectors[place] == source[offset]
                : Arrays.equals(vectors, place, place + words, source, offset, offset + words);
    }

    /** The entries stay in order, so this reads and writes from front to back. */
    private void grow() {
        long[] old = slots;
        slots = new long[length(old.length, 2)];
        unusedBits--;
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> Integer.SIZE + unusedBits);
                while (slots[slot] != 0) {
                    slot = slot + 1 & slots.length - 1;
                }
                slots[slot] = entry;
            }
        }
    }
}
