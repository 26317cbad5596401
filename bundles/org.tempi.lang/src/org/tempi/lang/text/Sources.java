package org.tempi.lang.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the text of files comes from. An editor supplies what has not been saved yet. */
@FunctionalInterface
public interface Sources {
    int LARGEST_FILE = 2 << 20;
    String TOO_LARGE = "the file is larger than the limit of 2 MB";

    Sources DISK = file -> DecodedText.decode(bytes(file));

    /** @throws IOException with a message for the user */
    DecodedText read(Path file) throws IOException;

    /** What reports call a file that has been reached by some path. */
    default Path nameOf(Path file) {
        return file;
    }

    static byte[] bytes(Path file) throws IOException {
        if (!Files.exists(file)) {
            throw new IOException("there is no such file");
        }
        if (!Files.isRegularFile(file)) {
            throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is not a regular file");
        }
        if (!Files.isReadable(file)) {
            throw new IOException("permission to read it is denied");
        }
        if (Files.size(file) > LARGEST_FILE) {
            throw new IOException(TOO_LARGE);
        }
        return Files.readAllBytes(file);
    }

    /** One path for all the ways to name a file. */
    static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** These sources, with other text for one file. */
    default Sources with(Path file, String text) {
        return other -> identity(other).equals(identity(file)) ? DecodedText.of(text) : read(other);
    }
}
