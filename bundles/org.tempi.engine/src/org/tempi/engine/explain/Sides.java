package org.tempi.engine.explain;

import org.tempi.engine.term.Term;
import org.tempi.engine.term.TermPrinter;

/** What the two processes of a check are called in explanations. */
public record Sides(String left, String right) {
    private static final int LONGEST_NAME = 40;

    public static Sides of(Term left, Term right) {
        String leftName = name(left, "the left side");
        String rightName = name(right, "the right side");
        return leftName.equals(rightName)
                ? new Sides("the left side", "the right side")
                : new Sides(leftName, rightName);
    }

    public static String name(Term term, String otherwise) {
        return term instanceof Term.Call && TermPrinter.print(term).length() <= LONGEST_NAME
                ? TermPrinter.print(term)
                : otherwise;
    }

    public String of(boolean isLeft) {
        return isLeft ? left : right;
    }

    public String both() {
        return left.startsWith("the ") && right.startsWith("the ") ? "the two sides" : left + " and " + right;
    }
}
