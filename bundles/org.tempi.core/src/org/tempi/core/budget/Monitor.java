package org.tempi.core.budget;

/** Hears of the progress of a check, and can cancel it. */
public interface Monitor {
    Monitor NONE = new Monitor() {};

    default boolean isCancelled() {
        return false;
    }

    /** Called a few times a second while a check runs. */
    default void progress(long states) {}
}
