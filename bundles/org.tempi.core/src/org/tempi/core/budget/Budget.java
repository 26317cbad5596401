package org.tempi.core.budget;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** The states, time and memory that one check has left. Every loop that can run long draws on it. */
public final class Budget {
    /** No work gets this far, and sums of it do not overflow. */
    public static final long ANY_EFFORT = Long.MAX_VALUE / 8;

    private static final long WORK_BETWEEN_POLLS = 4096;
    private static final long NANOS_BETWEEN_REPORTS = 200_000_000;
    private static final double HEAP_SUSPECT = 0.88;
    private static final double HEAP_FULL = 0.75;
    private static final String PREFERENCES = " (in Eclipse: Preferences > Tempi)";

    private final Limits limits;
    private final Monitor monitor;
    private volatile long deadline;
    private long stateLimit;
    private long states;
    private boolean overreached;
    private long work;
    private long nextPoll = WORK_BETWEEN_POLLS;
    private long effortLimit = Long.MAX_VALUE;
    private long nextReport;

    public Budget(Limits limits, Monitor monitor) {
        this.limits = limits;
        this.monitor = monitor;
        nextReport = monitor.now() + NANOS_BETWEEN_REPORTS;
        renew();
    }

    /** Grants the limits afresh, so that explaining a verdict does not depend on what deciding it left over. */
    public void renew() {
        deadline = monitor.now() + limits.timeout().toNanos();
        renewStates();
    }

    /** Grants the states afresh, when those counted so far have been let go. */
    public void renewStates() {
        stateLimit = states + limits.maxStates();
        overreached = false;
    }

    public long states() {
        return states;
    }

    /** All that has been spent. */
    public long work() {
        return work;
    }

    /** Whether the limit of states has stopped some work, so that more effort would not get it further. */
    public boolean isOutOfStates() {
        return states >= stateLimit || overreached;
    }

    public void addState() {
        if (states >= stateLimit) {
            throw outOfStates();
        }
        states++;
        spend(1);
    }

    /** Stops at once where one step alone leads to more states than the limit allows, before any of them is built. */
    public void expectStates(long count) {
        if (count > limits.maxStates()) {
            overreached = true;
            throw outOfStates();
        }
    }

    private LimitReached outOfStates() {
        return new LimitReached(
                LimitReached.Kind.STATES,
                String.format(
                                Locale.ROOT,
                                "the limit of %,d states was reached; raise it with --max-states",
                                limits.maxStates())
                        + PREFERENCES);
    }

    /** Accounts for work, in units of about one transition. */
    public void spend(long amount) {
        work += amount;
        if (work >= nextPoll) {
            nextPoll = work + WORK_BETWEEN_POLLS;
            poll();
        }
    }

    /**
     * Runs something that the check can do without, and gives it up after so much work or at the limit of states. Work is
     * counted, not timed, so the outcome is the same on every machine.
     */
    public <T> Optional<T> attempt(long effort, Supplier<T> task) {
        long outer = effortLimit;
        effortLimit = Math.min(outer, work + effort);
        try {
            return Optional.of(task.get());
        } catch (LimitReached limit) {
            if (limit.kind() != LimitReached.Kind.EFFORT && limit.kind() != LimitReached.Kind.STATES || work >= outer) {
                throw limit;
            }
            return Optional.empty();
        } finally {
            effortLimit = outer;
        }
    }

    /** The time left, for work that cannot poll. */
    public Duration remainingTime() {
        return Duration.ofNanos(Math.max(0, deadline - monitor.now()));
    }

    public boolean isCancelled() {
        return monitor.isCancelled();
    }

    /** Checks the clock, the heap and the monitor now. */
    public void poll() {
        monitor.giveWay(states);
        if (monitor.isCancelled()) {
            throw new CancellationException();
        }
        long now = monitor.now();
        if (now - deadline >= 0) {
            String seconds = BigDecimal.valueOf(limits.timeout().toMillis(), 3)
                    .stripTrailingZeros()
                    .toPlainString();
            throw new LimitReached(
                    LimitReached.Kind.TIME,
                    "the time limit of " + seconds + " s was reached; raise it with --timeout" + PREFERENCES);
        }
        if (work >= effortLimit) {
            throw new LimitReached(LimitReached.Kind.EFFORT, "given up");
        }
        if (now - nextReport >= 0) {
            nextReport = now + NANOS_BETWEEN_REPORTS;
            monitor.progress(states);
            checkHeap();
        }
    }

    /** Stops before the heap is full, since in an IDE the thread that then fails may be any other. */
    private static void checkHeap() {
        if (heapInUse() > HEAP_SUSPECT) {
            System.gc();
            if (heapInUse() > HEAP_FULL) {
                throw LimitReached.memory();
            }
        }
    }

    private static double heapInUse() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }

    /** Runs work whose states are let go afterwards, and so neither count nor use up the limit. */
    public <T> T onTheSide(Supplier<T> task) {
        long before = states;
        long limitBefore = stateLimit;
        boolean overreachedBefore = overreached;
        renewStates();
        try {
            return task.get();
        } finally {
            states = before;
            stateLimit = limitBefore;
            overreached = overreachedBefore;
        }
    }

    /** Like {@link #onTheSide}, but if the work finds something, its states count. */
    public <T> Optional<T> onTheSideUnlessFound(Supplier<Optional<T>> task) {
        long before = states;
        long[] after = {before};
        Optional<T> found = onTheSide(() -> {
            Optional<T> result = task.get();
            after[0] = result.isPresent() ? states : before;
            return result;
        });
        noteStates(after[0] - before);
        return found;
    }

    /** Counts states that were explored on the side and kept. */
    public void noteStates(long count) {
        states += count;
        stateLimit += count;
    }
}
