package org.tempi.core.budget;

/** Ends a check that has used up its budget. The message names the limit and how to raise it. */
public final class LimitReached extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** {@code EFFORT} ends an optional part of a check, and {@code SHAPE} a model that outgrows a fixed bound. */
    public enum Kind {
        STATES,
        TIME,
        MEMORY,
        EFFORT,
        SHAPE
    }

    private final Kind kind;

    public LimitReached(Kind kind, String message) {
        super(message, null, false, false);
        this.kind = kind;
    }

    public static LimitReached memory() {
        return new LimitReached(
                Kind.MEMORY,
                "the memory limit of " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB was reached; raise it with -Xmx in TPI_JAVA_OPTS, MAVEN_OPTS or eclipse.ini");
    }

    public static LimitReached stack() {
        return new LimitReached(Kind.SHAPE, "the states of the model nest ever deeper, past what the stack holds");
    }

    public Kind kind() {
        return kind;
    }
}
