package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.core.result.Options;
import org.tempi.lang.report.TextReport;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Problem;
import org.tempi.lang.result.Report;
import org.tempi.lang.run.Batch;
import org.tempi.lang.run.Listener;
import org.tempi.lang.text.Sources;

class FilesTest {
    private static final String MODEL =
            "calculus rtccs;\n// COMMENT\nP = <a.'b, tau.c>[2];\n\ncheck \"one\": P | 0 ~~ P;\ncheck P ~ a;\n";

    @TempDir
    Path folder;

    private Report check(Path... paths) {
        return Batch.check(List.of(paths), Map.of(), Options.DEFAULT, Listener.NONE);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    static Stream<byte[]> savedForms() {
        return Stream.of(
                ("\uFEFF" + MODEL).getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + MODEL).getBytes(StandardCharsets.UTF_16LE),
                MODEL.getBytes(StandardCharsets.UTF_16),
                MODEL.getBytes(StandardCharsets.UTF_16LE),
                MODEL.getBytes(StandardCharsets.UTF_16BE),
                MODEL.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8),
                MODEL.replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
                MODEL.replace(" ", "\u00A0").getBytes(StandardCharsets.UTF_8),
                MODEL.replace(" ", "\u3000").replace(";", "；").getBytes(StandardCharsets.UTF_8),
                MODEL.replace("COMMENT", "Größe – café")
                        .replace(" ", "\u00A0")
                        .replace("'", "’")
                        .getBytes(Charset.forName("windows-1252")),
                MODEL.replace("COMMENT", "時間の表示可能").replace(" ", "\u3000").getBytes(Charset.forName("Shift_JIS")),
                MODEL.replace("tau", "τ")
                        .replace("~~", "≈")
                        .replace("~", "∼")
                        .replace("<", "⟨")
                        .replace(">", "⟩")
                        .replace("|", "∥")
                        .replace("'", "’")
                        .replace("\"one\"", "“one”")
                        .getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void everySavedFormGivesTheSameResult(byte[] bytes) throws IOException {
        Function<Report, List<String>> results = report -> report.checks().stream()
                .flatMap(result -> TextReport.lines(result, true).stream())
                .toList();
        Path file = write("my models/a b.tpi", MODEL);
        List<String> clean = results.apply(check(file));
        Report saved = check(Files.write(file, bytes));
        assertEquals(List.of(), saved.problems());
        assertEquals(clean, results.apply(saved));
    }

    @Test
    void pastedSymbolsWork() {
        Texts.assertAllHold(
                "check νx.(x ∥ ’x) ≈ τ; check ν x.0 ≡ 0; check a ≲ t[1].a; check τ.a ⪅ a; check ’x⟨y⟩ ⊨ ⟨√⟩tt; check νερό ⊨ ⟨νερό⟩tt; check 'x<a>=='x<a>;");
    }

    @Test
    void aNameInAGuessedEncodingIsPointedOut() throws IOException {
        Report report =
                check(Files.write(folder.resolve("a.tpi"), "P = café;".getBytes(Charset.forName("windows-1252"))));
        assertEquals(
                List.of(Code.GUESSED_ENCODING),
                report.problems().stream().map(Problem::code).toList());
    }

    @Test
    void importsBringDefinitionsButNotChecks() throws IOException {
        write("lib/base.tpi", "const N = 2; Base = t[N].a; check a ~ b;");
        write("lib/one.tpi", "import \"base.tpi\"; One = Base;");
        Path main = write(
                "main.tpi",
                "import \"lib\\one.tpi\"; import \"lib/../lib/base.tpi\"; check One ~ t[N].a; check Base ~ t[2].a;");
        assertEquals("2 checks in 1 file: 2 hold", check(main).summary());
        assertEquals(
                "2 checks in 1 file: 1 holds, 1 fails",
                Batch.check(List.of(main), Map.of("N", 3), Options.DEFAULT, Listener.NONE)
                        .summary());
    }

    @Test
    void faultyImportsAreErrorsAtTheImport() throws IOException {
        write("ccs.tpi", "calculus ccs;");
        write("broken.tpi", "\nP = ;");
        write("twice.tpi", "Q = a;");
        write("again.tpi", "Q = b;");
        Report report = check(
                write(
                        "main.tpi",
                        "import \"ccs.tpi\";\nimport \"broken.tpi\";\nimport \"twice.tpi\";\nimport \"again.tpi\";\ncheck P ~ Q;"));
        assertEquals(
                List.of(
                        "main.tpi 1 import-calculus",
                        "main.tpi 2 broken-import",
                        "main.tpi 4 duplicate-name",
                        "broken.tpi 2 syntax"),
                report.problems().stream()
                        .map(problem -> problem.location().file().getFileName() + " "
                                + problem.location().line() + " " + problem.code())
                        .toList());
    }

    @Test
    void aBrokenFileDoesNotStopTheOthers() throws IOException {
        Files.write(folder.resolve("a.tpi"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 1, 2});
        write("b.tpi", " ".repeat(Sources.LARGEST_FILE + 1));
        write("c.tpi", "check a ~ a;");
        write("d.tpi", "");
        Report report = check(folder, folder.resolve("missing.tpi"));
        assertEquals("1 check in 5 files: 1 holds; 3 errors", report.summary());
        assertTrue(report.problems().get(1).message().contains("limit of 2 MB"));
    }
}
