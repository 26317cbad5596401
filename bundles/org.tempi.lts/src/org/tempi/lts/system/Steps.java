package org.tempi.lts.system;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** A step is a label and a target packed into one {@code long}, so that steps sort by label. */
public final class Steps {
    public static final long[] NONE = {};

    private Steps() {}

    public static long of(int label, int target) {
        return (long) label << 32 | target;
    }

    public static int label(long step) {
        return (int) (step >> 32);
    }

    public static int target(long step) {
        return (int) step;
    }

    /** The steps in order and without repeats. The list is left in any order. */
    public static long[] sorted(LongArrayList steps) {
        return Arrays.copyOf(steps.elements(), sortDistinct(steps.elements(), steps.size()));
    }

    /** Leaves the first {@code count} values in order and without repeats, and gives how many remain. */
    public static int sortDistinct(long[] all, int count) {
        Arrays.sort(all, 0, count);
        int size = 0;
        for (int i = 0; i < count; i++) {
            if (size == 0 || all[size - 1] != all[i]) {
                all[size++] = all[i];
            }
        }
        return size;
    }

    /** Where the steps with a label start, or would start, among sorted steps. */
    public static int first(long[] steps, int label) {
        int found = Arrays.binarySearch(steps, of(label, 0));
        return found >= 0 ? found : -found - 1;
    }

    public static int[] targets(long[] steps, int label) {
        int from = first(steps, label);
        int[] targets = new int[first(steps, label + 1) - from];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = target(steps[from + i]);
        }
        return targets;
    }
}
