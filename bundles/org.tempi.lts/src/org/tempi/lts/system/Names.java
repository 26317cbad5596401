package org.tempi.lts.system;

import java.util.function.Predicate;

/**
 * Names as integers. The free names and numerals of the text are numbered from 0 by an {@link Alphabet}. Negative numbers
 * have no spelling: <em>fresh</em> names came from or went to the environment, and <em>private</em> ones are restricted.
 */
public final class Names {
    private Names() {}

    public static int fresh(int index) {
        return -1 - 2 * index;
    }

    public static int privateName(int index) {
        return -2 - 2 * index;
    }

    public static boolean isFresh(int name) {
        return name < 0 && (name & 1) != 0;
    }

    public static boolean isPrivate(int name) {
        return name < 0 && (name & 1) == 0;
    }

    /** The index that a fresh or private name was made from. */
    public static int indexOf(int name) {
        return (-1 - name) >> 1;
    }

    /** A spelling like the wanted one that is not taken. */
    public static String unused(String wanted, Predicate<String> taken) {
        String stem = wanted.replaceFirst("[0-9']+$", "");
        String candidate = wanted;
        for (int suffix = 1; taken.test(candidate); suffix++) {
            candidate = stem + suffix;
        }
        return candidate;
    }
}
