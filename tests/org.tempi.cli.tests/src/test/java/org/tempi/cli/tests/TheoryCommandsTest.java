package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

/** {@code lts} and {@code simulate} on the terms of a theory. */
class TheoryCommandsTest {
    @TempDir
    Path folder;

    private String model;

    @BeforeEach
    void writeModel() throws IOException {
        Files.writeString(folder.resolve("lib.tpi"), """
                theory Count { type State = at(Int); var n: Int; trans at(n) => at(n + 1); }
                theory Quote { trans "\\"": a => b; }""");
        model = Files.writeString(folder.resolve("m.tpi"), """
                import "lib.tpi";
                theory Door {
                  type State = shut | open | `<gone>`;
                  trans "push & pull": shut => open;
                  trans open => shut;
                  trans "2": open => `<gone>`;
                  check "lost": shut ==> `<gone>`;
                }
                check "process": a.b ~ a.b;""").toString();
    }

    @Test
    void aCheckIsNamedByItsLabelOrLineAndATermByItsTheory() {
        String expected = "des (0,3,3)\n(0,\"push & pull\",1)\n(1,\"open => shut\",0)\n(1,\"2\",2)\n";
        assertEquals(expected, Run.of("lts", model, "--check", "lost").out());
        assertEquals(expected, Run.of("lts", model, "--check", "7").out());
        assertEquals(expected, Run.of("lts", model, "--theory", "Door", "shut").out());
        assertEquals(Run.of("lts", model, "a.b"), Run.of("lts", model, "--check", "process"));
    }

    @Test
    void picturesMarkThePathAndTheGoal() throws Exception {
        String dot = Run.of("lts", "--format", "dot", model, "--check", "lost").out();
        assertTrue(
                dot.contains("0 -> 1 [label=\"push &amp; pull\", penwidth=2.5")
                        && dot.contains("1 -> 0 [label=\"open => shut\"];")
                        && dot.contains("2 [label=\"`<gone>`\", peripheries=2"),
                dot);
        String svg = Run.of("lts", "--format", "svg", model, "--theory", "Door", "open ==> shut")
                .out();
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
        assertEquals(
                List.of("<g class=\"step path\">", "<g class=\"state goal\">"),
                svg.lines()
                        .map(String::strip)
                        .filter(line -> line.matches("<g class=\"\\w+ \\w+\">"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--theory Count at(0)==>at(n) --max-states 50 | 3 | limit of 50 states",
                "--theory Count at(0) --format svg | 3 | at most 500 states",
                "--theory Count at(n) | 2 | without variables",
                "--theory Count at(true) | 2 | in the term at(true)",
                "--theory Count at( | 2 | this is not a term",
                "--theory Quote a | 2 | quotation mark",
                "--theory Dor shut | 2 | this file has Count, Quote, Door",
                "Door | 2 | Door is a theory",
                "--check 4 | 2 | no check on line 4",
                "--check found | 2 | no check has the label",
                "--check lost shut | 2 | takes the place of PROCESS",
                "--theory Door | 2 | Missing required parameter"
            })
    void saysWhyThereIsNoStateSpace(String arguments, int status, String reason) {
        Run run = Run.of(Stream.concat(Stream.of("lts", model), Stream.of(arguments.split(" ")))
                .toArray(String[]::new));
        assertTrue(run.status() == status && run.out().isEmpty() && run.err().contains(reason), run::toString);
    }

    @Test
    void theSimulatorReplaysTheShortestPath() throws Exception {
        Run run = Run.process(
                folder,
                "forward\n2\n",
                "sh",
                Run.PACKAGED.resolve("tpi").toString(),
                "simulate",
                model,
                "--check",
                "lost");
        assertEquals(
                List.of("step 0: shut", "step 1: open", "step 2: `<gone>`", "  this state matches the pattern"),
                run.out()
                        .lines()
                        .filter(line -> line.startsWith("step") || line.contains("matches"))
                        .toList());
    }
}
