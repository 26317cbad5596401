package org.tempi.lang.run;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.tempi.lang.text.Sources;

/** Finds the {@code .tpi} files that some files and folders stand for. */
public final class ModelFiles {
    private ModelFiles() {}

    public static boolean isModel(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".tpi") && !fileName.startsWith(".");
    }

    /** Each file once, a folder's in alphabetical order. What cannot be read, and a folder without models, stays in the list. */
    public static List<Path> expand(List<Path> paths) {
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path path : paths) {
            List<Path> found = Files.isDirectory(path) ? below(path) : List.of();
            (found.isEmpty() ? List.of(path) : found).forEach(file -> files.putIfAbsent(Sources.identity(file), file));
        }
        return List.copyOf(files.values());
    }

    /** Maven's output holds copies of the models that it packages. Tycho also builds bundles that have no POM. */
    private static boolean isBuildOutput(Path target) {
        return Files.exists(target.resolveSibling("pom.xml"))
                || Files.exists(target.resolveSibling("build.properties"));
    }

    private static List<Path> below(Path folder) {
        Set<Path> found = new TreeSet<>();
        try {
            Files.walkFileTree(
                    folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                            String name = inner.equals(folder)
                                    ? ""
                                    : inner.getFileName().toString();
                            boolean skipped = name.startsWith(".") || name.equals("target") && isBuildOutput(inner);
                            return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (isModel(file.getFileName().toString())) {
                                found.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException failure) {
                            if (!(failure instanceof java.nio.file.FileSystemLoopException)) {
                                found.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException unreadable) {
            found.add(folder);
        }
        return List.copyOf(found);
    }
}
