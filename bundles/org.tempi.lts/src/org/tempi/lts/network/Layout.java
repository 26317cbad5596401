package org.tempi.lts.network;

import java.util.List;

/** Where the state of each component lies in a vector of a few words. */
final class Layout {
    private final int[] word;
    private final int[] shift;
    private final long[] mask;
    private final int words;

    Layout(List<Component> components) {
        word = new int[components.size()];
        shift = new int[word.length];
        mask = new long[word.length];
        int bits = 0;
        for (int i = 0; i < word.length; i++) {
            int highest = components.get(i).lts().states() - 1;
            int width = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(highest));
            bits += bits % Long.SIZE + width > Long.SIZE ? Long.SIZE - bits % Long.SIZE : 0;
            word[i] = bits / Long.SIZE;
            shift[i] = bits % Long.SIZE;
            mask[i] = (1L << width) - 1;
            bits += width;
        }
        words = (bits + Long.SIZE - 1) / Long.SIZE;
    }

    int words() {
        return words;
    }

    int get(long[] vectors, int offset, int component) {
        return (int) (vectors[offset + word[component]] >>> shift[component] & mask[component]);
    }

    void set(long[] vectors, int offset, int component, int state) {
        int place = offset + word[component];
        vectors[place] = vectors[place] & ~(mask[component] << shift[component]) | (long) state << shift[component];
    }
}
