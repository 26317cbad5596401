package org.tempi.lang.report;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.tempi.core.text.Phrases;
import org.tempi.lang.result.Location;
import org.tempi.lang.run.Listener;

/** Tells of a check that is taking long, every few seconds. */
public abstract class SlowCheckListener implements Listener {
    private static final Duration INTERVAL = Duration.ofSeconds(2);

    private final long started = System.nanoTime();
    private final Map<String, Long> reports = new HashMap<>();

    protected abstract void tell(String progress);

    @Override
    public void waitingFor(Location check, long states, Duration time) {
        tellIfDue(check + ": still checking", states, time);
    }

    @Override
    public void progress(long states) {
        tellIfDue("working", states, Duration.ofNanos(System.nanoTime() - started));
    }

    private void tellIfDue(String subject, long states, Duration time) {
        if (time.dividedBy(INTERVAL) > reports.getOrDefault(subject, 0L)) {
            reports.put(subject, time.dividedBy(INTERVAL));
            String explored = states == 0 ? "" : Phrases.count(states, "state") + ", ";
            tell(TextReport.printable(subject + ": " + explored + time.toSeconds() + " s"));
        }
    }
}
