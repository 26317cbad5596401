package org.tempi.rewriting.tests;

/** A rule of the twin. */
record TreeRule(Tree left, Tree right, Tree condition, boolean otherwise) {
    /** Reads {@code left = right}, perhaps followed by {@code when condition} or {@code otherwise}. */
    static TreeRule read(String text) {
        String[] parts = text.replace(" otherwise", "").split(" = | when ");
        return new TreeRule(
                Tree.read(parts[0]),
                Tree.read(parts[1]),
                parts.length > 2 ? Tree.read(parts[2]) : Tree.TRUE,
                text.endsWith(" otherwise"));
    }

    @Override
    public String toString() {
        return left + " = " + right + (condition.equals(Tree.TRUE) ? "" : " when " + condition)
                + (otherwise ? " otherwise" : "");
    }
}
