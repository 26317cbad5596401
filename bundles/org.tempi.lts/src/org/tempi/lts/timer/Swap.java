package org.tempi.lts.timer;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;

/**
 * A symmetry of a network that is its own inverse.
 *
 * @param partners for each part, the one that it changes places with, which may be itself
 * @param images for each part, what its locations become in its partner; one past the end of the array stays as it is
 * @param touched the parts that move or whose locations change, in order
 * @param labels the visible labels that change
 */
record Swap(int[] partners, int[][] images, int[] touched, Int2IntMap labels) {
    /** Two copies of one process change places. */
    static Swap ofCopies(int parts, int first, int second) {
        int[] partners = IntStream.range(0, parts).toArray();
        partners[first] = second;
        partners[second] = first;
        return new Swap(partners, new int[parts][0], new int[] {first, second}, Int2IntMaps.EMPTY_MAP);
    }

    int image(int part, int location) {
        return location < images[part].length ? images[part][location] : location;
    }

    /** The location that a part has after the swap. */
    int after(int[] vector, int part) {
        return image(partners[part], vector[partners[part]]);
    }

    /** @param firstTimers for each part, the number of its first timer; they go along with the locations */
    void apply(int[] vector, int[] firstTimers) {
        for (int part : touched) {
            vector[part] = image(part, vector[part]);
        }
        move(vector);
        move(firstTimers);
    }

    /** Exchanges the entries of the parts that change places. */
    void move(int[] byPart) {
        for (int part : touched) {
            if (part < partners[part]) {
                IntArrays.swap(byPart, part, partners[part]);
            }
        }
    }
}
