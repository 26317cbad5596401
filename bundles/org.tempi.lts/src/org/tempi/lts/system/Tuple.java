package org.tempi.lts.system;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** An integer array as a key. The array must not change. */
public record Tuple(int[] values) {
    public static final Tuple EMPTY = new Tuple(new int[0]);

    public static Tuple of(int... values) {
        return new Tuple(values);
    }

    /** Unlike {@link Arrays#hashCode(int[])}, this spreads arrays of small numbers well. */
    public static int hash(int seed, int[] values) {
        long hash = seed;
        for (int value : values) {
            hash = (hash + value + 1) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return (int) (hash ^ hash >>> 32);
    }

    public int size() {
        return values.length;
    }

    public int get(int index) {
        return values[index];
    }

    public int indexOf(int value) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] == value) {
                return i;
            }
        }
        return -1;
    }

    public Tuple map(IntUnaryOperator mapping) {
        int[] mapped = new int[values.length];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = mapping.applyAsInt(values[i]);
        }
        return new Tuple(mapped);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Tuple tuple && Arrays.equals(values, tuple.values);
    }

    @Override
    public int hashCode() {
        return hash(0, values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
