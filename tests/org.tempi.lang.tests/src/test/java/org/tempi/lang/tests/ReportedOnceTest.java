package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.core.result.Options;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Report;
import org.tempi.lang.run.Batch;
import org.tempi.lang.run.Listener;

class ReportedOnceTest {
    @ParameterizedTest
    @ValueSource(strings = {".", "a.tpi sub/../lib.tpi", "a.tpi sub/b.tpi", "sub/b.tpi alias/lib.tpi a.tpi"})
    void anErrorIsReportedOnceHoweverItsFileIsReached(String names, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("lib.tpi"), "P = ;");
        Files.writeString(folder.resolve("a.tpi"), "import \"lib.tpi\";");
        Files.createSymbolicLink(folder.resolve("alias"), folder);
        Files.writeString(
                Files.createDirectory(folder.resolve("sub")).resolve("b.tpi"), "import \"../alias/lib.tpi\";");
        Report report = Batch.check(
                List.of(names.split(" ")).stream().map(folder::resolve).toList(),
                Map.of(),
                Options.DEFAULT,
                Listener.NONE);
        assertEquals(
                1,
                report.problems().stream()
                        .filter(problem -> problem.code() == Code.SYNTAX)
                        .count());
    }
}
