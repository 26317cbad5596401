package org.tempi.lts.timer;

/** Zones cannot answer this question, so ticks must. The message says why. */
public final class NotCovered extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NotCovered(String reason) {
        super(reason, null, false, false);
    }
}
