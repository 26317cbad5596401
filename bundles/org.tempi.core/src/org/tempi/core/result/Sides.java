package org.tempi.core.result;

import java.util.Optional;

/** What the two sides of a check are called in explanations. */
public record Sides(String left, String right) {
    private static final int LONGEST_NAME = 40;

    /** Two sides that go by their names, as far as they have short and different ones. */
    public static Sides named(Optional<String> left, Optional<String> right) {
        String leftName = name(left, "the left side");
        String rightName = name(right, "the right side");
        return leftName.equals(rightName)
                ? new Sides("the left side", "the right side")
                : new Sides(leftName, rightName);
    }

    public static String name(Optional<String> own, String otherwise) {
        return own.filter(name -> name.length() <= LONGEST_NAME).orElse(otherwise);
    }

    public String of(boolean isLeft) {
        return isLeft ? left : right;
    }

    public String both() {
        return left.startsWith("the ") && right.startsWith("the ") ? "the two sides" : left + " and " + right;
    }
}
