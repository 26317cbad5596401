package org.tempi.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.tempi.core.budget.Budget;
import org.tempi.lang.result.Location;
import org.tempi.lang.text.FileErrors;
import org.tempi.lts.aut.AutFile;
import org.tempi.lts.aut.AutReader;
import org.tempi.lts.aut.AutWriter;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Numbering;

/** Reads and writes {@code .aut} files for the commands. */
final class AutFiles {
    private AutFiles() {}

    static AutFile read(Path file, Numbering<String> labels, Budget budget) {
        try {
            if (!Files.exists(file) || Files.isDirectory(file)) {
                throw new IOException(Files.exists(file) ? "it is a folder" : "there is no such file");
            }
            return AutReader.read(file, labels, budget);
        } catch (AutFile.Malformed malformed) {
            throw new BadInput(file + ":" + malformed.line() + ":1: error: " + malformed.getMessage());
        } catch (IOException unreadable) {
            throw new BadInput(
                    Location.startOf(file) + ": error: cannot read this file: " + FileErrors.cause(unreadable));
        }
    }

    static void write(Path file, Lts lts, IntFunction<String> labels) {
        try {
            OutputFiles.write(file, out -> AutWriter.write(lts, labels, out));
        } catch (IOException unwritable) {
            throw new BadInput(
                    Location.startOf(file) + ": error: cannot write this file: " + FileErrors.cause(unwritable));
        }
    }
}
