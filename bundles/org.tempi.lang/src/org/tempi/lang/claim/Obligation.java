package org.tempi.lang.claim;

import java.util.List;
import java.util.Objects;
import org.tempi.lang.result.Location;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TheoryCheck;
import org.tempi.lang.tempi.TheoryClaim;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/** A check or a law, or a claim in a theory, ready to be decided. */
public record Obligation(Statement statement, Question question) {
    private static final int LONGEST_TEXT = 200;

    /** Empty if it has none. */
    public String label() {
        return labelOf(statement);
    }

    public static String labelOf(Statement statement) {
        String label = statement instanceof TheoryClaim claim
                ? claim.getLabel()
                : statement instanceof Law law ? law.getLabel() : ((Check) statement).getLabel();
        return Objects.requireNonNullElse(label, "");
    }

    public boolean negated() {
        return statement instanceof Law law && law.isNegated()
                || statement instanceof Check check && check.isNegated()
                || statement instanceof TheoryCheck inTheory && inTheory.isNegated();
    }

    /** Whether a statement is one that gets a verdict. */
    public static boolean isClaim(Statement statement) {
        return statement instanceof Check || statement instanceof Law || statement instanceof TheoryClaim;
    }

    public Location location() {
        return Unit.of(statement).document().locate(Span.of(statement));
    }

    /** The claim as written, on one line, without its label and comments, and without {@code check} or {@code law}. */
    public String text() {
        return textOf(statement);
    }

    public static String textOf(Statement statement) {
        String written = Span.of(statement).in(Unit.of(statement).document().text());
        List<Lexeme> tokens = Scanner.tokens(written);
        StringBuilder line = new StringBuilder(
                tokens.get(0).is("check", "law") ? "" : tokens.get(0).text() + " ");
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
