package org.tempi.core.budget;

import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * What some work on another thread gave or threw. Unlike a future, it takes no memory to record a failure, so that running out
 * of memory leaves nobody waiting.
 */
public final class Outcome<T> {
    private T value;
    private Throwable failure;
    private boolean done;

    /** Does the work on this thread. */
    public void record(Supplier<T> work) {
        try {
            value = work.get();
        } catch (Throwable thrown) {
            failure = thrown;
        }
        synchronized (this) {
            done = true;
            notifyAll();
        }
    }

    public synchronized boolean isDone() {
        return done;
    }

    /** Waits for the work to end, but no longer than so many milliseconds. */
    public synchronized void await(long patience) throws InterruptedException {
        if (!done) {
            wait(patience);
        }
    }

    /** Waits for the work to end, interrupted or not, and throws what it threw. */
    public synchronized T get() {
        boolean interrupted = false;
        while (!done) {
            try {
                wait();
            } catch (InterruptedException forLater) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw failure instanceof RuntimeException exception ? exception : new CompletionException(failure);
        }
        return value;
    }
}
