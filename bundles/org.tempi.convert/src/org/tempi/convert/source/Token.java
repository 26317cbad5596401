package org.tempi.convert.source;

import org.tempi.core.text.Phrases;

/** A piece of a file. The one at its end is empty. */
public record Token(SourceFile file, int offset, String text) {
    private static final int QUOTED_WIDTH = 60;

    public boolean is(String word) {
        return text.equals(word);
    }

    public boolean isEnd() {
        return text.isEmpty();
    }

    public int end() {
        return offset + text.length();
    }

    public String quoted() {
        if (!isEnd() && Character.isISOControl(text.charAt(0))) {
            return "U+%04X (a control character)".formatted((int) text.charAt(0));
        }
        return isEnd() ? "the end of the file" : "'" + Phrases.abbreviate(text, QUOTED_WIDTH) + "'";
    }

    /** As {@code file:line:column}. */
    public String place() {
        String before = file.text().substring(0, offset);
        long line = before.chars().filter(character -> character == '\n').count() + 1;
        return file.path() + ":" + line + ":" + (offset - before.lastIndexOf('\n'));
    }

    public Refusal refusal(String reason) {
        return new Refusal(this, reason);
    }
}
