package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.lts.aut.AutFile;
import org.tempi.lts.aut.AutReader;
import org.tempi.lts.aut.AutWriter;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Numbering;

/** Files of many blocks, which several threads read and write, against one line at a time. */
class AutFormatTest {
    private static final List<String> LABELS = List.of(
            "tau",
            "a",
            "send(1, [x,y])",
            "1234567",
            "12345678",
            "one-same-ending",
            "two-same-ending",
            "größe",
            "say \"no\"");

    private record Transition(int source, String label, int target) {}

    @TempDir
    Path folder;

    /** A cycle through all states, and more. */
    private static List<Transition> random(Random random, int states, int transitions) {
        return IntStream.range(0, transitions)
                .mapToObj(i -> new Transition(
                        i % states,
                        random.nextInt(8) == 0
                                ? "rare" + random.nextInt(20_000)
                                : LABELS.get(random.nextInt(LABELS.size())),
                        i < states ? (i + 1) % states : random.nextInt(states)))
                .toList();
    }

    private static String line(Transition step, Random random) {
        String shape = List.of("(%d,\"%s\",%d)", "(%d, \"%s\", %d)", "(%d,%s,%d)", " ( %09d ,\t\"%s\" , %d ) ")
                .get(random.nextInt(4));
        return String.format(Locale.ROOT, shape, step.source(), step.label(), step.target());
    }

    private AutFile read(String text, Numbering<String> labels) throws IOException {
        return AutReader.read(Files.writeString(folder.resolve("a.aut"), text), labels, Verdicts.budget());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    @Tag("slow")
    void whatIsReadIsWrittenBackInOrder(String lineEnd) throws IOException {
        Random random = new Random(lineEnd.hashCode());
        int states = 30_000;
        List<Transition> steps = random(random, states, 120_000);
        String header = "des (0," + steps.size() + "," + states + ")";
        Numbering<String> labels = AutFile.newLabels();
        AutFile file = read(
                steps.stream()
                        .map(step -> line(step, random))
                        .collect(Collectors.joining(lineEnd, header + lineEnd, "")),
                labels);
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        AutWriter.write(file.lts(), labels::get, written);
        Stream<String> expected = steps.stream()
                .sorted(Comparator.comparingInt(Transition::source))
                .map(step -> "(" + step.source() + ",\"" + step.label() + "\"," + step.target() + ")");
        assertIterableEquals(
                Stream.concat(Stream.of(header), expected).toList(),
                written.toString(StandardCharsets.UTF_8).lines().toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    @Tag("slow")
    void theFirstErrorIsReportedWithItsLineInAnyBlock(String lineEnd) {
        // The padding moves the line ends across the borders of the blocks.
        for (int padding = 0; padding < 11; padding++) {
            String good = ("(0,\"a\",0)" + lineEnd).repeat(60_000);
            String text = " ".repeat(padding) + "des (0,%d,1)" + lineEnd + good + lineEnd + "%s" + lineEnd + good + "?";
            assertEquals(60_003, errorIn(text.formatted(200_000, "(0,\"a\",1)")).line());
            assertEquals(50_002, errorIn(text.formatted(50_000, "?")).line());
            assertEquals(120_004, errorIn(text.formatted(200_000, "(0,b,0)")).line());
        }
    }

    private AutFile.Malformed errorIn(String text) {
        return assertThrows(AutFile.Malformed.class, () -> read(text, AutFile.newLabels()));
    }

    @Test
    void aLineMayBeLongerThanABlockButNotPastTheLimit() throws IOException {
        String text = "\n".repeat(300_000) + "des (0,2,1)\n(0,\"%s\",0)\n(0,b,0)\n";
        Numbering<String> labels = AutFile.newLabels();
        read(text.formatted("x".repeat(900_000)), labels);
        assertEquals(
                List.of(900_000, 1),
                List.of(labels.get(2).length(), labels.get(3).length()));
        for (int length : List.of(1 << 20, 5 << 20)) {
            AutFile.Malformed error = errorIn(text.formatted("x".repeat(length)));
            assertEquals(
                    "300002: this line is longer than the limit of 1 MB", error.line() + ": " + error.getMessage());
        }
    }

    @Test
    void numbersOfEveryLengthAreWrittenInDecimal() throws IOException {
        Random random = new Random(1);
        int[] targets = IntStream.range(0, 20_000)
                .map(i -> i < 20 ? (int) Math.pow(10, i / 2) - i % 2 : random.nextInt(Integer.MAX_VALUE) >> i % 31)
                .toArray();
        Lts lts = new Lts(1, new int[] {0, targets.length}, new int[targets.length], targets, new BitSet());
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        AutWriter.write(lts, label -> "a", written);
        assertIterableEquals(
                Arrays.stream(targets)
                        .mapToObj(target -> "(0,\"a\"," + target + ")")
                        .toList(),
                written.toString(StandardCharsets.UTF_8).lines().skip(1).toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 10, 99_999, 1_234_567, 9_999_999, 10_000_000})
    void longNumbersAreRead(int state) throws IOException {
        AutFile file = read("des (0,1,%d)\n(0,\"a\",%d)\n".formatted(state + 1, state), AutFile.newLabels());
        assertEquals(state, file.names().applyAsInt(1));
    }
}
