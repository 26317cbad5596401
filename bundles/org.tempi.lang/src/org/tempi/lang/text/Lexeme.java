package org.tempi.lang.text;

import java.util.Arrays;
import org.tempi.lang.grammar.Vocabulary;

/**
 * A token, or the space or comment between tokens.
 *
 * @param text for names and symbols, the plain spelling: {@code ~~} where the file has {@code ≈}
 */
public record Lexeme(Kind kind, String text, int start, int end) {
    public enum Kind {
        UPPER_NAME,
        LOWER_NAME,
        /** A name between backticks. Its text has them too, so that it is never taken for a keyword. */
        QUOTED_NAME,
        RESERVED,
        NUMBER,
        STRING,
        SYMBOL,
        SPACE,
        LINE_COMMENT,
        BLOCK_COMMENT,
        OPEN_STRING,
        OPEN_COMMENT,
        STRAY,
        END
    }

    public boolean isHidden() {
        return kind == Kind.SPACE || isComment();
    }

    public boolean isComment() {
        return kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT;
    }

    public boolean isName() {
        return kind == Kind.UPPER_NAME || kind == Kind.LOWER_NAME;
    }

    /** Whether it can be the name of something in a theory. */
    public boolean isWord() {
        return isName() || kind == Kind.QUOTED_NAME || kind == Kind.RESERVED;
    }

    /** The text without any backticks around it. */
    public String name() {
        return kind == Kind.QUOTED_NAME ? text.substring(1, text.length() - 1) : text;
    }

    public boolean is(String... spellings) {
        return kind != Kind.STRING && Arrays.asList(spellings).contains(text);
    }

    /** What the grammar calls it: its spelling if it is a keyword, or else its terminal rule. */
    public String type() {
        return Vocabulary.ofTempi().isKeyword(text)
                ? text
                : switch (kind) {
                    case UPPER_NAME -> Vocabulary.UPPER_ID;
                    case LOWER_NAME -> Vocabulary.LOWER_ID;
                    case QUOTED_NAME -> Vocabulary.QUOTED_ID;
                    case NUMBER -> Vocabulary.INT;
                    case STRING -> Vocabulary.STRING;
                    case SPACE -> "WS";
                    case LINE_COMMENT -> "SL_COMMENT";
                    case BLOCK_COMMENT -> "ML_COMMENT";
                    default -> "ANY_OTHER";
                };
    }

    public Span span() {
        return new Span(start, end);
    }

    public int lineBreaks() {
        return (int) (text + "x").lines().count() - 1;
    }
}
