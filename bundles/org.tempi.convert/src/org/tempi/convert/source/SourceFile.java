package org.tempi.convert.source;

import java.nio.file.Path;

/** A file to convert. Its lines end in a line feed, however it was saved. */
public record SourceFile(Path path, String text) {
    public SourceFile {
        text = text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Tells files apart, by whatever path they were reached. */
    public Path identity() {
        return path.toAbsolutePath().normalize();
    }

    public Token token(int start, int end) {
        return new Token(this, start, text.substring(start, end));
    }

    public int endOfLine(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    /** Includes the spaces that word processors and web pages put in. */
    public boolean isSpace(int offset) {
        char character = text.charAt(offset);
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || character == '\uFEFF';
    }

    /** How many lines end in the white space just before an offset; 1 if nothing else is before it. */
    public int breaksBefore(int offset) {
        int breaks = 0;
        for (int at = offset - 1; at >= 0; at--) {
            if (!isSpace(at)) {
                return breaks;
            }
            breaks += text.charAt(at) == '\n' ? 1 : 0;
        }
        return 1;
    }
}
