package org.tempi.engine.aut;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Cuts a stream into lines of bytes, without copying them. A line is {@code buffer} from {@code start} up to {@code end}, trimmed. */
final class LineReader {
    private static final int LONGEST_LINE = 1 << 20;

    final byte[] buffer = new byte[LONGEST_LINE];
    int start;
    int end;

    private final InputStream in;
    private int next;
    private int filled;
    private long number;
    private boolean afterReturn;

    LineReader(InputStream in) {
        this.in = in;
    }

    long number() {
        return number;
    }

    /** Moves to the next line that is not blank, and tells whether there is one. */
    boolean advance() throws IOException {
        do {
            int stop = endOfLine();
            if (stop < 0) {
                return false;
            }
            boolean secondHalf = afterReturn && stop == next && stop < filled && buffer[stop] == '\n';
            afterReturn = stop < filled && buffer[stop] == '\r';
            number += secondHalf ? 0 : 1;
            start = next;
            end = stop;
            next = Math.min(filled, stop + 1);
            trim();
        } while (start == end);
        return true;
    }

    void trim() {
        while (start < end && isSpace(buffer[start])) {
            start++;
        }
        while (start < end && isSpace(buffer[end - 1])) {
            end--;
        }
    }

    private static boolean isSpace(byte character) {
        return character == ' ' || character == '\t';
    }

    private int endOfLine() throws IOException {
        int stop = next;
        while (true) {
            while (stop < filled && buffer[stop] != '\n' && buffer[stop] != '\r') {
                stop++;
            }
            if (stop < filled) {
                return stop;
            }
            if (filled - next == buffer.length) {
                throw new AutFile.Malformed(number + 1, "this line is longer than the limit of 1 MB");
            }
            System.arraycopy(buffer, next, buffer, 0, filled - next);
            filled -= next;
            stop = filled;
            next = 0;
            int read = in.read(buffer, filled, buffer.length - filled);
            if (read < 0) {
                return filled == 0 ? -1 : filled;
            }
            filled += read;
        }
    }

    String text() {
        return new String(buffer, start, end - start, StandardCharsets.UTF_8);
    }
}
