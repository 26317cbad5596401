package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class StartScriptTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeModel() throws IOException {
        Files.writeString(folder.resolve("m.tpi"), "check a ~ b;");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TPI_JAVA_OPTS=-Xmx8gb", "JAVA_TOOL_OPTIONS=-Xmx1k", "ulimit -v 200000;"})
    void aJavaThatCannotStartIsNoFailedCheck(String setting) throws Exception {
        Run run = Run.shell(folder, setting + " tpi check m.tpi");
        assertEquals(2, run.status(), run.toString());
        assertTrue(run.err().contains("tpi: Java could not run Tempi"), run.err());
    }

    @Test
    void aFailedCheckIsStill1EvenWithoutStandardInput() throws Exception {
        assertEquals(1, Run.shell(folder, "tpi check m.tpi <&-").status());
    }

    @ParameterizedTest
    @CsvSource({
        "JAVA_TOOL_OPTIONS, -XX:+UseSerialGC, Serial",
        "JDK_JAVA_OPTIONS, '\"-XX:+UseG1GC\"', G1",
        "_JAVA_OPTIONS, -Xss2m -XX:+UseSerialGC, Serial",
        "TPI_JAVA_OPTS, @options, Serial",
        "JAVA_TOOL_OPTIONS, -XX:+UseGCOverheadLimit -XX:ParallelGCThreads=2, Parallel"
    })
    void theUsersCollectorComesFirst(String variable, String options, String collector) throws Exception {
        Files.writeString(folder.resolve("options"), "-XX:+UseSerialGC");
        Run run = Run.shell(
                folder, "export " + variable + "='" + options + "'; TPI_JAVA_OPTS=\"$TPI_JAVA_OPTS -Xlog:gc\" tpi -V");
        assertTrue(run.status() == 0 && run.out().contains("Using " + collector), run.toString());
    }

    @ParameterizedTest
    @CsvSource({"-Xss2m, true", "-Xmx128m, false", "-XX:+UseSerialGC, false"})
    void theYoungGenerationIsCappedOnlyInTheDefaultHeap(String option, boolean capped) throws Exception {
        Run run = Run.shell(folder, "TPI_JAVA_OPTS='-XX:+PrintCommandLineFlags " + option + "' tpi check m.tpi");
        assertEquals(capped, run.err().contains("-XX:MaxNewSize=268435456"), run.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8", "LC_ALL=C"})
    void anyNameCanBeOpenedWhereTheLocaleIsMissing(String locale) throws Exception {
        Run run = Run.shell(
                folder,
                "unset LC_ALL LC_CTYPE; name=$(printf 'caf\\303\\251.tpi'); mv m.tpi $name; " + locale
                        + " tpi check $name");
        assertTrue(run.out().startsWith("café.tpi:1:1: fails"), run.toString());
    }

    @ParameterizedTest
    @CsvSource({"TERM, 143", "KILL, 137"})
    void aSignalToTheScriptEndsJava(String signal, int status) throws Exception {
        // The input comes from another process, since Java closes its own pipes when the script ends.
        Process script = ProcessBuilder.startPipeline(List.of(
                        new ProcessBuilder("sh", "-c", "while echo help; do sleep 1; done"),
                        new ProcessBuilder(
                                        "sh",
                                        Run.PACKAGED.resolve("tpi").toString(),
                                        "simulate",
                                        folder.resolve("m.tpi").toString(),
                                        "a")
                                .redirectOutput(folder.resolve("out").toFile())))
                .get(1);
        while (Files.size(folder.resolve("out")) == 0 && script.isAlive()) {
            Thread.sleep(20);
        }
        ProcessHandle java = script.children().findFirst().orElseThrow();
        try {
            Run.shell(folder, "kill -" + signal + " " + script.pid());
            assertEquals(status, script.waitFor());
            long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
            while (isRunning(java) && System.nanoTime() < deadline) {
                Thread.sleep(20);
            }
            assertFalse(isRunning(java));
        } finally {
            java.destroyForcibly();
        }
    }

    /** In a container nobody may collect an orphan that has ended, but it has no command any more. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}
