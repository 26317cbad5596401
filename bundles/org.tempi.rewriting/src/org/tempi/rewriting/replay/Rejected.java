package org.tempi.rewriting.replay;

/** A proof does not show what it claims to. */
public final class Rejected extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Rejected(String message) {
        super(message, null, false, false);
    }

    static void unless(boolean fine, String fault) {
        if (!fine) {
            throw new Rejected(fault);
        }
    }
}
