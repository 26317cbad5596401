package org.tempi.lts.aut;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Cuts a stream into blocks of whole lines, which can then be read independently. */
final class LineBlocks {
    private static final int BLOCK = 1 << 18;

    private final InputStream in;
    private byte[] rest = {};
    private byte[] returned = {};
    private boolean exhausted;

    LineBlocks(InputStream in) {
        this.in = in;
    }

    /** Gives a reader the next block, and tells whether there is one. A line past the limit ends the last block. */
    boolean fill(LineReader lines) throws IOException {
        if (returned.length > 0) {
            lines.open(Arrays.copyOf(returned, returned.length + Long.BYTES), returned.length);
            returned = ByteArrays.EMPTY_ARRAY;
            return true;
        }
        if (exhausted) {
            return false;
        }
        byte[] buffer = ByteArrays.grow(lines.buffer, rest.length, 0);
        System.arraycopy(rest, 0, buffer, 0, rest.length);
        int filled = rest.length;
        int cut = 0;
        while (cut == 0 && !exhausted) {
            buffer = ByteArrays.grow(buffer, filled + BLOCK + 1 + Long.BYTES, filled);
            int read = in.readNBytes(buffer, filled, BLOCK);
            filled += read;
            cut = afterLastLine(buffer, filled);
            exhausted = read < BLOCK || cut == 0 && filled > LineReader.LONGEST_LINE + 1;
        }
        rest = Arrays.copyOfRange(buffer, exhausted ? filled : cut, filled);
        if (exhausted) {
            buffer[filled] = '\n';
        }
        lines.open(buffer, exhausted ? filled + 1 : cut);
        return true;
    }

    /** Makes the lines that a reader has not come to the next block. */
    void putBack(LineReader lines) {
        returned = lines.remainder();
    }

    /** A carriage return at the very end does not count, since its line feed may follow. */
    private static int afterLastLine(byte[] buffer, int filled) {
        int cut = filled;
        while (cut > 0 && buffer[cut - 1] != '\n' && (buffer[cut - 1] != '\r' || cut == filled)) {
            cut--;
        }
        return cut;
    }
}
