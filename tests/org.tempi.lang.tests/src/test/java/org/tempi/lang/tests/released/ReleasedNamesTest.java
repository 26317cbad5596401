package org.tempi.lang.tests.released;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** No word becomes reserved: it stays a name wherever a release took it for one. */
@Tag("slow")
class ReleasedNamesTest {
    private static final Pattern CLAIM = Pattern.compile("(^|; )(check|law)\\b");

    /** Statements with § for a name. Their checks hold if it is read as one. */
    record Place(String name, String calculus, String initial, List<String> refused, String text) {
        static Place of(List<String> row) {
            return new Place(
                    row.get(0), row.get(1), row.get(2), List.of(row.get(3).split(" ")), row.get(4));
        }

        boolean takes(String word) {
            return !refused.contains(word)
                    && List.of("any", Character.isUpperCase(word.charAt(0)) ? "upper" : "lower")
                            .contains(initial);
        }

        /** A model with one line for each word, after the line of the calculus. */
        String filledWith(List<String> words) {
            return words.stream()
                    .map(word -> text.replace("§", word))
                    .collect(Collectors.joining("\n", "calculus " + calculus + ";\n", "\n"));
        }
    }

    static Stream<Arguments> places() throws IOException {
        return Release.all().stream()
                .flatMap(release ->
                        release.rows("names/places.tsv").stream().map(row -> Arguments.of(release, Place.of(row))));
    }

    @ParameterizedTest
    @MethodSource("places")
    void eachWordIsStillAName(Release release, Place place, @TempDir Path folder) throws IOException {
        List<String> words = release.lines("names/words.txt").stream()
                .flatMap(line -> Stream.of(line.split(" ")))
                .filter(place::takes)
                .toList();
        Checked today = Checked.of(Files.writeString(folder.resolve("names.tpi"), place.filledWith(words)));
        List<String> lost = Stream.concat(
                        today.errors().stream().map(error -> error.location().line()),
                        today.verdicts().stream()
                                .filter(verdict -> !verdict.status().equals("holds"))
                                .map(LineVerdict::line))
                .map(line -> words.get(line - 2))
                .distinct()
                .toList();
        assertEquals(List.of(), lost, () -> place + " " + today.errors());
        assertEquals(
                words.size() * CLAIM.matcher(place.text()).results().count(),
                today.verdicts().size(),
                place::toString);
    }
}
