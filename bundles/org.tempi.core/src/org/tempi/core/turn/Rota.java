package org.tempi.core.turn;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tempi.core.budget.DeepStack;
import org.tempi.core.budget.Monitor;

/**
 * Runs some checks so that a long one does not hold up the others. Each gets a short first turn. Those that are left get longer
 * and longer ones while they fit in memory together, and at last each runs to its end, in order. A check is paused between its
 * turns, with its clock stopped, or else begins again, so its result is the one that it would have alone.
 */
public final class Rota<R> {
    /** Is called only on the thread that runs the rota, so it can take no time from a check. */
    public interface Observer<R> {
        boolean isCancelled();

        /** @param index that of the check in the list */
        void finished(int index, R result, Duration time);

        /** Called a few times a second, with what the check that has the turn, or is next, has used so far. */
        void waiting(int index, long states, Duration time);
    }

    private static final Duration GLANCE = Duration.ofMillis(20);
    private static final long NANOS_BETWEEN_REPORTS = 200_000_000;

    /** More checks than these, running on in a solver after their turns, would take time from the one whose turn it is. */
    private static final int MOST_STRAGGLERS = 2;

    private final List<Function<Monitor, R>> checks;
    private final Lanes lanes;
    private final Observer<R> observer;
    private final ExecutorService threads = Executors.newCachedThreadPool(DeepStack::newThread);
    private final SortedSet<Integer> open = new TreeSet<>();
    private final SortedMap<Integer, Runner<R>> begun = new TreeMap<>();
    private long nextReport = System.nanoTime() + NANOS_BETWEEN_REPORTS;

    private Rota(List<Function<Monitor, R>> checks, Lanes lanes, Observer<R> observer) {
        this.checks = checks;
        this.lanes = lanes;
        this.observer = observer;
        IntStream.range(0, checks.size()).forEach(open::add);
    }

    /**
     * @param checks each must draw on a budget with the monitor that it is given, and may be called more than once
     * @throws CancellationException if the observer cancels
     */
    public static <R> void run(List<Function<Monitor, R>> checks, Lanes lanes, Observer<R> observer) {
        Rota<R> rota = new Rota<>(checks, lanes, observer);
        try {
            rota.firstTurns();
            rota.longerTurns();
            rota.toTheEnd();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            rota.dropAll();
            rota.threads.shutdown();
        }
    }

    private void firstTurns() throws InterruptedException {
        for (int index = 0; index < checks.size(); index++) {
            // The lane is taken anew for each check, so that a long file holds up no other.
            Semaphore lane = enter(Lanes.Stage.FIRST_TURNS, index);
            try {
                turn(index, lanes.firstTurn());
            } finally {
                lane.release();
            }
            if (begun.containsKey(index) && !fits(Duration.ZERO)) {
                begun.remove(index).drop();
            }
        }
    }

    private void longerTurns() throws InterruptedException {
        Duration length = lanes.firstTurn().multipliedBy(2);
        if (open.isEmpty() || !fits(length)) {
            return;
        }
        Semaphore lane = enter(Lanes.Stage.LONGER_TURNS, open.first());
        try {
            for (; !open.isEmpty() && fits(length); length = length.multipliedBy(2)) {
                round(length);
            }
        } finally {
            lane.release();
        }
    }

    private void toTheEnd() throws InterruptedException {
        if (open.isEmpty()) {
            return;
        }
        Semaphore lane = enter(Lanes.Stage.TO_THE_END, open.first());
        try {
            round(Duration.ofNanos(Long.MAX_VALUE));
        } finally {
            lane.release();
        }
    }

    private void round(Duration length) throws InterruptedException {
        for (int index : List.copyOf(open)) {
            turn(index, length);
        }
    }

    /** Whether the open checks could all be kept paused after another turn each. */
    private boolean fits(Duration turn) {
        return begun.values().stream()
                        .map(Runner::time)
                        .reduce(turn.multipliedBy(open.size()), Duration::plus)
                        .compareTo(lanes.mostPaused())
                <= 0;
    }

    private Semaphore enter(Lanes.Stage stage, int next) throws InterruptedException {
        Semaphore lane = lanes.of(stage);
        for (Duration patience = Duration.ZERO;
                !lane.tryAcquire(patience.toNanos(), TimeUnit.NANOSECONDS);
                patience = GLANCE) {
            // Any number of rotas may be waiting for a long stage, so they keep nothing.
            if (stage != Lanes.Stage.FIRST_TURNS) {
                dropAll();
            }
            lookAround(next);
        }
        return lane;
    }

    private void turn(int index, Duration length) throws InterruptedException {
        if (observer.isCancelled()) {
            throw new CancellationException();
        }
        collect();
        if (!open.contains(index)) {
            return;
        }
        report(index);
        begun.keySet().stream()
                .filter(other -> other != index && begun.get(other).isBusy())
                .skip(MOST_STRAGGLERS)
                .toList()
                .forEach(other -> begun.remove(other).drop());
        Runner<R> runner = begun.computeIfAbsent(index, unseen -> new Runner<>(checks.get(index), threads));
        runner.resume();
        long start = System.nanoTime();
        while (!runner.outcome().isDone() && System.nanoTime() - start < length.toNanos()) {
            lookAround(index);
            runner.outcome().await(GLANCE.toMillis());
        }
        runner.pause();
        collect();
    }

    /** Passes on the results that have come. A check that was told to pause may have finished instead. */
    private void collect() {
        for (int index : finished()) {
            Runner<R> runner = begun.remove(index);
            open.remove(index);
            observer.finished(index, runner.outcome().get(), runner.time());
        }
    }

    private List<Integer> finished() {
        return begun.keySet().stream()
                .filter(index -> begun.get(index).outcome().isDone())
                .toList();
    }

    /** What is due while a check has its turn or waits for it. */
    private void lookAround(int current) {
        boolean hasResults;
        try {
            report(current);
            hasResults = !finished().isEmpty();
        } catch (OutOfMemoryError filledByACheck) {
            // That check is about to get the same error, and has an answer to it.
            hasResults = false;
        }
        if (hasResults) {
            collect();
        }
        if (observer.isCancelled()) {
            throw new CancellationException();
        }
    }

    private void report(int current) {
        if (open.contains(current) && System.nanoTime() - nextReport >= 0) {
            nextReport = System.nanoTime() + NANOS_BETWEEN_REPORTS;
            Optional<Runner<R>> runner = Optional.ofNullable(begun.get(current));
            observer.waiting(
                    current,
                    runner.map(Runner::states).orElse(0L),
                    runner.map(Runner::time).orElse(Duration.ZERO));
        }
    }

    private void dropAll() {
        begun.values().forEach(Runner::drop);
        begun.clear();
    }
}
