package org.tempi.lang.result;

import java.nio.file.Path;
import org.tempi.lang.text.Span;

/** A place in a file. Lines and columns count from 1, and the end is just past the last character. */
public record Location(Path file, Span span, int line, int column, int endLine, int endColumn) {
    public static Location startOf(Path file) {
        return new Location(file, new Span(0, 0), 1, 1, 1, 1);
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
