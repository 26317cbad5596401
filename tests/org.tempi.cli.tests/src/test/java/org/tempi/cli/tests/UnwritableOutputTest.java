package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.cli.Main;

class UnwritableOutputTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Files.writeString(folder.resolve("m.tpi"), "P=a.P; check a ~ a; check a ~ b;");
        Files.writeString(folder.resolve("a.aut"), "des (0,1,1)\n(0,a,0)\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check m.tpi",
                "check --format=json m.tpi",
                "check --format=junit m.tpi",
                "check --format=sarif m.tpi",
                "prove m.tpi",
                "prove --format=latex m.tpi",
                "format --check m.tpi",
                "simulate m.tpi P",
                "lts m.tpi P",
                "lts --format=dot m.tpi P",
                "lts --format=svg m.tpi P",
                "compare --relation=weak a.aut a.aut",
                "--help",
                "--version"
            })
    void everyCommandEndsWithTheCause(String call) {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("the disk is full");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] arguments = Stream.of(call.split(" "))
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        assertEquals(2, Main.run(full, err, arguments));
        String said = err.toString(StandardCharsets.UTF_8);
        assertTrue(said.matches("(2 checks.*\n)?tpi: cannot write to standard output: the disk is full\n"), said);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theLanguageServerDoesSoToo() throws Exception {
        String request = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}";
        Run run = Run.shell(
                folder,
                "printf 'Content-Length: " + request.length() + "\\r\\n\\r\\n" + request + "' | tpi lsp >/dev/full");
        assertTrue(run.status() == 2 && run.err().contains("cannot write to standard output"), run.toString());
    }
}
