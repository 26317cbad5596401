package org.tempi.core.turn;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.tempi.core.budget.Monitor;
import org.tempi.core.budget.Outcome;

/** One run of a check, on a thread of its own so that it can be paused in the middle of any algorithm. */
final class Runner<R> implements Monitor {
    private final Outcome<R> outcome = new Outcome<>();
    private final long started = System.nanoTime();
    private volatile boolean mayRun = true;
    private volatile boolean dropped;
    private volatile long states;
    private long waited;
    private boolean stopped;

    /** What the clock says while it is stopped. */
    private long stoppedAt;

    Runner(Function<Monitor, R> check, Executor threads) {
        threads.execute(() -> outcome.record(() -> {
            try {
                return check.apply(this);
            } finally {
                stopClock();
            }
        }));
    }

    @Override
    public boolean isCancelled() {
        return dropped;
    }

    @Override
    public void giveWay(long soFar) {
        states = soFar;
        if (!mayRun) {
            awaitTurn();
        }
    }

    private synchronized void awaitTurn() {
        stopClock();
        try {
            while (!mayRun) {
                wait();
            }
        } catch (InterruptedException interrupted) {
            dropped = true;
        }
        waited = System.nanoTime() - stoppedAt;
        stopped = false;
    }

    private synchronized void stopClock() {
        stoppedAt = now();
        stopped = true;
    }

    @Override
    public synchronized long now() {
        return stopped ? stoppedAt : System.nanoTime() - waited;
    }

    /** How long it has run. */
    Duration time() {
        return Duration.ofNanos(now() - started);
    }

    long states() {
        return states;
    }

    /** It goes on until it next draws on its budget, which within a solver can take long. */
    void pause() {
        mayRun = false;
    }

    synchronized boolean isBusy() {
        return !stopped;
    }

    synchronized void resume() {
        mayRun = true;
        notifyAll();
    }

    /** Ends the run, and so frees its memory. */
    void drop() {
        dropped = true;
        resume();
    }

    Outcome<R> outcome() {
        return outcome;
    }
}
