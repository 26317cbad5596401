package org.tempi.maven;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckMojoTest {
    @TempDir
    Path project;

    private final CheckMojo mojo = new CheckMojo();

    /** Sets a parameter as Maven does. */
    private <T> void set(String parameter, T value) throws ReflectiveOperationException {
        Field field = CheckMojo.class.getDeclaredField(parameter);
        field.setAccessible(true);
        field.set(mojo, value);
    }

    @BeforeEach
    void configure() throws Exception {
        Files.writeString(project.resolve("a.tpi"), "const N = 1; check \"on time\": t[N].a ~ t[2].a;");
        set("basedir", project.toFile());
        set("report", project.resolve("target/report.xml").toFile());
    }

    @Test
    void aFailingCheckFailsTheBuildAndIsReported() throws IOException {
        assertTrue(assertThrows(MojoFailureException.class, mojo::execute)
                .getMessage()
                .startsWith("1 check in 1 file: 1 fails"));
        assertTrue(Files.readString(project.resolve("target/report.xml")).contains("<failure type=\"fails\""));
    }

    @Test
    void unknownFailsTheBuildUnlessAllowed() throws Exception {
        set("constants", Map.of("N", "2"));
        set("failOnUnknown", true);
        mojo.execute();
        set("maxStates", 1);
        Files.writeString(project.resolve("b.tpi"), "check a.b ~ a.c;");
        assertThrows(MojoFailureException.class, mojo::execute);
        set("failOnUnknown", false);
        mojo.execute();
        assertTrue(Files.readString(project.resolve("target/report.xml")).contains("<skipped"));
    }

    @Test
    void aProjectThatStandsAloneMustHaveModels() throws IOException {
        Files.delete(project.resolve("a.tpi"));
        assertThrows(MojoFailureException.class, mojo::execute);
        assertTrue(Files.readString(project.resolve("target/report.xml")).contains("without .tpi files"));
    }

    @Test
    void theCopiesInTheOutputOfABundleAreNotChecked() throws Exception {
        Files.writeString(project.resolve("build.properties"), "");
        Files.copy(
                project.resolve("a.tpi"),
                Files.createDirectory(project.resolve("target")).resolve("a.tpi"));
        assertTrue(assertThrows(MojoFailureException.class, mojo::execute)
                .getMessage()
                .startsWith("1 check in 1 file"));
    }

    @Test
    void reductionsCanBeSwitchedOff() throws Exception {
        Files.writeString(project.resolve("a.tpi"), "check t[5000].a ~ t[4999].t[1].(a + a);");
        set("maxStates", 100);
        set("failOnUnknown", true);
        mojo.execute();
        set("reductions", false);
        assertTrue(assertThrows(MojoFailureException.class, mojo::execute)
                .getMessage()
                .contains("1 unknown"));
    }
}
