package org.tempi.core.turn;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.tempi.core.budget.Monitor;

/** One run of a check, on a thread of its own so that it can be paused in the middle of any algorithm. */
final class Runner<R> implements Monitor {
    private final CompletableFuture<R> result = new CompletableFuture<>();
    private final BooleanSupplier cancelled;
    private final long started = System.nanoTime();
    private volatile boolean mayRun = true;
    private volatile boolean dropped;
    private volatile long states;
    private long waited;

    /** What the clock says, while it stands still. */
    private OptionalLong stoppedAt = OptionalLong.empty();

    Runner(Function<Monitor, R> check, BooleanSupplier cancelled, Executor threads) {
        this.cancelled = cancelled;
        result.completeAsync(
                () -> {
                    try {
                        return check.apply(this);
                    } finally {
                        stopClock();
                    }
                },
                threads);
    }

    @Override
    public boolean isCancelled() {
        return dropped || cancelled.getAsBoolean();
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
        waited = System.nanoTime() - stoppedAt.orElseThrow();
        stoppedAt = OptionalLong.empty();
    }

    private synchronized void stopClock() {
        stoppedAt = OptionalLong.of(now());
    }

    @Override
    public synchronized long now() {
        return stoppedAt.orElseGet(() -> System.nanoTime() - waited);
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
        return stoppedAt.isEmpty();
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

    boolean isDone() {
        return result.isDone();
    }

    /** The result, if it comes within some time. What the check throws is thrown here. */
    Optional<R> await(Duration patience) throws InterruptedException {
        try {
            return Optional.of(result.get(patience.toNanos(), TimeUnit.NANOSECONDS));
        } catch (TimeoutException notYet) {
            return Optional.empty();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure.getCause();
        }
    }
}
