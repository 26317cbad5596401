package org.tempi.rewriting.theory;

import java.util.Optional;
import org.tempi.core.result.Syntax;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.TermPrinter;

/**
 * An equation or a transition, read from left to right. The left side is no variable and holds no {@code if}, and it has all the
 * variables of the rest.
 *
 * @param label empty if it has none
 */
public record Rule(Kind kind, String label, Term left, Term right, Optional<Term> condition, boolean otherwise)
        implements Syntax {
    private static final int SIDE_WIDTH = 80;

    public enum Kind {
        EQUATION,
        BEHAVIOURAL,
        TRANSITION
    }

    /** Its label in quotes, or else its text. */
    public String name() {
        return label.isEmpty() ? toString() : '"' + label + '"';
    }

    @Override
    public String toString() {
        return TermPrinter.brief(left, SIDE_WIDTH)
                + (kind == Kind.TRANSITION ? " => " : " = ")
                + TermPrinter.brief(right, SIDE_WIDTH)
                + condition
                        .map(term -> " if " + TermPrinter.brief(term, SIDE_WIDTH))
                        .orElse("")
                + (otherwise ? " otherwise" : "");
    }
}
