package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.lang.tests.released.Release;

/** A program that reads the reports of a release finds all of it in today's. */
@ParameterizedClass
@MethodSource("org.tempi.lang.tests.released.Release#all")
class ReleasedReportsTest {
    private static final String MODELS = "checks.tpi tested.tpi count.tpi error.tpi";

    private final Release release;

    @TempDir
    Path folder;

    ReleasedReportsTest(Release release) {
        this.release = release;
    }

    private String recorded(String report) throws IOException {
        return Files.readString(release.resolve("reports/" + report));
    }

    /** The packaged command runs beside the models, since their relative names are part of a report. */
    private String today(String format, String models) throws Exception {
        release.copy("reports", folder);
        Run run = Run.shell(folder, "tpi check --max-states 2000 --witness --format " + format + " " + models);
        assertEquals(2, run.status(), run.toString());
        return run.out();
    }

    @Test
    void jsonKeepsItsFields() throws Exception {
        RecordedTree released = new RecordedTree(
                JsonParser.parseString(recorded("report.json")),
                Set.of("message", "states", "milliseconds", "formula", "condition", "play", "witness"));
        assertEquals(List.of(), released.lostIn(JsonParser.parseString(today("json", MODELS + " automata.tpi"))));
    }

    @Test
    void junitKeepsItsElementsAndAttributes() throws Exception {
        RecordedTree released =
                new RecordedTree(RecordedTree.fromXml(recorded("report.xml")), Set.of("@time", "@message", "#text"));
        assertEquals(List.of(), released.lostIn(RecordedTree.fromXml(today("junit", MODELS))));
    }

    @Test
    void sarifKeepsItsMembers() throws Exception {
        RecordedTree released =
                new RecordedTree(JsonParser.parseString(recorded("report.sarif")), Set.of("message.text"));
        assertEquals(List.of(), released.lostIn(JsonParser.parseString(today("sarif", MODELS))));
    }
}
