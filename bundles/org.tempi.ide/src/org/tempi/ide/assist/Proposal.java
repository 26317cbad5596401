package org.tempi.ide.assist;

import org.tempi.lang.text.Span;

/**
 * Something to insert at the caret.
 *
 * @param snippet the text, with each place to fill in written as <code>${name}</code>
 * @param replaced what has been typed of it
 * @param fits false if it can only begin what the place asks for, and so is listed last
 */
public record Proposal(String label, Kind kind, String detail, String snippet, Span replaced, boolean fits) {
    public enum Kind {
        BOUND_NAME,
        CONSTRUCTOR,
        OPERATION,
        SORT,
        THEORY,
        PROCESS,
        FORMULA,
        CHANNEL,
        CONSTANT,
        SET,
        FILE,
        KEYWORD,
        TEMPLATE
    }

    /** Whether it stands in the text already, so that choosing it changes nothing. */
    public boolean isTypedIn(String text) {
        return replaced.in(text).equals(snippet);
    }

    /** The text with its places to fill in as plain words. */
    public String plainText() {
        return snippet.replaceAll("\\$\\{([^}]*)}", "$1");
    }
}
