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
    /** One step may take long, as when it compares long lists, so the clock is read after every so many. */
    private static final int SLICE = 64;

    private static final long NANOS_BETWEEN_LOOKS = 100_000_000;
    private static final int STEPS_IN_A_UNIT_OF_WORK = 2;

    private final Budget budget;
    private final int[] recent = new int[16 * WATCHED];
    private long noted;
    private long granted;
    private int fuel;
    private int reserve;
    private int failures;
    private long nextLook = System.nanoTime() + NANOS_BETWEEN_LOOKS;

    Meter(Budget budget) {
        this.budget = budget;
    }

    void step(int equation) {
        if (--fuel < 0) {
            if (reserve > 0) {
                reserve -= SLICE;
                fuel += SLICE;
                look();
            } else {
                note(equation);
            }
        }
    }

    /** Counts a call that no equation rewrites. Conditions that all fail can make endlessly many, without one step. */
    void fail() {
        if (++failures == SLICE) {
            failures = 0;
            budget.spend(SLICE / STEPS_IN_A_UNIT_OF_WORK);
            look();
        }
    }

    /** It polls only to stop, so that the clock has no say in where counted effort runs out. */
    private void look() {
        long now = System.nanoTime();
        if (now - nextLook >= 0) {
            nextLook = now + NANOS_BETWEEN_LOOKS;
            if (budget.isCancelled() || budget.remainingTime().isZero()) {
                budget.poll();
            }
        }
    }

    private void note(int equation) {
        recent[(int) (noted++ % recent.length)] = equation;
        fuel = 0;
        reserve = noted % WATCHED == 0 ? UNWATCHED : 0;
        granted += reserve + 1;
        budget.spend(1 + reserve / STEPS_IN_A_UNIT_OF_WORK);
    }

    long steps() {
        return granted - fuel - reserve;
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
