package org.tempi.lang.syntax;

import org.tempi.lang.grammar.Continuations;
import org.tempi.lang.result.Code;
import org.tempi.lang.text.Lexeme;

/**
 * The token at which a statement cannot go on, between its neighbours.
 *
 * @param previous the same as {@code found} if that is the statement's first token
 * @param allowed what could have stood in its place
 */
public record Fault(Lexeme previous, Lexeme found, Lexeme next, Continuations allowed) {
    public boolean isAtStart() {
        return previous.equals(found);
    }

    /** Whether the shortest way to finish the statement can start with a keyword. */
    public boolean needs(String spelling) {
        return allowed.accepts(spelling)
                && allowed.needed().stream()
                        .anyMatch(keyword -> keyword.getValue().equals(spelling));
    }

    public SyntaxError error(String message) {
        return new SyntaxError(found.span(), Code.SYNTAX, message);
    }

    public SyntaxError reserved(Lexeme word) {
        return error(word.text() + " is a reserved word and cannot be a name");
    }
}
