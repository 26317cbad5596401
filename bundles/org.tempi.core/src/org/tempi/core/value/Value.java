package org.tempi.core.value;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tempi.core.budget.LimitReached;

/** An immutable value. It prints as it is written. */
public sealed interface Value {
    /** Sharing lets a value double in each step, and comparing or printing it follows every branch. */
    int MOST_PARTS = 10_000;

    /** The tag of a constructor that no theory declares. */
    int OWN = -1;

    record Int(int value) implements Value {
        @Override
        public String toString() {
            return Integer.toString(value);
        }
    }

    record Truth(boolean value) implements Value {
        @Override
        public String toString() {
            return Boolean.toString(value);
        }
    }

    /**
     * A constructor term, made by {@link #built}.
     *
     * @param tag tells apart the constructors of theories that have one name
     */
    record Built(int hash, int size, String name, int tag, List<Value> parts) implements Value {
        @Override
        public boolean equals(Object other) {
            return other instanceof Built term
                    && hash == term.hash
                    && tag == term.tag
                    && name.equals(term.name)
                    && parts.equals(term.parts);
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public String toString() {
            if (isInfix(name) && parts.size() > 1) {
                return parts.stream()
                        .map(part -> part instanceof Built inner && isInfix(inner.name) ? "(" + part + ")" : "" + part)
                        .collect(Collectors.joining(" " + name + " "));
            }
            return parts.isEmpty() ? name : name + "(" + print(parts) + ")";
        }
    }

    /** A list, made by {@link #list}. */
    record Items(int hash, int size, List<Value> parts) implements Value {
        @Override
        public boolean equals(Object other) {
            return other instanceof Items list && hash == list.hash && parts.equals(list.parts);
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public String toString() {
            return "[" + print(parts) + "]";
        }
    }

    /** A channel, as a parameter holds it. */
    record Link(String name, List<Value> indices) implements Value {
        @Override
        public String toString() {
            return indices.isEmpty() ? name : name + "[" + print(indices) + "]";
        }
    }

    static Value of(int number) {
        return new Int(number);
    }

    static Value of(boolean truth) {
        return new Truth(truth);
    }

    static Value built(String name, int tag, List<Value> parts) {
        return new Built(hash(name.hashCode(), parts), sizeWith(parts), name, tag, List.copyOf(parts));
    }

    static Value list(List<Value> items) {
        return new Items(hash(0, items), sizeWith(items), List.copyOf(items));
    }

    /** Unlike {@link List#hashCode}, this spreads lists of small numbers well. */
    static int hash(int seed, List<Value> values) {
        long hash = seed;
        for (Value value : values) {
            hash = (hash + value.hashCode() + 1) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return (int) (hash ^ hash >>> 32);
    }

    private static int sizeWith(List<Value> parts) {
        long size = 1;
        for (Value part : parts) {
            size += part.size();
        }
        if (size > MOST_PARTS) {
            throw new LimitReached(
                    LimitReached.Kind.SHAPE,
                    String.format(Locale.ROOT, "a value grows past the limit of %,d parts", MOST_PARTS));
        }
        return (int) size;
    }

    /** Whether an operation of this name stands between its operands. */
    static boolean isInfix(String name) {
        return name.chars().allMatch(character -> "+-*/%<=>".indexOf(character) >= 0);
    }

    static String print(List<Value> values) {
        return values.stream().map(Value::toString).collect(Collectors.joining(", "));
    }

    /** The number of its parts at any depth, and one for itself. */
    default int size() {
        return 1;
    }

    /** The arguments of a constructor term, or the items of a list. */
    default List<Value> parts() {
        return List.of();
    }
}
