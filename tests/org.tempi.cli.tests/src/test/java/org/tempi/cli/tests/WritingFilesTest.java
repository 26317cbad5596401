package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class WritingFilesTest {
    private static final String SMALL_FILES_ONLY = "tpi -V >/dev/null; ulimit -f 4; LC_ALL=C ";

    @TempDir
    Path folder;

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.endsWith(".log"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"P=a;", "P    =    a;\n\n\n"})
    void formatKeepsOwnerPermissionsAndLinks(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("m.tpi"), text);
        Path hard = Files.createLink(folder.resolve("hard.tpi"), file);
        Path soft = Files.createSymbolicLink(folder.resolve("soft.tpi"), file);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        if (System.getProperty("user.name").equals("root")) {
            Files.setAttribute(file, "unix:uid", 1234);
        }
        Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode,ino,nlink");
        assertEquals(0, Run.of("format", soft.toString()).status());
        assertEquals("P = a;\n", Files.readString(hard));
        assertEquals(before, Files.readAttributes(soft, "unix:uid,gid,mode,ino,nlink"));
        assertEquals(List.of("hard.tpi", "m.tpi", "soft.tpi"), files());
    }

    @Test
    void aFailedFormatLosesNothing() throws Exception {
        String text = "check a~a;".repeat(1_000);
        Path file = Files.writeString(folder.resolve("m.tpi"), text);
        assertEquals(
                new Run(2, "m.tpi:1:1: error: cannot format this file: File too large\n", ""),
                Run.shell(folder, SMALL_FILES_ONLY + "tpi format m.tpi"));
        assertEquals(text, Files.readString(file));
        assertEquals(List.of("m.tpi"), files());
    }

    @ParameterizedTest
    @ValueSource(strings = {"new.aut", "in.aut"})
    void aFailedReduceLeavesNoPartOfAFile(String out) throws Exception {
        String chain = IntStream.range(0, 1_000)
                .mapToObj(state -> "(" + state + ",a," + (state + 1) + ")\n")
                .collect(Collectors.joining("", "des (0,1000,1001)\n", ""));
        Path in = Files.writeString(folder.resolve("in.aut"), chain);
        assertEquals(
                new Run(2, "", out + ":1:1: error: cannot write this file: File too large\n"),
                Run.shell(folder, SMALL_FILES_ONLY + "tpi reduce --relation strong in.aut " + out));
        assertEquals(chain, Files.readString(in));
        assertEquals(List.of("in.aut"), files());
    }

    @Test
    void aNewFileHasTheUsualPermissionsAndMayBeBehindALink() throws IOException {
        Path in = Files.writeString(folder.resolve("in.aut"), "des (0,0,1)\n");
        Path link = Files.createSymbolicLink(folder.resolve("link.aut"), Path.of("out.aut"));
        Run.of("reduce", "--relation=strong", in.toString(), link.toString());
        assertEquals("des (0,0,1)\n", Files.readString(folder.resolve("out.aut")));
        assertEquals(Files.getPosixFilePermissions(in), Files.getPosixFilePermissions(link));
        assertTrue(Files.isSymbolicLink(link));
    }
}
