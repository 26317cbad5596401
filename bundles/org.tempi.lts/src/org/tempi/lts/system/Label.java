package org.tempi.lts.system;

/**
 * What a step shows to the environment.
 *
 * @param created those of the values that were in no one's scope before the step
 */
public record Label(Kind kind, int channel, Tuple values, Tuple created) {
    /** The number of the silent step in every alphabet. */
    public static final int TAU = 0;

    /** The number of the tick in every alphabet. */
    public static final int TICK = 1;

    public enum Kind {
        TAU,
        TICK,
        INPUT,
        OUTPUT,
        /** In late semantics, an input before its values are chosen. {@code values} holds the arity. */
        AWAIT,
        /** In late semantics, the choice of values that follows an {@code AWAIT}. */
        DELIVER,
        INPUT_BARB,
        OUTPUT_BARB
    }

    public static Label of(Kind kind, int channel) {
        return new Label(kind, channel, Tuple.EMPTY, Tuple.EMPTY);
    }

    /** Whether the steps on offer depend on which names the environment knows. */
    public boolean dependsOnScope() {
        return created.size() > 0 || kind == Kind.AWAIT;
    }
}
