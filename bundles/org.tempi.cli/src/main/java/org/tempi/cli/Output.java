package org.tempi.cli;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Standard output or error as UTF-8 text, with its bytes at hand for what is too large to go through a writer. */
final class Output extends PrintWriter {
    private final WatchedStream bytes;

    Output(WatchedStream bytes) {
        super(new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), 1 << 16));
        this.bytes = bytes;
    }

    @Override
    public boolean checkError() {
        flush();
        return bytes.failure().isPresent();
    }

    OutputStream bytes() {
        flush();
        return bytes;
    }
}
