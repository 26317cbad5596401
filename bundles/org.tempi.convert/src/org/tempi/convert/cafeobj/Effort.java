package org.tempi.convert.cafeobj;

import org.tempi.convert.source.Token;

/** Counts the work of a conversion, so that no input keeps it busy for long. */
final class Effort {
    private static final long LIMIT = 30_000_000;

    private long spent;
    private Token place;

    /** Says what is being worked on. */
    void at(Token token) {
        place = token;
    }

    Token place() {
        return place;
    }

    void spend(long steps) {
        spent += steps;
        if (spent > LIMIT) {
            throw place.refusal("here the conversion reaches its limit of 30,000,000 steps");
        }
    }
}
