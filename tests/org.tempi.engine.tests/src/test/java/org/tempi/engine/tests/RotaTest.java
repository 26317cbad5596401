package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.turn.Lanes;
import org.tempi.core.turn.Rota;

/** A check here is long because it waits for another, so an unfair rota hangs. */
@Timeout(120)
class RotaTest {
    private static final Duration TURN = Duration.ofMillis(20);

    private static final class Log implements Rota.Observer<String> {
        private final List<String> results = new CopyOnWriteArrayList<>();
        private final Set<Thread> askers = ConcurrentHashMap.newKeySet();
        private volatile boolean cancelled;
        private boolean isFull;

        @Override
        public boolean isCancelled() {
            askers.add(Thread.currentThread());
            return cancelled;
        }

        @Override
        public void finished(int index, String result, Duration time) {
            if (isFull) {
                throw new OutOfMemoryError("in the report");
            }
            results.add(index + " " + result);
        }

        @Override
        public void waiting(int index, long states, Duration time) {}
    }

    private final Log log = new Log();
    private final Lanes lanes = new Lanes(TURN, Duration.ofHours(1));

    private static Function<Monitor, String> until(BooleanSupplier done) {
        return monitor -> {
            Budget budget = new Budget(Limits.of(1, 3600), monitor);
            while (!done.getAsBoolean()) {
                budget.poll();
                LockSupport.parkNanos(100_000);
            }
            return "long";
        };
    }

    @Test
    void aQuickCheckOvertakesALongOneWhichGoesOnWhereItWas() {
        AtomicInteger starts = new AtomicInteger();
        Function<Monitor, String> counted = monitor -> {
            starts.incrementAndGet();
            return until(() -> !log.results.isEmpty()).apply(monitor);
        };
        Rota.run(List.of(counted, monitor -> "quick"), lanes, log);
        assertEquals(List.of("1 quick", "0 long"), log.results);
        assertEquals(1, starts.get());
    }

    @Test
    void aCheckThatNeedsSeveralTurnsOvertakesToo() {
        AtomicInteger steps = new AtomicInteger();
        Rota.run(List.of(until(() -> !log.results.isEmpty()), until(() -> steps.incrementAndGet() > 1000)), lanes, log);
        assertEquals(List.of("1 long", "0 long"), log.results);
    }

    @Test
    void theClockOfAPausedCheckStandsStill() {
        CompletableFuture<Monitor> first = new CompletableFuture<>();
        AtomicBoolean stood = new AtomicBoolean();
        Function<Monitor, String> watched = monitor -> {
            first.complete(monitor);
            return until(stood::get).apply(monitor);
        };
        Function<Monitor, String> watching = until(() -> {
            long before = first.join().now();
            LockSupport.parkNanos(1_000_000);
            stood.set(first.join().now() == before);
            return stood.get();
        });
        Rota.run(List.of(watched, watching), lanes, log);
        assertEquals(Set.of("0 long", "1 long"), Set.copyOf(log.results));
    }

    @Test
    void aCheckThatMayNotBeKeptBeginsAgain() {
        AtomicInteger starts = new AtomicInteger();
        Function<Monitor, String> second = monitor -> {
            boolean again = starts.incrementAndGet() > 1;
            return until(() -> again).apply(monitor);
        };
        Rota.run(List.of(second), new Lanes(Duration.ofMillis(300), Duration.ZERO), log);
        assertEquals(List.of("0 long"), log.results);
        assertEquals(2, starts.get());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void checksThatCannotBePausedHoldUpNoOther(int count) {
        List<Function<Monitor, String>> checks = new ArrayList<>(Collections.nCopies(count, monitor -> {
            while (log.results.isEmpty() && !monitor.isCancelled()) {
                LockSupport.parkNanos(100_000);
            }
            return monitor.isCancelled() ? "dropped" : "solved";
        }));
        checks.add(monitor -> "quick");
        Rota.run(checks, lanes, log);
        assertEquals(count + " quick", log.results.get(0));
        assertEquals(
                count,
                log.results.stream().filter(result -> result.endsWith("solved")).count());
    }

    @Test
    void anErrorOfACheckOrOfItsReportIsNotSwallowed() {
        Function<Monitor, String> failing = monitor -> {
            throw new OutOfMemoryError("in the check");
        };
        assertEquals(
                "in the check",
                assertThrows(OutOfMemoryError.class, () -> Rota.run(List.of(failing), lanes, log))
                        .getMessage());
        log.isFull = true;
        assertEquals(
                "in the report",
                assertThrows(OutOfMemoryError.class, () -> Rota.run(List.of(monitor -> "quick"), lanes, log))
                        .getMessage());
    }

    @Test
    void noCheckWaitsForTheObserver() {
        Rota.run(List.of(until(() -> !log.results.isEmpty()), monitor -> "quick"), lanes, log);
        assertEquals(Set.of(Thread.currentThread()), log.askers);
    }

    @Test
    void cancellingEndsThePausedChecksToo() throws InterruptedException {
        CountDownLatch ended = new CountDownLatch(2);
        Function<Monitor, String> endless = monitor -> {
            try {
                return until(() -> false).apply(monitor);
            } finally {
                ended.countDown();
            }
        };
        Function<Monitor, String> cancelling = monitor -> {
            log.cancelled = true;
            return until(() -> false).apply(monitor);
        };
        assertThrows(CancellationException.class, () -> Rota.run(List.of(endless, endless, cancelling), lanes, log));
        ended.await();
        assertEquals(List.of(), log.results);
    }

    @Test
    void rotasThatFillEveryLongLaneHoldUpNoFirstTurn() throws InterruptedException {
        Lanes shared = new Lanes(Duration.ofMillis(200), Duration.ZERO);
        CountDownLatch atTheEnd = new CountDownLatch(3);
        AtomicBoolean over = new AtomicBoolean();
        List<Thread> others = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            AtomicInteger starts = new AtomicInteger();
            Function<Monitor, String> endless = monitor -> {
                if (starts.incrementAndGet() == 2) {
                    atTheEnd.countDown();
                }
                return until(over::get).apply(monitor);
            };
            others.add(new Thread(() -> Rota.run(List.of(endless), shared, log)));
            others.get(i).start();
        }
        atTheEnd.await();
        Rota.run(List.of(monitor -> "quick"), shared, log);
        over.set(true);
        for (Thread other : others) {
            other.join();
        }
        assertEquals(List.of("0 quick", "0 long", "0 long", "0 long", "0 long"), log.results);
    }
}
