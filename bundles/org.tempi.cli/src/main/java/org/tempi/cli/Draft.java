package org.tempi.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.tempi.lang.text.FileErrors;

/** The new contents of a regular file, kept in a temporary one until they are complete. */
final class Draft implements AutoCloseable {
    private static final Set<Draft> OPEN = ConcurrentHashMap.newKeySet();

    static {
        // A signal must leave no draft behind, and must wait for one that is being published.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Draft::close)));
    }

    private final Path target;
    private final boolean targetExists;
    private final Path file;
    private boolean isOnlyCopy;

    Draft(Path target) throws IOException {
        this.target = target;
        targetExists = Files.exists(target);
        if (!targetExists) {
            // A temporary file of Java's would keep its private permissions.
            file = Files.createFile(target.resolveSibling(
                    ".tpi-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp"));
        } else if (Files.isWritable(target.getParent())) {
            file = Files.createTempFile(target.getParent(), ".tpi-", ".tmp");
        } else {
            file = Files.createTempFile("tpi-", ".tmp");
        }
        OPEN.add(this);
    }

    void write(OutputFiles.Contents contents) throws IOException {
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
            contents.writeTo(out);
        }
    }

    /** A file that exists is overwritten, not replaced, so that it keeps its owner, permissions and hard links. */
    synchronized void publish() throws IOException {
        if (!targetExists) {
            Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        try (FileChannel from = FileChannel.open(file);
                FileChannel to = FileChannel.open(target, StandardOpenOption.WRITE)) {
            long shared = Math.min(from.size(), to.size());
            grow(from, to);
            isOnlyCopy = true;
            copy(from, to, 0, shared);
            to.truncate(from.size());
        } catch (IOException failure) {
            throw isOnlyCopy
                    ? new IOException(FileErrors.cause(failure) + "; its whole new contents are in " + file, failure)
                    : failure;
        }
        isOnlyCopy = false;
    }

    /** Only the part past the old end needs room on the disk, so it goes first, while the old contents are still whole. */
    private static void grow(FileChannel from, FileChannel to) throws IOException {
        long oldSize = to.size();
        try {
            copy(from, to, oldSize, from.size());
        } catch (IOException full) {
            to.truncate(oldSize);
            throw full;
        }
    }

    private static void copy(FileChannel from, FileChannel to, long start, long end) throws IOException {
        for (long position = start; position < end; ) {
            long copied = from.transferTo(position, end - position, to.position(position));
            if (copied == 0) {
                throw new IOException("another program has cut its draft short");
            }
            position += copied;
        }
    }

    @Override
    public synchronized void close() {
        if (!isOnlyCopy) {
            file.toFile().delete();
        }
        OPEN.remove(this);
    }
}
