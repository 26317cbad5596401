package org.tempi.convert.source;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Where the text of files comes from. */
@FunctionalInterface
public interface Folder {
    /** For a text that stands alone. */
    Folder NONE = file -> {
        throw new IOException("no other file is read here");
    };

    /** @throws IOException with a message for the user */
    String read(Path file) throws IOException;

    /** The first of these files that can be read. Their paths start at the file that names them. */
    default SourceFile named(Token naming, List<String> candidates) {
        String firstFailure = null;
        for (String candidate : candidates) {
            try {
                Path path = naming.file().path().resolveSibling(candidate).normalize();
                return new SourceFile(path, read(path));
            } catch (IOException | InvalidPathException failure) {
                if (firstFailure == null) {
                    firstFailure = "cannot read " + candidate + ": " + failure.getMessage();
                }
            }
        }
        throw naming.refusal(firstFailure);
    }
}
