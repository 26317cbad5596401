package org.tempi.lang.tests.expansion;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Seeded choices, of which one may be made to fall otherwise. That changes only the piece that is being made {@link #apart}. */
final class Dice {
    private final int loaded;
    private SplittableRandom random;
    private int rolls;

    /** @param loaded the number of the roll that falls otherwise, or -1 */
    Dice(long seed, int loaded) {
        random = new SplittableRandom(seed);
        this.loaded = loaded;
    }

    int rolls() {
        return rolls;
    }

    int roll(int sides) {
        return (random.nextInt(1 << 30) + (rolls++ == loaded ? 1 : 0)) % sides;
    }

    boolean oneIn(int cases) {
        return roll(cases) == 0;
    }

    <T> T pick(List<T> items) {
        return items.get(roll(items.size()));
    }

    <T> T apart(Supplier<T> piece) {
        SplittableRandom outer = random;
        random = outer.split();
        T made = piece.get();
        random = outer;
        return made;
    }
}
