package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.lang.tests.Texts;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class CheckCommandTest {
    private static final String LABEL = "<b>&\"x\" ]]> \u001b";
    private static final String MIXED = "calculus ccs;\nA = a.(A | b); B = a.(b | B);\ncheck a ~ a;\ncheck \""
            + LABEL.replace("\"", "\\\"") + "\": a.b ~ a.c;\ncheck A ~ B;\nC = (a) \\ {z};\n";

    @TempDir
    Path folder;

    private Run check(String text, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("my model.tpi"), text);
        return Run.of(Stream.of(List.of("check", "--max-states", "50"), List.of(options), List.of(file.toString()))
                .flatMap(List::stream)
                .toArray(String[]::new));
    }

    @Test
    void textLinesStartWithTheirPlace() throws IOException {
        Run run = check(MIXED, "--explain", "--witness");
        assertTrue(
                run.out()
                        .lines()
                        .allMatch(line ->
                                line.matches("\\Q" + folder.resolve("my model.tpi") + "\\E:\\d+:\\d+: \\P{Cntrl}*")),
                run.out());
        assertTrue(run.out().contains(":4:1:   formula: <a><b>tt\n"), run.out());
        assertTrue(
                run.out().contains("play: the left side does a, and the right side answers; now b  against  c"),
                run.out());
        assertEquals(
                "3 checks in 1 file: 1 holds, 1 fails, 1 unknown", run.err().strip());
    }

    @Test
    void jsonHasThePromisedFields() throws IOException {
        JsonObject report =
                JsonParser.parseString(check(MIXED, "--format", "json").out()).getAsJsonObject();
        JsonObject failed = report.getAsJsonArray("checks").get(1).getAsJsonObject();
        assertEquals(
                List.of("4", LABEL, "fails", "<a><b>tt", "5"),
                Stream.of("line", "label", "status", "formula", "states")
                        .map(field -> failed.get(field).getAsString())
                        .toList());
        JsonObject problem = report.getAsJsonArray("problems").get(0).getAsJsonObject();
        assertEquals(
                List.of("6", "9", "warning", "unused-restriction"),
                Stream.of("line", "column", "severity", "code")
                        .map(field -> problem.get(field).getAsString())
                        .toList());
    }

    @Test
    void junitIsWellFormedWhateverTheLabels() throws Exception {
        Element suites = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(
                        new StringReader(check(MIXED, "--format", "junit").out())))
                .getDocumentElement();
        assertEquals(
                List.of("3", "1", "0", "1"),
                Stream.of("tests", "failures", "errors", "skipped")
                        .map(suites::getAttribute)
                        .toList());
        assertEquals(
                LABEL.replace('\u001b', '\uFFFD'),
                ((Element) suites.getElementsByTagName("failure").item(0).getParentNode()).getAttribute("name"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--format=yaml",
                "--timeout=0",
                "--timeout=soon",
                "--max-states=-1",
                "-DN=x",
                "-DN",
                "-DM=1",
                "--frobnicate"
            })
    void aBadCallIsAnErrorWithoutAStackTrace(String option) throws IOException {
        Run run = check("const N = 1; check a ~ a;", option);
        assertEquals(2, run.status());
        assertFalse(
                run.out().contains("holds")
                        || run.err().contains("Exception")
                        || run.err().isBlank(),
                run.toString());
    }

    /** The script hides what this file gives, and a check that is stopped loads no classes for the archive. */
    @Test
    void theWarmUpFileHolds() {
        Run run = Run.of(
                "check",
                Texts.ROOT.resolve("bundles/org.tempi.cli/scripts/warm-up.tpi").toString());
        assertEquals(0, run.status(), run.err());
    }

    @Test
    void thePackagedCommandRunsOutsideTheCheckoutAndSurvivesAFullHeap() throws Exception {
        Path home = Files.createDirectory(folder.resolve("my tools"));
        for (String name : List.of("tpi", "tpi.jar", "warm-up.tpi")) {
            Files.copy(Run.PACKAGED.resolve(name), home.resolve(name));
        }
        Files.writeString(
                folder.resolve("m.tpi"), "calculus ccs; A = a.(A | b); B = a.(b | B); check A ~ B; check τ.a ≈ a;");
        Run run = Run.process(
                folder,
                "",
                "env",
                "TPI_JAVA_OPTS=-Xmx96m",
                "sh",
                home.resolve("tpi").toString(),
                "check",
                "m.tpi");
        assertEquals(3, run.status(), run.toString());
        assertTrue(run.out().matches("m.tpi:1:45: unknown: .*memory limit.*\nm.tpi:1:58: holds: .*\n"), run.out());
    }

    @Test
    void whereZ3CannotLoadOnlyAutomataAreUnknown() throws Exception {
        Files.writeString(
                folder.resolve("m.tpi"), "automaton A(p) { s -> s: a!p [p > 5]; }\ncheck A(6) ~ A(6);\ncheck a ~ a;");
        Run run = Run.shell(folder, "TPI_JAVA_OPTS=-Djava.io.tmpdir=missing tpi check m.tpi");
        assertTrue(
                run.out().matches("m.tpi:2:1: unknown: .*Z3.*could not be loaded: .*missing.*\nm.tpi:3:1: holds: .*\n"),
                run.toString());
    }

    @Test
    void theMavenPluginHasCheckedTheExamples() throws IOException {
        String report = Texts.read("examples/target/tempi-reports/TEST-tempi.xml");
        assertTrue(
                report.contains("failures=\"0\" errors=\"0\" skipped=\"0\"")
                        && report.contains("the protocol is a one-place buffer")
                        && report.contains("for given values"),
                report);
    }
}
