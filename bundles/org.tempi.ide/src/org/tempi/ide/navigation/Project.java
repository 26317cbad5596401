package org.tempi.ide.navigation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.text.Sources;

/**
 * The files that a search or a renaming may touch.
 *
 * @param sources gives the unsaved text of files that are being edited
 */
public record Project(List<Path> files, Sources sources) {

    /** One analysis for each file that imports the given one, directly or not, with the text that it has there. */
    public List<Analysis> importersOf(Analysis imported) {
        Path file = Sources.identity(imported.document().file());
        Sources current = sources.with(file, imported.text());
        return files.stream()
                .distinct()
                .filter(other -> !Sources.identity(other).equals(file) && mayImport(other))
                .map(other -> Analysis.of(other, current, Map.of()))
                .filter(other -> other.dependencies().contains(file))
                .toList();
    }

    private boolean mayImport(Path file) {
        try {
            return sources.read(file).text().contains("import");
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** One analysis for each file that is linked to the given one by imports, in either direction and at any distance. */
    List<Analysis> connectedTo(Path file) {
        // The imports of a symbolic link start beside the link, so each file is read by the name that it was found
        // under.
        Map<Path, Analysis> all = new LinkedHashMap<>();
        Function<Path, Analysis> analysis =
                path -> all.computeIfAbsent(Sources.identity(path), identity -> Analysis.of(path, sources, Map.of()));
        Deque<Analysis> pending = new ArrayDeque<>(List.of(analysis.apply(file)));
        files.forEach(analysis::apply);
        Map<Path, Analysis> connected = new LinkedHashMap<>();
        while (!pending.isEmpty()) {
            Analysis next = pending.remove();
            Path identity = Sources.identity(next.document().file());
            if (connected.putIfAbsent(identity, next) == null) {
                next.unit()
                        .closure()
                        .forEach(unit ->
                                pending.add(analysis.apply(unit.document().file())));
                all.values().stream()
                        .filter(other -> other.dependencies().contains(identity))
                        .forEach(pending::add);
            }
        }
        return List.copyOf(connected.values());
    }

    /** Every use of the name at an offset, its declaration among them. */
    public List<Occurrence> references(Path file, int offset) {
        List<Analysis> connected = connectedTo(file);
        return Occurrence.at(connected.get(0), offset)
                .map(chosen -> uses(chosen.symbol(), connected))
                .orElse(List.of());
    }

    static List<Occurrence> uses(Symbol symbol, List<Analysis> analyses) {
        Ties ties = new Ties(analyses);
        return analyses.stream()
                .flatMap(analysis -> Occurrence.in(analysis).stream())
                .filter(occurrence -> ties.areTied(occurrence.symbol(), symbol))
                .toList();
    }
}
