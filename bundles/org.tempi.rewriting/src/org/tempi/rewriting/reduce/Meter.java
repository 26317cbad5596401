package org.tempi.rewriting.reduce;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tempi.core.budget.Budget;

/** Counts steps, draws them from the budget, and now and then notes a run of the equations that fire. */
final class Meter {
    private static final int UNWATCHED = 4096;
    private static final int WATCHED = 32;
    private static final int STEPS_IN_A_UNIT_OF_WORK = 2;

    private final Budget budget;
    private final int[] recent = new int[16 * WATCHED];
    private long noted;
    private long granted;
    private int fuel;

    Meter(Budget budget) {
        this.budget = budget;
    }

    void step(int equation) {
        if (--fuel < 0) {
            note(equation);
        }
    }

    private void note(int equation) {
        recent[(int) (noted++ % recent.length)] = equation;
        fuel = noted % WATCHED == 0 ? UNWATCHED : 0;
        granted += fuel + 1;
        budget.spend(1 + fuel / STEPS_IN_A_UNIT_OF_WORK);
    }

    long steps() {
        return granted - fuel;
    }

    /** The indices of the equations that fired lately, the most frequent first. */
    List<Integer> lately() {
        // The older half may be from before the loop began.
        long kept = Math.min(recent.length, (noted + 1) / 2);
        Map<Integer, Integer> counts = new TreeMap<>();
        for (long i = noted - kept; i < noted; i++) {
            counts.merge(recent[(int) (i % recent.length)], 1, Integer::sum);
        }
        return counts.keySet().stream()
                .sorted(Comparator.comparing(counts::get, Comparator.reverseOrder()))
                .toList();
    }
}
