package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.tempi.cli.Main;
import org.tempi.lang.tests.Texts;

/** One run of the command. */
record Run(int status, String out, String err) {
    static final Path PACKAGED = Texts.ROOT.resolve("bundles/org.tempi.cli/target/tpi/tpi");

    static Run of(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        return new Run(
                Main.run(out, err, arguments),
                out.toString(StandardCharsets.UTF_8),
                err.toString(StandardCharsets.UTF_8));
    }

    /** Runs a line of the shell in a folder, with the packaged command on the path. */
    static Run shell(Path folder, String line) throws IOException, InterruptedException {
        return process(
                folder,
                "",
                "sh",
                "-c",
                "PATH=$0:$PATH; " + line,
                PACKAGED.toAbsolutePath().toString());
    }

    /** Runs a program in a folder. */
    static Run process(Path folder, String input, String... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".log");
        Path err = Files.createTempFile(folder, "err", ".log");
        Path in = Files.writeString(Files.createTempFile(folder, "in", ".log"), input);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), "the process hangs");
        } finally {
            process.destroyForcibly();
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
