package org.tempi.lts.explicit;

/** Doubly linked lists over the numbers below a bound, each of which is in at most one. A list is known by its first number. */
final class IntLists {
    static final int END = -1;

    private final int[] next;
    private final int[] previous;

    IntLists(int bound) {
        next = new int[bound];
        previous = new int[bound];
    }

    int next(int element) {
        return next[element];
    }

    /** Gives the longer list. */
    int add(int list, int element) {
        next[element] = list;
        if (list != END) {
            previous[list] = element;
        }
        return element;
    }

    /** Gives the shorter list. */
    int remove(int list, int element) {
        if (element == list) {
            return next[element];
        }
        next[previous[element]] = next[element];
        if (next[element] != END) {
            previous[next[element]] = previous[element];
        }
        return list;
    }
}
