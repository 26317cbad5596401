package org.tempi.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;

/** Writes a file so that a failure half-way leaves the old one whole, and no part of a new one. */
final class OutputFiles {
    private static final int MOST_LINKS = 40;

    /** What goes into the file. */
    interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFiles() {}

    static void write(Path file, Contents contents) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new IOException("it is read-only");
        }
        if (isOpenStream(file) || Files.exists(file) && !Files.isRegularFile(file)) {
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                contents.writeTo(out);
            }
            return;
        }
        Path target = behindLinks(file.toAbsolutePath());
        if (!Files.isDirectory(target.getParent())) {
            throw new IOException("its folder does not exist");
        }
        try (Draft draft = new Draft(target)) {
            draft.write(contents);
            draft.publish();
        }
    }

    /** Unlike the real path, this need not exist yet. */
    private static Path behindLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Such a name can stand for a file that the shell has opened for appending. */
    private static boolean isOpenStream(Path file) {
        return Stream.of("/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd")
                .anyMatch(file::startsWith);
    }
}
