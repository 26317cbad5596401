package org.tempi.lts.explicit;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/** Numbers signatures, which are sorted sets of packed steps, without an object for each. */
final class Signatures {
    private long[] pool = new long[1024];
    private int[] ends = new int[64];
    private int[] hashes = new int[64];
    private int[] table = new int[16];
    private int mask = 15;
    private int count;
    private int size;

    void clear() {
        count = 0;
        size = 0;
        mask = 15;
        Arrays.fill(table, 0, mask + 1, 0);
    }

    int count() {
        return count;
    }

    private int start(int signature) {
        return signature == 0 ? 0 : ends[signature - 1];
    }

    /** Adds a step to the signature that is being built. */
    void add(long step) {
        if (size == pool.length) {
            pool = LongArrays.grow(pool, size + 1);
        }
        pool[size++] = step;
    }

    /** Drops the signature being built if all its steps, but for one, are in an earlier signature. */
    boolean dropIfWithin(int signature, long exception) {
        for (int i = start(count); i < size; i++) {
            if (pool[i] != exception && Arrays.binarySearch(pool, start(signature), ends[signature], pool[i]) < 0) {
                return false;
            }
        }
        size = start(count);
        return true;
    }

    /** Ends the signature being built, and gives its number. */
    int finish() {
        int from = start(count);
        Arrays.sort(pool, from, size);
        int end = from;
        long mixed = 0;
        for (int i = from; i < size; i++) {
            if (end == from || pool[end - 1] != pool[i]) {
                pool[end++] = pool[i];
                mixed = HashCommon.mix(mixed + pool[i] + 1);
            }
        }
        int hash = (int) mixed;
        int slot = hash & mask;
        for (; table[slot] != 0; slot = slot + 1 & mask) {
            int other = table[slot] - 1;
            if (hashes[other] == hash && Arrays.equals(pool, from, end, pool, start(other), ends[other])) {
                size = from;
                return other;
            }
        }
        ends = IntArrays.grow(ends, count + 1);
        hashes = IntArrays.grow(hashes, count + 1);
        size = end;
        ends[count] = end;
        hashes[count] = hash;
        table[slot] = ++count;
        if (2 * count > mask) {
            rehash();
        }
        return count - 1;
    }

    private void rehash() {
        mask = 4 * mask + 3;
        table = IntArrays.grow(table, mask + 1, 0);
        Arrays.fill(table, 0, mask + 1, 0);
        for (int signature = 0; signature < count; signature++) {
            int slot = hashes[signature] & mask;
            while (table[slot] != 0) {
                slot = slot + 1 & mask;
            }
            table[slot] = signature + 1;
        }
    }
}
