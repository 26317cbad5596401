package org.tempi.lts.zone;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.tempi.lts.system.Tuple;

/**
 * What a step does to the timers. Each timer after it is either one from before it, or starts at any value of a range.
 *
 * @param ends two numbers for each timer: the ends of its range, or -1 and the timer that it was
 */
public record Reset(Tuple ends) {
    private static final int KEPT = -1;

    /** Lists the timers after a step, in order. */
    public static final class Builder {
        private final IntArrayList ends = new IntArrayList(32);

        public Builder keep(int timer) {
            return start(KEPT, timer);
        }

        public Builder keep(int first, int count) {
            for (int timer = first; timer < first + count; timer++) {
                keep(timer);
            }
            return this;
        }

        public Builder start(int least, int most) {
            ends.add(least);
            ends.add(most);
            return this;
        }

        /** Adds the timers of a part, whose own were numbered from {@code offset} on. */
        public Builder add(Reset part, int offset) {
            for (int timer = 0; timer < part.timers(); timer++) {
                start(part.least(timer), part.most(timer) + (part.keeps(timer) ? offset : 0));
            }
            return this;
        }

        public Reset build() {
            return new Reset(new Tuple(ends.toIntArray()));
        }
    }

    public static Reset keeping(int timers) {
        return new Builder().keep(0, timers).build();
    }

    public int timers() {
        return ends.size() / 2;
    }

    public boolean keeps(int timer) {
        return least(timer) == KEPT;
    }

    /** The number that a kept timer had. */
    public int source(int timer) {
        return most(timer);
    }

    public int least(int timer) {
        return ends.get(2 * timer);
    }

    public int most(int timer) {
        return ends.get(2 * timer + 1);
    }

    /** This, and then another. */
    public Reset then(Reset next) {
        int[] both = next.ends.values().clone();
        for (int timer = 0; timer < next.timers(); timer++) {
            if (next.keeps(timer)) {
                both[2 * timer] = least(next.source(timer));
                both[2 * timer + 1] = most(next.source(timer));
            }
        }
        return new Reset(new Tuple(both));
    }
}
