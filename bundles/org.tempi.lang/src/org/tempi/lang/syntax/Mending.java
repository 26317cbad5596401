package org.tempi.lang.syntax;

import java.util.Optional;
import org.tempi.lang.text.Span;

/**
 * How to get past one syntax error.
 *
 * @param extent the broken statement, or the broken part of it
 * @param lacking the mark that is all it lacks at its end, if that is so
 * @param part empty if the extent is the whole statement
 */
record Mending(Span extent, Optional<Character> lacking, Optional<Part> part) {
    /**
     * @param statementStart where parsing must begin again
     * @param settled members that need not be parsed again
     * @param takesBrace whether the part has swallowed the end of the statement
     */
    record Part(int statementStart, Span settled, boolean takesBrace) {}
}
