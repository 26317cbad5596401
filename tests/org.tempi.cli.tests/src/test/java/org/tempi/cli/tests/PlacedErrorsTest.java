package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacedErrorsTest {
    @TempDir
    Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("m.tpi"), text).toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lts", "simulate"})
    void aFaultThatShowsOnlyInRunningHasItsPlace(String command) throws IOException {
        String file = file("calculus ccs;\nUp(n) = if n > 0 then Up(n + 1);");
        Run run = Run.of(command, file, "Up(1)");
        assertEquals(2, run.status());
        assertTrue(run.err().startsWith(file + ":2:9: error: ") && run.err().endsWith("[too-deep]\n"), run.err());
    }

    @Test
    void theLeastIntegerIsNoErrorInAnOverrideOrAProcess() throws IOException {
        String file = file("calculus ccs; const N = 0;");
        assertEquals(
                new Run(0, "des (0,2,3)\n(0,\"c[-2147483648]\",1)\n(1,\"c[-2147483648]\",2)\n", ""),
                Run.of("lts", "-D", "N=-2147483648", file, "c[N].c[-2147483648]"));
    }
}
