package org.tempi.process.term;

import java.util.Arrays;
import java.util.Optional;

/** The two calculi, each with and without time. */
public enum Calculus {
    CCS("ccs"),
    RTCCS("rtccs"),
    PI("pi"),
    TIMED_PI("timed pi");

    private final String keyword;

    Calculus(String keyword) {
        this.keyword = keyword;
    }

    public static Optional<Calculus> named(String keyword) {
        return Arrays.stream(values())
                .filter(calculus -> calculus.keyword.equals(keyword))
                .findFirst();
    }

    public boolean isTimed() {
        return this == RTCCS || this == TIMED_PI;
    }

    public boolean passesNames() {
        return this == PI || this == TIMED_PI;
    }

    @Override
    public String toString() {
        return keyword;
    }
}
