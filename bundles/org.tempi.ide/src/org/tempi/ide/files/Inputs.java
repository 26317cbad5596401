package org.tempi.ide.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tempi.lang.text.Sources;

/**
 * The texts that a verdict is about: those of a file and of all that it imports.
 *
 * @param texts nothing for a file that was looked for in vain
 */
public record Inputs(Map<Path, Optional<String>> texts) {
    public static final Inputs NONE = new Inputs(Map.of());

    /** The files that read otherwise now, or have appeared or gone. */
    public List<Path> changedIn(Sources sources) {
        return texts.keySet().stream()
                .filter(file -> !texts.get(file).equals(textOf(file, sources)))
                .toList();
    }

    public boolean areCurrentIn(Sources sources) {
        return changedIn(sources).isEmpty();
    }

    public Inputs only(Predicate<Path> files) {
        return new Inputs(texts.keySet().stream().filter(files).collect(Collectors.toMap(file -> file, texts::get)));
    }

    public static Optional<String> textOf(Path file, Sources sources) {
        try {
            return Optional.of(sources.read(file).text());
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
