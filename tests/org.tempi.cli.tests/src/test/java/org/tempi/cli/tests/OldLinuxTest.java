package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class OldLinuxTest {
    private static final String Z3 = "com/microsoft/z3/linux/amd64/libz3.so";

    /** A Z3 that asks for a glibc of the future fails here as the real one does on an old system. */
    @Test
    void theMessageSaysWhatZ3Needs(@TempDir Path folder) throws Exception {
        String library;
        try (InputStream in = ClassLoader.getSystemResourceAsStream(Z3)) {
            library = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
        assertTrue(library.contains("GLIBC_2.34") && !library.matches("(?s).*GLIBC_2\\.(3[5-9]|[4-9]\\d).*"));
        Files.createDirectories(folder.resolve(Z3).getParent());
        Files.writeString(folder.resolve(Z3), library.replace("GLIBC_2.34", "GLIBC_9.34"), StandardCharsets.ISO_8859_1);
        Files.writeString(
                folder.resolve("m.tpi"), "automaton A(p) { s -> s: a!p [p > 5]; }\ncheck A(6) ~ A(6);\ncheck a ~ a;");
        Run run = Run.shell(folder, "TPI_JAVA_OPTS=-Xbootclasspath/a:. tpi check m.tpi");
        assertEquals(3, run.status(), run.toString());
        assertTrue(
                run.out().matches("m.tpi:2:1: unknown: .*Z3.*needs glibc 2.34.*\nm.tpi:3:1: holds: .*\n"), run.out());
    }
}
