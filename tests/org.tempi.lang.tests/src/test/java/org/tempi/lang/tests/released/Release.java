package org.tempi.lang.tests.released;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a release has left in {@code tests/released}. */
public record Release(Path folder) {
    public static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of(System.getProperty("tempi.root", "../.."), "tests/released"))) {
            return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
        }
    }

    public Path resolve(String file) {
        return folder.resolve(file);
    }

    /** The lines of a file, less comments and empty ones. */
    public List<String> lines(String file) {
        try {
            return Files.readAllLines(resolve(file)).stream()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList();
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    public List<List<String>> rows(String table) {
        return lines(table).stream().map(line -> List.of(line.split("\t"))).toList();
    }

    /** Copies one of the release's folders, for a test that may write there. */
    public void copy(String name, Path target) throws IOException {
        try (Stream<Path> files = Files.walk(resolve(name))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = target.resolve(resolve(name).relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
