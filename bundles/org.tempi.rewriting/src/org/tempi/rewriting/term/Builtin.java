package org.tempi.rewriting.term;

/** The operations that every signature has. */
public enum Builtin {
    TRUE("true"),
    FALSE("false"),
    NOT("not"),
    AND("and"),
    OR("or"),
    IMPLIES("implies"),
    /** One operation for each kind. */
    IF("if"),
    /** One operation for each kind, commutative. */
    EQUAL("=="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    DIVIDE("/"),
    REMAINDER("%"),
    NEGATE("-");

    private final String spelling;

    Builtin(String spelling) {
        this.spelling = spelling;
    }

    public String spelling() {
        return spelling;
    }

    /** Whether it is one of {@code not}, {@code and}, {@code or} and {@code implies}. */
    public boolean isConnective() {
        return this == NOT || this == AND || this == OR || this == IMPLIES;
    }

    /** Whether its first argument may decide it, so that the others are not reduced. */
    public boolean isLazy() {
        return this == IF || this == AND || this == OR || this == IMPLIES;
    }

    /** Whether it takes integers. */
    public boolean isArithmetic() {
        return compareTo(LESS) >= 0;
    }
}
