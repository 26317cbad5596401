package org.tempi.ide.sketch;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.text.Scanner;

/**
 * The theories that matter at a place of a file.
 *
 * @param own the last that starts before the place
 * @param known those of the file and its imports
 */
record Surroundings(Optional<Sketch> own, Map<String, Sketch> known) {

    static Surroundings of(Unit unit, int offset) {
        List<Sketch> inFile = sketchesOf(unit);
        return new Surroundings(
                inFile.stream().filter(sketch -> sketch.start < offset).reduce((first, last) -> last),
                Lineage.byName(unit.closure().stream()
                        .flatMap(each -> (each == unit ? inFile : sketchesOf(each)).stream())
                        .toList()));
    }

    private static List<Sketch> sketchesOf(Unit unit) {
        return Sketch.allIn(Scanner.tokens(unit.document().text()));
    }
}
