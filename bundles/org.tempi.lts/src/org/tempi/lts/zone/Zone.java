package org.tempi.lts.zone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The integer values of some timers that meet a bound on each timer and on each difference of two. All bounds are finite, not
 * strict and as tight as can be, so every operation is exact. A zone never changes.
 */
public final class Zone {
    /** No timer may hold more, so that every bound fits in an {@code int}. */
    public static final int LONGEST = 1 << 30;

    public static final Zone EMPTY = new Zone(0, new int[0]);
    public static final Zone NO_TIMERS = new Zone(1, new int[1]);

    private final int side;

    /** At row i and column j, the most that i exceeds j by. Row and column 0 stand for zero, and k + 1 for timer k. */
    private final int[] bounds;

    private Zone(int side, int[] bounds) {
        this.side = side;
        this.bounds = bounds;
    }

    public static Zone point(int... values) {
        Reset.Builder start = new Reset.Builder();
        for (int value : values) {
            start.start(value, value);
        }
        return NO_TIMERS.after(start.build());
    }

    public boolean isEmpty() {
        return side == 0;
    }

    public int timers() {
        return side - 1;
    }

    /** About what one operation costs, in a budget's units. */
    public int weight() {
        return 1 + bounds.length / 32;
    }

    public int least(int timer) {
        return -bounds[timer + 1];
    }

    public int most(int timer) {
        return bounds[(timer + 1) * side];
    }

    /** The most that one timer exceeds another by. */
    public int lead(int timer, int other) {
        return bounds[(timer + 1) * side + other + 1];
    }

    /** The point with every timer at its least value, which a zone always has. */
    public int[] lowest() {
        int[] values = new int[timers()];
        Arrays.setAll(values, this::least);
        return values;
    }

    /** The point with one timer at its greatest value, and the others as far below it as they can be. */
    int[] corner(int timer) {
        int[] values = new int[timers()];
        Arrays.setAll(values, other -> most(timer) - lead(timer, other));
        return values;
    }

    /** A number that is less for a timer that runs out sooner, and does not depend on the order of the timers. */
    public long lateness(int timer) {
        long sum = 0;
        for (int other = 0; other < side; other++) {
            sum += (long) bounds[(timer + 1) * side + other] - bounds[other * side + timer + 1];
        }
        return sum;
    }

    public boolean contains(int[] values) {
        for (int i = 0; i < side; i++) {
            for (int j = 0; j < side; j++) {
                if ((i == 0 ? 0 : values[i - 1]) - (j == 0 ? 0 : values[j - 1]) > bounds[i * side + j]) {
                    return false;
                }
            }
        }
        return !isEmpty();
    }

    public boolean includes(Zone other) {
        if (isEmpty() || other.isEmpty()) {
            return other.isEmpty();
        }
        for (int i = 0; i < bounds.length; i++) {
            if (bounds[i] < other.bounds[i]) {
                return false;
            }
        }
        return true;
    }

    public Zone atMost(int timer, int value) {
        return bounded(timer + 1, 0, value);
    }

    public Zone atLeast(int timer, int value) {
        return bounded(0, timer + 1, -value);
    }

    private Zone bounded(int row, int column, int bound) {
        if (isEmpty() || bounds[row * side + column] <= bound) {
            return this;
        }
        if ((long) bounds[column * side + row] + bound < 0) {
            return EMPTY;
        }
        int[] tighter = bounds.clone();
        for (int i = 0; i < side; i++) {
            long via = (long) bounds[i * side + row] + bound;
            for (int j = 0; via < bounds[i * side + column] && j < side; j++) {
                tighter[i * side + j] = (int) Math.min(tighter[i * side + j], via + bounds[column * side + j]);
            }
        }
        return new Zone(side, tighter);
    }

    public Zone intersect(Zone other) {
        if (includes(other)) {
            return other;
        }
        if (other.includes(this)) {
            return this;
        }
        return liesApart(other, 0) ? EMPTY : meet(other.bounds.clone());
    }

