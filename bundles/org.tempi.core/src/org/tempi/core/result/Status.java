package org.tempi.core.result;

import java.util.Locale;

/** The answer to a check. */
public enum Status {
    /** Decided or proved. */
    HOLDS,
    /** Refuted. */
    FAILS,
    /** No counterexample among the instances tried, and no proof. */
    TESTED,
    /** A limit was reached. */
    UNKNOWN;

    /** The answer to the same check with {@code not}. */
    public Status negate() {
        return this == HOLDS ? FAILS : this == FAILS ? HOLDS : UNKNOWN;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
