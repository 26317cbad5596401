package org.tempi.ide.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.tempi.lang.run.ModelFiles;

/** Stands in for the project of a file that has none. */
public final class Neighbours {
    /** The folder may be a home or a whole disk, and the user is waiting. */
    private static final int MOST_FOLDERS = 200;

    private Neighbours() {}

    /** The models in a file's folder, and in the nearest folders below it. */
    public static List<Path> of(Path file) {
        List<Path> models = new ArrayList<>();
        Deque<Path> folders = new ArrayDeque<>();
        Stream.ofNullable(file.toAbsolutePath().getParent()).forEach(folders::add);
        for (int seen = 0; seen < MOST_FOLDERS && !folders.isEmpty(); seen++) {
            for (Path entry : entriesOf(folders.remove())) {
                String name = entry.getFileName().toString();
                if (ModelFiles.isModel(name) && Files.isRegularFile(entry)) {
                    models.add(entry);
                } else if (!name.startsWith(".") && Files.isDirectory(entry)) {
                    folders.add(entry);
                }
            }
        }
        return models;
    }

    private static List<Path> entriesOf(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }
}
