package org.tempi.engine.network;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.tempi.engine.budget.Budget;
import org.tempi.engine.budget.LimitReached;

/** Numbers state vectors. Threads may look vectors up together, as long as none adds one meanwhile. */
final class VectorTable {
    private static final int LARGEST_ARRAY = 1 << 30;

    private final int words;
    private final LongArrayList vectors = new LongArrayList();

    /** Each slot is a vector and its number plus 1, side by side so that a look-up costs one cache miss. */
    private long[] slots;

    private int mask = 1023;
    private int size;

    VectorTable(int words) {
        this.words = words;
        slots = new long[(mask + 1) * (words + 1)];
    }

    int size() {
        return size;
    }

    /** All vectors one after another, in the order of their numbers. */
    long[] vectors() {
        return vectors.elements();
    }

    /** The place of a vector, or the empty place where it belongs. */
    private int place(long[] source, int offset) {
        long hash = 0;
        for (int i = 0; i < words; i++) {
            hash = HashCommon.mix(hash + source[offset + i]);
        }
        for (int slot = (int) (hash * 0x9E3779B97F4A7C15L >>> 32) & mask; ; slot = slot + 1 & mask) {
            int place = slot * (words + 1);
            int equal = 0;
            while (equal < words && slots[place + equal] == source[offset + equal]) {
                equal++;
            }
            if (equal == words || slots[place + words] == 0) {
                return place;
            }
        }
    }

    /** The number of a vector, or -1. */
    int find(long[] source, int offset) {
        return (int) slots[place(source, offset) + words] - 1;
    }

    int add(long[] source, int offset, Budget budget) {
        int place = place(source, offset);
        if (slots[place + words] != 0) {
            return (int) slots[place + words] - 1;
        }
        budget.addState();
        vectors.addElements(vectors.size(), source, offset, words);
        store(place, source, offset, size++);
        if (size > mask / 8 * 5) {
            grow();
        }
        return size - 1;
    }

    private void store(int place, long[] source, int offset, int number) {
        System.arraycopy(source, offset, slots, place, words);
        slots[place + words] = number + 1L;
    }

    private void grow() {
        if (slots.length > LARGEST_ARRAY / 2) {
            throw LimitReached.memory();
        }
        mask = 2 * mask + 1;
        slots = new long[2 * slots.length];
        for (int number = 0; number < size; number++) {
            store(place(vectors(), number * words), vectors(), number * words, number);
        }
    }
}
