package org.tempi.lang.lowering;

import java.util.List;
import java.util.Optional;
import org.tempi.engine.term.Claim;
import org.tempi.lang.result.Location;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/**
 * A check or a law, ready to be decided.
 *
 * @param label empty if it has none
 * @param claim nothing for a check on automata
 */
public record Obligation(Statement statement, String label, boolean negated, Optional<Claim> claim) {
    private static final int LONGEST_TEXT = 200;

    public Location location() {
        return Unit.of(statement).document().locate(Span.of(statement));
    }

    /** The claim as written, on one line, without its keyword, label and comments. */
    public String text() {
        String written = Span.of(statement).in(Unit.of(statement).document().text());
        StringBuilder line = new StringBuilder();
        List<Lexeme> tokens = Scanner.tokens(written);
        int first =
                tokens.get(1).kind() != Lexeme.Kind.STRING ? 1 : tokens.get(2).is(":") ? 3 : 2;
        for (int i = first; i < tokens.size() - 2; i++) {
            if (line.length() > LONGEST_TEXT) {
                return line + "...";
            }
            line.append(i > first && tokens.get(i).start() > tokens.get(i - 1).end() ? " " : "")
                    .append(tokens.get(i).text());
        }
        return line.toString();
    }
}
