package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.lang.tests.released.Release;

/** A script that was written against a release still works. */
class ReleasedCommandTest {
    @TempDir
    Path folder;

    static Stream<RecordedCall> calls() throws IOException {
        return Release.all().stream().flatMap(release -> RecordedCall.allOf(release).stream());
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aCallKeepsItsEffect(RecordedCall call) throws Exception {
        call.release().copy("command/files", folder);
        Run run = call.needsShell()
                ? Run.shell(folder, call.line())
                : call.clauses("open").isEmpty() ? inProcess(call) : asClient(call);
        String seen = call + " gives " + run;
        assertEquals(call.status(), run.status(), seen);
        call.clauses("out").forEach(wanted -> assertTrue(finds(wanted, run.out()), seen + " without " + wanted));
        call.clauses("no").forEach(unwanted -> assertFalse(finds(unwanted, run.out()), seen + " with " + unwanted));
        call.clauses("err").forEach(wanted -> assertTrue(finds(wanted, run.err()), seen + " without " + wanted));
        for (String clause : call.clauses("file")) {
            String[] nameAndPattern = clause.split(" ", 2);
            String written = Files.readString(folder.resolve(nameAndPattern[0]));
            assertTrue(finds(nameAndPattern[1], written), call + " leaves " + written);
        }
    }

    private static boolean finds(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.MULTILINE).matcher(text).find();
    }

    /** This process cannot change its folder, so names of files get it in front, and lose it in the output. */
    private Run inProcess(RecordedCall call) {
        String prefix = folder + File.separator;
        InputStream standardInput = System.in;
        System.setIn(new ByteArrayInputStream(String.join("\n", call.input()).getBytes(StandardCharsets.UTF_8)));
        try {
            Run run = Run.of(call.arguments().stream()
                    .map(argument -> argument.matches(".*(\\.tpi|\\.aut|/)") ? prefix + argument : argument)
                    .toArray(String[]::new));
            return new Run(
                    run.status(), run.out().replace(prefix, ""), run.err().replace(prefix, ""));
        } finally {
            System.setIn(standardInput);
        }
    }

    private Run asClient(RecordedCall call) throws Exception {
        Process server = new ProcessBuilder(Stream.concat(
                                Stream.of("sh", Run.PACKAGED.resolve("tpi").toString()), call.arguments().stream())
                        .toList())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (Editor editor = new Editor(server)) {
            Path file = folder.resolve(call.clauses("open").get(0));
            editor.start("{}");
            editor.open(file.toUri().toString(), Files.readString(file));
            JsonElement diagnostics;
            do {
                diagnostics = Editor.at(editor.nextDiagnostics(file.toUri().toString()), "diagnostics");
            } while (diagnostics.getAsJsonArray().isEmpty());
            if (call.input().contains("shutdown")) {
                editor.send(Map.of("id", "last", "method", "shutdown"));
                editor.awaitResponse();
            }
            return new Run(editor.exit(), diagnostics.toString(), "");
        } finally {
            server.destroyForcibly();
        }
    }

    @ParameterizedTest
    @MethodSource("org.tempi.lang.tests.released.Release#all")
    void theCallsCoverTheWholeSurface(Release release) {
        List<List<String>> surface = release.rows("command/surface.tsv");
        Set<String> commands = surface.stream().map(row -> row.get(0)).collect(Collectors.toSet());
        Set<String> used = RecordedCall.allOf(release).stream()
                .flatMap(call -> call.uses().stream().map(use -> call.commandAmong(commands) + " " + use))
                .collect(Collectors.toSet());
        assertEquals(
                List.of(),
                surface.stream()
                        .flatMap(row -> Stream.of(row.get(1).split(", ")).map(part -> row.get(0) + " " + part))
                        .filter(part -> !used.contains(part))
                        .toList());
    }
}
