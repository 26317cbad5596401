package org.tempi.convert.ccs;

import org.tempi.convert.source.Token;

/** An input, an output or the silent step. */
public record Action(Token name, boolean output) {
    public static final String TAU = "tau";

    public String channel() {
        return name.text();
    }

    public boolean isSilent() {
        return name.is(TAU);
    }

    Action complement() {
        return new Action(name, !output && !isSilent());
    }
}
