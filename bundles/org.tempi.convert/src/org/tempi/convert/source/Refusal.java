package org.tempi.convert.source;

/** Something in a file is wrong, or has no counterpart in Tempi. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Token token;

    Refusal(Token token, String reason) {
        super(reason, null, false, false);
        this.token = token;
    }

    /** The error as the command prints it. */
    public String line() {
        return token.place() + ": error: " + getMessage();
    }
}
