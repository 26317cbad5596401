package org.tempi.lts.system;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.tempi.core.budget.Budget;

/** Numbers values from 0, in the order in which they are first seen. */
public final class Numbering<T> {
    private final Object2IntOpenHashMap<T> numbers = new Object2IntOpenHashMap<>();
    private final List<T> values = new ArrayList<>();

    public Numbering() {
        numbers.defaultReturnValue(-1);
    }

    public int number(T value) {
        int known = numbers.putIfAbsent(value, values.size());
        if (known >= 0) {
            return known;
        }
        values.add(value);
        return values.size() - 1;
    }

    /** Like {@link #number}, but a new value counts as a state. */
    public int numberState(T value, Budget budget) {
        int known = find(value);
        if (known >= 0) {
            return known;
        }
        budget.addState();
        return number(value);
    }

    /** The number of a value, or -1. */
    public int find(T value) {
        return numbers.getInt(value);
    }

    public T get(int number) {
        return values.get(number);
    }

    public int size() {
        return values.size();
    }
}
