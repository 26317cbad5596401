package org.tempi.maven.tests;

import java.util.List;
import java.util.Optional;
import org.tempi.lang.tests.released.Release;

/** A parameter of the plugin, as a release had it. */
record Parameter(String goal, String name, Optional<String> property, String defaultValue) {
    static List<Parameter> allOf(Release release) {
        return release.rows("maven/parameters.tsv").stream()
                .map(row -> new Parameter(
                        row.get(0), row.get(1), Optional.of(row.get(2)).filter(cell -> !cell.equals("-")), row.get(3)))
                .toList();
    }
}
