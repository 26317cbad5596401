package org.tempi.lts.aut;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Goes through a block of lines, each with its line end, without copying them. The current line is {@code buffer} from
 * {@code start} up to {@code end}, trimmed.
 */
final class LineReader {
    static final int LONGEST_LINE = 1 << 20;

    byte[] buffer = {};
    int start;
    int end;

    /** Where the line after the current one starts. */
    int next;

    private int size;
    private int number;

    /** @param block has room for a word after its length, so that one can be read anywhere */
    void open(byte[] block, int length) {
        buffer = block;
        size = length;
        rewind();
    }

    void rewind() {
        next = 0;
        number = 0;
    }

    /** The number of the current line within the block, from 1. */
    int number() {
        return number;
    }

    boolean hasMore() {
        return next < size;
    }

    byte[] remainder() {
        return Arrays.copyOfRange(buffer, next, size);
    }

    /** Moves to the next line that is not blank, and tells whether there is one. */
    boolean advance() throws AutFile.Malformed {
        while (hasMore()) {
            start = next;
            end = next;
            while (!endsLine(buffer[end])) {
                end++;
            }
            passLineEnd(end);
            if (end - start > LONGEST_LINE) {
                throw malformed("this line is longer than the limit of 1 MB");
            }
            trim();
            if (start < end) {
                return true;
            }
        }
        return false;
    }

    /** Counts the line that ends at an index. */
    void passLineEnd(int index) {
        next = buffer[index] == '\r' && index + 1 < size && buffer[index + 1] == '\n' ? index + 2 : index + 1;
        number++;
    }

    void trim() {
        while (start < end && isSpace(buffer[start])) {
            start++;
        }
        while (start < end && isSpace(buffer[end - 1])) {
            end--;
        }
    }

    static boolean endsLine(byte character) {
        return character == '\n' || character == '\r';
    }

    private static boolean isSpace(byte character) {
        return character == ' ' || character == '\t';
    }

    String text() {
        return new String(buffer, start, end - start, StandardCharsets.UTF_8);
    }

    /** An error in the current line, whose number counts from the start of the block. */
    AutFile.Malformed malformed(String message) {
        return new AutFile.Malformed(number, message);
    }
}
