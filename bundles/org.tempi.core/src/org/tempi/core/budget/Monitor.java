package org.tempi.core.budget;

/** Hears of the progress of a check, and can pause or cancel it. */
public interface Monitor {
    Monitor NONE = new Monitor() {};

    default boolean isCancelled() {
        return false;
    }

    /** Called a few times a second while a check runs. */
    default void progress(long states) {}

    /** Called wherever the check can be paused. It returns when the check is to go on, or has been cancelled. */
    default void giveWay(long states) {}

    /** The clock of the time limit, in nanoseconds. It stands still while the check is paused. */
    default long now() {
        return System.nanoTime();
    }
}
