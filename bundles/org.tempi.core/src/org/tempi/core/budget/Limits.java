package org.tempi.core.budget;

import java.time.Duration;

/** What one check may use. */
public record Limits(int maxStates, Duration timeout) {
    public static final Limits DEFAULT = new Limits(5_000_000, Duration.ofSeconds(60));

    /** Times beyond a year count as a year, so that clock arithmetic cannot overflow. */
    public static Limits of(int maxStates, double seconds) {
        return new Limits(maxStates, Duration.ofMillis((long)
                Math.ceil(1000 * Math.min(seconds, Duration.ofDays(365).toSeconds()))));
    }
}
