package org.tempi.core.budget;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Spreads a stream of work over the cores. Only {@link Batch#work} runs on other threads, and results are delivered in the order
 * in which they were taken, so the outcome is the same on every machine, and the caller alone touches its {@link Budget}.
 */
public final class Batches {
    private static final int MOST_UNDER_WAY = 8;

    /** A piece of the work. It is used again once it has been delivered. */
    public interface Batch<E extends Exception> {
        /** Takes on the next piece, and tells whether there is one. A later delivery may make more. */
        boolean take() throws E;

        void work();

        void deliver() throws E;
    }

    private record Job<E extends Exception>(Batch<E> batch, FutureTask<Void> task) {}

    private Batches() {}

    /** Goes on until nothing is under way and nothing can be taken. */
    public static <E extends Exception> void run(Supplier<? extends Batch<E>> newBatch) throws E {
        Deque<Batch<E>> idle = new ArrayDeque<>();
        Deque<Job<E>> underWay = new ArrayDeque<>();
        while (true) {
            while (underWay.size() < MOST_UNDER_WAY) {
                if (idle.isEmpty()) {
                    idle.push(newBatch.get());
                }
                if (!idle.peek().take()) {
                    break;
                }
                Batch<E> batch = idle.pop();
                FutureTask<Void> task = new FutureTask<>(batch::work, null);
                // A lone batch is done here sooner than another thread wakes up.
                if (!underWay.isEmpty()) {
                    ForkJoinPool.commonPool().execute(task);
                }
                underWay.add(new Job<>(batch, task));
            }
            if (underWay.isEmpty()) {
                return;
            }
            finishFirst(underWay);
            Batch<E> finished = underWay.remove().batch();
            finished.deliver();
            idle.push(finished);
        }
    }

    /** Rather than wait for another thread, this one works ahead. A task that has been started does not run again. */
    private static <E extends Exception> void finishFirst(Deque<Job<E>> underWay) {
        FutureTask<Void> first = underWay.element().task();
        for (Iterator<Job<E>> jobs = underWay.iterator(); jobs.hasNext() && !first.isDone(); ) {
            jobs.next().task().run();
        }
        try {
            first.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure.getCause();
        }
    }
}
