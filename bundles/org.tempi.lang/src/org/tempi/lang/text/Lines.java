package org.tempi.lang.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Converts between offsets and lines, which end in LF, CRLF or CR. Lines count from 1. */
public final class Lines {
    private final int[] starts;
    private final int length;

    public Lines(String text) {
        length = text.length();
        starts = IntStream.rangeClosed(0, length)
                .filter(i -> i == 0
                        || text.charAt(i - 1) == '\n'
                        || text.charAt(i - 1) == '\r' && (i == length || text.charAt(i) != '\n'))
                .toArray();
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int startOf(int line) {
        return line <= starts.length ? starts[line - 1] : length;
    }

    /** Counts from 1, in UTF-16 units. */
    public int columnOf(int offset) {
        return offset - startOf(lineOf(offset)) + 1;
    }

    /** The line ending that a text uses. */
    public static String separatorOf(String text) {
        return text.contains("\r\n") ? "\r\n" : text.contains("\r") && !text.contains("\n") ? "\r" : "\n";
    }
}
