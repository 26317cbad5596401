package org.tempi.process.ccs;

/** CCS actions as integers, such that complements differ in the last bit. 0 is {@code tau}. */
final class Actions {
    static final int TAU = 0;

    /** What a restriction makes of an action. */
    static final int BLOCKED = -1;

    private Actions() {}

    static int of(int channel, boolean output) {
        return 2 * channel + (output ? 3 : 2);
    }

    /** A silent step that remembers its channel, for explanations. */
    static int handshake(int channel) {
        return -2 - channel;
    }

    static int handshakeChannel(int action) {
        return -2 - action;
    }

    static boolean isSilent(int action) {
        return action == TAU || action < BLOCKED;
    }

    static int channel(int action) {
        return action / 2 - 1;
    }

    static boolean isOutput(int action) {
        return action > 0 && (action & 1) != 0;
    }

    static int complement(int action) {
        return action ^ 1;
    }
}
