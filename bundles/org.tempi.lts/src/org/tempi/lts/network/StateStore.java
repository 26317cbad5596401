package org.tempi.lts.network;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;

/**
 * The states of a network. Any thread can turn vectors into <em>keys</em>, in one of several tables that each have a lock. Keys
 * depend on which thread came first. So one thread then gives them numbers, in an order that does not, which takes no hashing.
 */
final class StateStore {
    private static final int SHARD_BITS = 4;
    private static final int SHARDS = 1 << SHARD_BITS;
    private static final int STEPS_PER_PEEK = 256;

    /** Finds the keys of many vectors at once. Each instance serves one thread at a time. */
    final class Finder {
        private final int[] ends = new int[SHARDS + 1];
        private final long[] peeked = new long[STEPS_PER_PEEK];

        /** Finders start at different tables, so that they seldom wait for each other. */
        private final int firstShard = 7 * finders++;

        private int[] order = {};

        /** Puts the key of each target in place of its hash. */
        void find(Successors found) {
            sortByShard(found.hashes, found.count);
            for (int i = 0; i < SHARDS; i++) {
                int shard = firstShard + i & SHARDS - 1;
                for (int from = shard == 0 ? 0 : ends[shard - 1]; from < ends[shard]; from += STEPS_PER_PEEK) {
                    synchronized (shards[shard]) {
                        find(found, shard, from, Math.min(ends[shard], from + STEPS_PER_PEEK));
                    }
                }
            }
        }

        private void sortByShard(int[] hashes, int count) {
            order = IntArrays.grow(order, count, 0);
            Arrays.fill(ends, 0);
            for (int step = 0; step < count; step++) {
                ends[shardOf(hashes[step]) + 1]++;
            }
            for (int shard = 0; shard < SHARDS; shard++) {
                ends[shard + 1] += ends[shard];
            }
            for (int step = 0; step < count; step++) {
                order[ends[shardOf(hashes[step])]++] = step;
            }
        }

        private void find(Successors found, int shard, int from, int to) {
            VectorTable table = shards[shard];
            int[] hashes = found.hashes;
            for (int i = from; i < to; i++) {
                peeked[i - from] = table.peek(hashes[order[i]]);
            }
            for (int i = from; i < to; i++) {
                int step = order[i];
                hashes[step] = key(shard, table.number(found.vectors, step * words, hashes[step], peeked[i - from]));
            }
        }
    }

    private final int words;
    private final VectorTable[] shards = new VectorTable[SHARDS];

    /** For each table and each of its vectors, the number plus 1. */
    private final int[][] numbers = new int[SHARDS][0];

    private int[] keys = {};
    private int size;
    private int finders;

    StateStore(int words) {
        this.words = words;
        Arrays.setAll(shards, shard -> new VectorTable(words));
    }

    /** Of a hash or of a key. A table goes by the highest bits of a hash, so these are independent. */
    private static int shardOf(int value) {
        return value & SHARDS - 1;
    }

    private static int key(int shard, int index) {
        if (index > Integer.MAX_VALUE >> SHARD_BITS) {
            throw LimitReached.memory();
        }
        return index << SHARD_BITS | shard;
    }

    /** Numbers a vector while no finder is at work. */
    int number(long[] vector, Budget budget) {
        int hash = VectorTable.hash(vector, 0, words);
        return number(key(shardOf(hash), shards[shardOf(hash)].number(vector, 0, hash, 0)), budget);
    }

    int number(int key, Budget budget) {
        int[] known = numbers[shardOf(key)];
        int index = key >>> SHARD_BITS;
        return index < known.length && known[index] != 0 ? known[index] - 1 : add(key, budget);
    }

    private int add(int key, Budget budget) {
        budget.addState();
        keys = IntArrays.grow(keys, size + 1);
        keys[size++] = key;
        int index = key >>> SHARD_BITS;
        numbers[shardOf(key)] = IntArrays.grow(numbers[shardOf(key)], index + 1);
        numbers[shardOf(key)][index] = size;
        return size - 1;
    }

    /** How many have a number. */
    int size() {
        return size;
    }

    /** The states that have a number by now. Any thread may read them. */
    Vectors vectors() {
        long[][] tables = new long[SHARDS][];
        Arrays.setAll(tables, shard -> shards[shard].vectors());
        return new Vectors(tables, keys, words);
    }

    /** The vectors of states, without the hash tables. */
    record Vectors(long[][] tables, int[] keys, int words) {
        long[] array(int state) {
            return tables[shardOf(keys[state])];
        }

        int offset(int state) {
            return (keys[state] >>> SHARD_BITS) * words;
        }
    }
}
