package org.tempi.core.budget;

import java.util.function.Supplier;

/** Runs work that recurses on the nesting of terms, on a stack that is large enough for the deepest allowed. */
public final class DeepStack {
    private static final long STACK_BYTES = 256L << 20;

    private static final class Worker extends Thread {
        Worker(Runnable task) {
            super(null, task, "Tempi", STACK_BYTES);
            setDaemon(true);
        }
    }

    private DeepStack() {}

    /** For work that must not block its caller. The thread is not yet started. */
    public static Thread newThread(Runnable task) {
        return new Worker(task);
    }

    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof Worker) {
            return work.get();
        }
        Outcome<T> outcome = new Outcome<>();
        new Worker(() -> outcome.record(work)).start();
        return outcome.get();
    }
}
