package org.tempi.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/** Keeps the first failure of a stream, which Java's printers would swallow, and drops all that is written after it. */
final class WatchedStream extends OutputStream {
    private interface Operation {
        void run() throws IOException;
    }

    private final OutputStream stream;
    private volatile Optional<IOException> failure = Optional.empty();

    WatchedStream(OutputStream stream) {
        this.stream = stream;
    }

    Optional<IOException> failure() {
        return failure;
    }

    @Override
    public void write(int value) {
        attempt(() -> stream.write(value));
    }

    @Override
    public void write(byte[] bytes, int start, int length) {
        attempt(() -> stream.write(bytes, start, length));
    }

    @Override
    public void flush() {
        attempt(stream::flush);
    }

    private void attempt(Operation operation) {
        try {
            if (failure.isEmpty()) {
                operation.run();
            }
        } catch (IOException unwritable) {
            failure = Optional.of(unwritable);
        }
    }
}
