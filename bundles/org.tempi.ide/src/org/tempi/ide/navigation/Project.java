package org.tempi.ide.navigation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
                .map(Sources::identity)
                .distinct()
                .filter(other -> !other.equals(file) && mayImport(other))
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
        Map<Path, Analysis> others = new LinkedHashMap<>();
        files.forEach(path ->
                others.computeIfAbsent(Sources.identity(path), identity -> Analysis.of(identity, sources, Map.of())));
        Map<Path, Analysis> connected = new LinkedHashMap<>();
        Deque<Path> pending = new ArrayDeque<>(List.of(Sources.identity(file)));
        while (!pending.isEmpty()) {
            Path next = pending.remove();
            if (!connected.containsKey(next)) {
                connected.put(next, others.computeIfAbsent(next, identity -> Analysis.of(identity, sources, Map.of())));
                connected
                        .get(next)
                        .unit()
                        .closure()
                        .forEach(unit ->
                                pending.add(Sources.identity(unit.document().file())));
                others.entrySet().stream()
                        .filter(other -> other.getValue().dependencies().contains(next))
                        .map(Map.Entry::getKey)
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
        return analyses.stream()
                .flatMap(analysis -> Occurrence.in(analysis.document()).stream())
                .filter(occurrence -> occurrence.symbol().equals(symbol))
                .toList();
    }
}
