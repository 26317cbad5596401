package org.tempi.install.tests;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** An installed release finds its update only under the ids that it was installed by. */
public final class ReleasedUnits {
    private ReleasedUnits() {}

    /** @param arguments the built update site, and the folder of the releases */
    public static void main(String[] arguments) throws IOException {
        String offered;
        try (FileSystem metadata = FileSystems.newFileSystem(Path.of(arguments[0], "content.jar"))) {
            offered = Files.readString(metadata.getPath("content.xml"));
        }
        try (Stream<Path> folders = Files.list(Path.of(arguments[1]))) {
            for (Path release : folders.filter(Files::isDirectory).toList()) {
                List<String> missing = Files.readAllLines(release.resolve("eclipse/units.txt")).stream()
                        .filter(id -> !id.startsWith("#") && !offered.contains("<unit id='" + id + "'"))
                        .toList();
                if (!missing.isEmpty()) {
                    throw new AssertionError("the update site lacks " + missing + " of " + release.getFileName());
                }
            }
        }
    }
}
