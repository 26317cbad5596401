package org.tempi.builder.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a release has left in {@code tests/released}. A bundle cannot use the class of this name in the plain tests. */
public record Release(Path folder) {
    public static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("../released"))) {
            return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
        }
    }

    public List<List<String>> rows(String table) throws IOException {
        return Files.readAllLines(folder.resolve(table)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split("\t")))
                .toList();
    }

    /** The files at any depth of one of its folders, by their paths from there. */
    public List<Path> filesIn(String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(name))) {
            return files.filter(Files::isRegularFile)
                    .map(folder.resolve(name)::relativize)
                    .toList();
        }
    }
}
