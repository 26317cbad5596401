package org.tempi.lang.report;

import java.time.Duration;
import org.tempi.core.text.Phrases;
import org.tempi.lang.lowering.Obligation;
import org.tempi.lang.run.Listener;

/** Tells of a check that is taking long, every few seconds. */
public abstract class SlowCheckListener implements Listener {
    private static final Duration INTERVAL = Duration.ofSeconds(2);

    private String subject = "working";
    private long started = System.nanoTime();
    private long reports;

    protected abstract void tell(String progress);

    @Override
    public void started(Obligation obligation) {
        subject = obligation.location() + ": still checking";
        started = System.nanoTime();
        reports = 0;
    }

    @Override
    public void progress(long states) {
        Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
        if (elapsed.dividedBy(INTERVAL) > reports) {
            reports = elapsed.dividedBy(INTERVAL);
            tell(TextReport.printable(
                    subject + ": " + Phrases.count(states, "state") + ", " + elapsed.toSeconds() + " s"));
        }
    }
}
