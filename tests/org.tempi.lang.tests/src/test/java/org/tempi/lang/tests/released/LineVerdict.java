package org.tempi.lang.tests.released;

/** The status of the check on a line, as reports spell it. */
record LineVerdict(int line, String status) {
    boolean isDecided() {
        return status.equals("holds") || status.equals("fails");
    }

    /** A later release may know more, but never less or otherwise. */
    boolean isKeptBy(LineVerdict later) {
        return equals(later) || line == later.line && !isDecided() && later.isDecided();
    }
}
