package org.tempi.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.plugin.logging.Log;
import org.tempi.lang.run.Batch;
import org.tempi.lang.run.ModelFiles;
import org.tempi.lang.text.Sources;

/**
 * What one module takes of a configuration that several may have. A source or a constant that is there for another module is
 * left out; one that fits none is most likely a typing slip, and stays to be reported.
 */
record Share(Path basedir, Modules modules, Log log) {
    /** @param sources without any, the folder of the module */
    List<Path> files(List<Path> sources) {
        return (sources.isEmpty() ? List.of(basedir) : sources)
                .stream()
                        .flatMap(source -> filesOf(source, !sources.isEmpty()).stream())
                        .toList();
    }

    private List<Path> filesOf(Path source, boolean named) {
        List<Path> found = modelsAt(source);
        if (found.isEmpty()) {
            boolean missed = named ? !isForOthers(source) : modules.isAlone();
            return missed ? List.of(source) : List.of();
        }
        if (!Sources.identity(source).equals(Sources.identity(basedir))) {
            return found;
        }
        Path own = Sources.identity(basedir);
        List<Path> inner = modules.otherFolders().stream()
                .map(Sources::identity)
                .filter(folder -> folder.startsWith(own) && !folder.equals(own))
                .toList();
        return found.stream()
                .filter(file -> inner.stream().noneMatch(Sources.identity(file.getParent())::startsWith))
                .toList();
    }

    private static List<Path> modelsAt(Path source) {
        return ModelFiles.expand(List.of(source)).stream()
                .filter(file -> !file.equals(source) || Files.exists(source) && !isReadableFolder(source))
                .toList();
    }

    private static boolean isReadableFolder(Path path) {
        return Files.isDirectory(path) && Files.isReadable(path);
    }

    private boolean isForOthers(Path source) {
        return source.startsWith(basedir)
                && (modules.otherFolders().stream()
                                .anyMatch(folder -> !modelsAt(folder.resolve(basedir.relativize(source)))
                                        .isEmpty())
                        || mayBeForUnseen("There are no models at " + source));
    }

    /** The overrides, less those of constants that only other modules have. */
    Map<String, Integer> overrides(Map<String, Integer> given, List<Path> files) {
        Map<String, Integer> kept = new LinkedHashMap<>(given);
        if (given.isEmpty() || modules.otherFolders().isEmpty() && !modules.areOutOfSight()) {
            return kept;
        }
        Set<String> own = constantsOf(files);
        if (!own.containsAll(given.keySet())) {
            Set<String> others = constantsOf(modules.otherFolders());
            kept.keySet()
                    .removeIf(name -> !own.contains(name)
                            && (others.contains(name) || mayBeForUnseen("No model here has the const " + name)));
        }
        return kept;
    }

    private static Set<String> constantsOf(List<Path> paths) {
        return Batch.analyse(paths, Map.of()).stream()
                .flatMap(analysis -> analysis.unit().constants().keySet().stream())
                .collect(Collectors.toSet());
    }

    private boolean mayBeForUnseen(String lack) {
        if (modules.areOutOfSight()) {
            log.warn(lack + "; that part of the configuration is taken to be for other modules.");
        }
        return modules.areOutOfSight();
    }
}