    /** Whether some difference is more than {@code gap} too large in one zone to be in the other. */
    private boolean liesApart(Zone other, int gap) {
        for (int i = 0; i < side; i++) {
            for (int j = 0; j < side; j++) {
                if ((long) bounds[i * side + j] + other.bounds[j * side + i] < -gap) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The part of this zone within some bounds, which need not be tight, and are overwritten. */
    private Zone meet(int[] loose) {
        for (int i = 0; i < loose.length; i++) {
            loose[i] = Math.min(loose[i], bounds[i]);
        }
        if (Arrays.equals(loose, bounds)) {
            return this;
        }
        for (int k = 0; k < side; k++) {
            for (int i = 0; i < side; i++) {
                long toK = loose[i * side + k];
                for (int j = 0; j < side; j++) {
                    long via = toK + loose[k * side + j];
                    if (via < loose[i * side + j]) {
                        if (via + loose[j * side + i] < 0) {
                            return EMPTY;
                        }
                        loose[i * side + j] = (int) via;
                    }
                }
            }
        }
        return new Zone(side, loose);
    }

    /** What is left without another zone, in pieces that do not overlap. */
    public List<Zone> minus(Zone other) {
        if (intersect(other).isEmpty()) {
            return isEmpty() ? List.of() : List.of(this);
        }
        List<Zone> pieces = new ArrayList<>();
        Zone rest = this;
        // Differences go first: they cut along the flow of time, and then often imply the other bounds.
        for (int i = bounds.length - 1; i > 0; i--) {
            if (other.bounds[i] < rest.bounds[i]) {
                pieces.add(rest.bounded(i % side, i / side, -other.bounds[i] - 1));
                rest = rest.bounded(i / side, i % side, other.bounds[i]);
            }
        }
        return pieces;
    }

    /** False only if two zones neither overlap nor border on each other. Here and below, neither may be empty. */
    public boolean mayTouch(Zone other) {
        return !liesApart(other, 1);
    }

    /** The least zone that includes both. */
    public Zone hull(Zone other) {
        int[] widest = new int[bounds.length];
        for (int i = 0; i < widest.length; i++) {
            widest[i] = Math.max(bounds[i], other.bounds[i]);
        }
        return new Zone(side, widest);
    }

    /** The union of two zones, if that is a zone; else {@link #EMPTY}. */
    public Zone join(Zone other) {
        if (!mayTouch(other)) {
            return EMPTY;
        }
        Zone hull = hull(other);
        for (int i = 1; i < bounds.length; i++) {
            if (bounds[i] < hull.bounds[i] && !other.includes(hull.bounded(i % side, i / side, -bounds[i] - 1))) {
                return EMPTY;
            }
        }
        return hull;
    }

    /** With every timer raised by the same amount. */
    public Zone shifted(int amount) {
        if (isEmpty() || amount == 0) {
            return this;
        }
        int[] moved = bounds.clone();
        for (int i = 1; i < side; i++) {
            moved[i * side] += amount;
            moved[i] -= amount;
        }
        return new Zone(side, moved);
    }

    /** With all that waiting leads to before a timer runs out. Every timer must be at least 1. */
    public Zone elapsed() {
        int[] later = bounds.clone();
        for (int j = 1; j < side; j++) {
            later[j] = -1;
            for (int i = 1; i < side; i++) {
                later[j] = Math.min(later[j], bounds[i * side + j] - 1);
            }
        }
        return new Zone(side, later);
    }

    /** The points of this zone from which waiting, in this zone, leads into a part of it. */
    public Zone leadingTo(Zone part) {
        if (part.isEmpty()) {
            return EMPTY;
        }
        int[] earlier = part.bounds.clone();
        for (int i = 1; i < side; i++) {
            earlier[i * side] = Integer.MAX_VALUE;
        }
        return meet(earlier);
    }

    public Zone after(Reset reset) {
        if (isEmpty()) {
            return EMPTY;
        }
        int size = reset.timers() + 1;
        int[] next = new int[size * size];
        int[] sources = new int[size];
        for (int i = 1; i < size; i++) {
            sources[i] = reset.keeps(i - 1) ? reset.source(i - 1) + 1 : 0;
            next[i * size] = sources[i] > 0 ? bounds[sources[i] * side] : reset.most(i - 1);
            next[i] = sources[i] > 0 ? bounds[sources[i]] : -reset.least(i - 1);
        }
        for (int i = 1; i < size; i++) {
            for (int j = 1; j < size; j++) {
                next[i * size + j] = sources[i] > 0 && sources[j] > 0
                        ? bounds[sources[i] * side + sources[j]]
                        : i == j ? 0 : next[i * size] + next[j];
            }
        }
        return new Zone(size, next);
    }

    /** The points of this zone that a reset can take into a target. */
    public Zone before(Reset reset, Zone target) {
        Zone reached = target;
        int[] sources = new int[reset.timers() + 1];
        for (int timer = 0; timer < reset.timers(); timer++) {
            sources[timer + 1] = reset.keeps(timer) ? reset.source(timer) + 1 : -1;
            if (!reset.keeps(timer)) {
                reached = reached.atLeast(timer, reset.least(timer)).atMost(timer, reset.most(timer));
            }
        }
        if (isEmpty() || reached.isEmpty()) {
            return EMPTY;
        }
        int[] wanted = bounds.clone();
        for (int i = 0; i < sources.length; i++) {
            for (int j = 0; sources[i] >= 0 && j < sources.length; j++) {
                if (sources[j] >= 0) {
                    wanted[sources[i] * side + sources[j]] = reached.bounds[i * sources.length + j];
                }
            }
        }
        return meet(wanted);
    }

    @Override
    public String toString() {
        return Arrays.toString(bounds);
    }
}
