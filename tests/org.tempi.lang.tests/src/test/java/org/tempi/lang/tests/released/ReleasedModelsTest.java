package org.tempi.lang.tests.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that were written for a release keep their verdicts and their problem codes. */
@Tag("slow")
class ReleasedModelsTest {
    static List<Arguments> models() throws IOException {
        List<Arguments> models = new ArrayList<>();
        for (Release release : Release.all()) {
            for (String folder : List.of("examples", "conformance", "language")) {
                try (Stream<Path> files = Files.walk(release.resolve(folder))) {
                    files.filter(file -> file.toString().endsWith(".tpi"))
                            .sorted()
                            .forEach(file -> models.add(
                                    Arguments.of(release, release.folder().relativize(file))));
                }
            }
        }
        return models;
    }

    @ParameterizedTest
    @MethodSource("models")
    void aModelLoadsAndKeepsItsVerdicts(Release release, Path model) {
        List<LineVerdict> released = release.rows("verdicts.tsv").stream()
                .filter(row -> Path.of(row.get(0)).equals(model))
                .map(row -> new LineVerdict(Integer.parseInt(row.get(1)), row.get(2)))
                .toList();
        Checked today = Checked.of(release.folder().resolve(model));
        assertEquals(List.of(), today.errors());
        List<LineVerdict> verdicts = today.verdicts();
        assertEquals(released.size(), verdicts.size(), "the number of checks in " + model);
        for (int i = 0; i < released.size(); i++) {
            assertTrue(
                    released.get(i).isKeptBy(verdicts.get(i)),
                    model + " gave " + released.get(i) + " and now gives " + verdicts.get(i));
        }
    }

    static Stream<Arguments> codes() throws IOException {
        return Release.all().stream()
                .flatMap(release -> release.rows("problems/codes.tsv").stream().map(row -> Arguments.of(release, row)));
    }

    @ParameterizedTest
    @MethodSource("codes")
    void aProblemKeepsItsCodeSeverityAndLine(Release release, List<String> released) {
        List<List<String>> today = Checked.of(release.resolve("problems/" + released.get(0) + ".tpi"))
                .problems();
        assertTrue(today.contains(released), released + " is not among " + today);
    }
}
