package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.ide.change.Fix;
import org.tempi.ide.fix.QuickFixes;
import org.tempi.ide.navigation.Project;
import org.tempi.ide.navigation.Renaming;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Sources;

/** A rewrite in a definition reaches every check that calls it, in its own file and in those that import it. */
class DependantsTest {
    @TempDir
    private Path folder;

    /** The label of a fix in the library, or "none". The user's file imports the library through a third. */
    private String label(String calculus, String library, String user, String start) throws IOException {
        String header = "calculus " + calculus + "; ";
        Marked marked = Marked.of(header + library);
        List<Path> files = List.of(
                Files.writeString(folder.resolve("lib.tpi"), marked.text()),
                Files.writeString(folder.resolve("all.tpi"), header + "import \"lib.tpi\";"),
                Files.writeString(folder.resolve("user.tpi"), header + "import \"all.tpi\";\n" + user));
        return QuickFixes.at(
                        Analysis.of(files.get(0), marked.text()),
                        marked.selection(),
                        List.of(),
                        () -> new Project(files, Sources.DISK))
                .stream()
                .map(Fix::label)
                .filter(label -> label.startsWith(start))
                .findFirst()
                .orElse("none");
    }

    static Stream<Arguments> uses() {
        return Texts.rows("""
                pi ==> Pair = §'a | b§; ==> check Pair ~ 0; ==> Expand ==> Expand parallel composition (keeps ~): 'a.b + b.'a
                pi ==> Pair = §'a | b§; ==> check c(a).Pair |= <c(b)><tau>tt; ==> Expan ==> none
                pi ==> Pair = §'a | b§; ==> Use(a) = Pair; ==> Expan ==> none
                pi ==> Pair = §'a | b§; ==> check Pair ~ 0 using full; ==> Expan ==> none
                pi ==> Pair = §'a | b§; ==> check c(a).Pair |= ; ==> Expan ==> none
                pi ==> Pair = §'a | b§; ==> check Pair === b | 'a; ==> Expand ==> Expand parallel composition (keeps ~), but may change the stronger check on line 2 of user.tpi: 'a.b + b.'a
                ccs ==> A = §tau.a§; ==> B = A + b; ==> A first tau ==> none
                ccs ==> A = §tau.a§; ==> check A ~~ a; check A |= <<a>>tt; ==> A first tau ==> A first tau (keeps ~~): a
                ccs ==> A = §tau.a§; ==> check A == tau.a; check A |= <tau>tt; ==> A first tau ==> A first tau (keeps ~~), but may change the stronger check on line 2 of user.tpi and 1 more: a
                ccs ==> A = §tau.a§; B = c.A; law: B ~ c.tau.a; ==> C = 0; ==> A first tau ==> A first tau (keeps ~~), but may change the stronger law on line 1: a
                ccs ==> A = c.§tau.a§; ==> check A == c.a; ==> A first tau ==> A first tau (keeps ~~): a
                ccs ==> check §tau.a§ ~ tau.a; ==> C = 0; ==> A first tau ==> A first tau (keeps ~~), but may change the stronger check on line 1: a
                """);
    }

    @ParameterizedTest
    @MethodSource("uses")
    void aFixIsWithheldOrSaysWhatItMayChange(
            String calculus, String library, String user, String start, String expected) throws IOException {
        assertEquals(expected, label(calculus, library, user, start));
    }

    @Test
    void anImporterMayBeASymbolicLink(@TempDir Path elsewhere) throws IOException {
        Marked marked = Marked.of("Pair = 'a | §b§;");
        Path library = Files.writeString(folder.resolve("lib.tpi"), marked.text());
        Path user = Files.writeString(
                elsewhere.resolve("user.tpi"), "import \"lib.tpi\"; check c(a).Pair |= <c(b)><tau>tt;");
        Project project =
                new Project(List.of(library, Files.createSymbolicLink(folder.resolve("user.tpi"), user)), Sources.DISK);
        assertEquals(1, project.importersOf(Analysis.of(library, marked.text())).size());
        assertEquals(
                Set.of(library.toRealPath(), user.toRealPath()),
                ((Renaming.Edits) Renaming.of(project, library, marked.caret(), "z"))
                        .byFile()
                        .keySet());
    }
}
