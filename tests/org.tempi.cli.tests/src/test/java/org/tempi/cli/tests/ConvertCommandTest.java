package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tempi.lang.tests.Texts;

/** {@code convert} in the packaged command, and how it picks and reads its files. */
class ConvertCommandTest {
    private static final String REC = "REC-SPEC Été\nSORTS S\nCONS a : -> S\nEVAL a\nEND-SPEC\n";

    @TempDir
    Path folder;

    @Test
    void thePackagedCommandConvertsTheExampleAndChecksTheResult() throws Exception {
        Files.copy(Texts.ROOT.resolve("examples/convert/queue.cafe"), folder.resolve("queue.cafe"));
        Run run = Run.shell(folder, "tpi convert queue.cafe > queue.tpi && tpi check queue.tpi");
        assertEquals(0, run.status(), run.err());
        assertEquals(
                List.of("3", "true", "true"),
                run.out()
                        .lines()
                        .filter(line -> line.contains("it reduces to "))
                        .map(line -> line.substring(line.lastIndexOf(' ') + 1))
                        .toList());
    }

    @Test
    void theFormatComesFromTheExtensionOrTheOption() throws Exception {
        String rec = Files.writeString(folder.resolve("a.REC"), REC).toString();
        String text = Files.writeString(folder.resolve("a.txt"), REC).toString();
        String cafe = Files.writeString(folder.resolve("a.cafe"), "mod A { }").toString();
        assertEquals(Run.of("convert", rec), Run.of("convert", "--from", "rec", text));
        assertRefused("give --from", Run.of("convert", text));
        assertRefused("convert them apart", Run.of("convert", rec, cafe));
        assertRefused(
                "cannot read this file",
                Run.of("convert", folder.resolve("absent.rec").toString()));
    }

    @Test
    void theEncodingAndLineEndsMakeNoDifference() throws Exception {
        Path file = Files.writeString(folder.resolve("a.rec"), REC);
        Run plain = Run.of("convert", file.toString());
        assertTrue(plain.out().contains("Été"), plain.out());
        Files.writeString(file, REC.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertEquals(plain, Run.of("convert", file.toString()));
        Files.writeString(file, "\uFEFF" + REC.replace('\n', '\r'));
        assertEquals(plain, Run.of("convert", file.toString()));
    }

    private static void assertRefused(String words, Run run) {
        assertEquals(2, run.status());
        assertEquals("", run.out());
        assertTrue(run.err().contains(":1:1: error: ") && run.err().contains(words), run.err());
    }
}
