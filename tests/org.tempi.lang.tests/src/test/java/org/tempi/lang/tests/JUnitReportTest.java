package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lang.report.JUnitReport;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.FileResult;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Report;
import org.tempi.lang.run.Batch;
import org.tempi.lang.run.Listener;

class JUnitReportTest {
    @TempDir
    Path folder;

    private static List<String> values(String xml, String element, String attribute) {
        return Pattern.compile("<" + element + "(?= )[^>]* " + attribute + "=\"(.*?)\"")
                .matcher(xml)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static FileResult took(Path file, int milliseconds) {
        CheckResult check = new CheckResult(
                Location.startOf(file),
                "",
                "a ~ a",
                Verdict.of(Status.HOLDS, ""),
                Duration.ofMillis(milliseconds),
                false,
                false);
        return new FileResult(file, List.of(), List.of(check, check));
    }

    @Test
    void suitesAddUpTheirTimesAndNamesAreNeverAbsolute() {
        String xml = JUnitReport.of(
                new Report(List.of(
                        took(folder.resolve("project/models/a.tpi"), 600),
                        took(Path.of("./b.tpi"), 0),
                        took(folder.resolve("far/one/c.tpi"), 2),
                        took(folder.resolve("far/two/c.tpi"), 3))),
                folder.resolve("project"));
        assertEquals(List.of("1.210"), values(xml, "testsuites", "time"));
        assertEquals(List.of("1.200", "0.000", "0.004", "0.006"), values(xml, "testsuite", "time"));
        List<String> names = List.of("models/a.tpi", "b.tpi", "one/c.tpi", "two/c.tpi");
        assertEquals(names, values(xml, "testsuite", "name"));
        assertEquals(
                names, values(xml, "testcase", "classname").stream().distinct().toList());
    }

    @Test
    void theErrorOfAnImportedFileIsOneTest() throws IOException {
        Files.writeString(folder.resolve("a.tpi"), "import \"lib.tpi\";");
        Files.writeString(folder.resolve("lib.tpi"), "P = ;");
        String xml = JUnitReport.of(Batch.check(List.of(folder), Map.of(), Options.DEFAULT, Listener.NONE), folder);
        assertEquals(List.of("a.tpi", "lib.tpi"), values(xml, "testcase", "classname"));
        assertEquals(List.of("1", "1"), values(xml, "testsuite", "errors"));
        assertEquals(List.of("2"), values(xml, "testsuites", "errors"));
    }
}
