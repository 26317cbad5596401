package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.turn.Method;
import org.tempi.core.turn.Scheduler;

class SchedulerTest {
    private final List<String> log = new ArrayList<>();

    /** Has its answer once it gets so much effort. */
    private Method<String> needing(String name, long effort) {
        return turn -> {
            log.add(name + turn.round());
            return Optional.of(name).filter(answer -> turn.effort() >= effort);
        };
    }

    private static Method<String> endless(Budget budget) {
        return new Method<>() {
            @Override
            public Optional<String> take(Turn turn) {
                return budget.attempt(turn.effort(), this::explore);
            }

            @Override
            public Optional<String> lastResort() {
                return Optional.of(explore());
            }

            private String explore() {
                while (true) {
                    budget.addState();
                }
            }
        };
    }

    @Test
    void givesTurnsInOrderUntilOneIsEnough() {
        assertEquals(
                "b",
                new Scheduler<>(
                                List.of(needing("a", Long.MAX_VALUE), needing("b", 100_000), needing("c", 100_000)),
                                Verdicts.budget())
                        .answer());
        assertEquals(List.of("a0", "b0", "c0", "a1", "b1", "c1", "a2", "b2"), log);
    }

    @Test
    void anEndlessMethodHoldsUpNoOther() {
        Budget budget = new Budget(Limits.DEFAULT, Monitor.NONE);
        assertEquals("b", new Scheduler<>(List.of(endless(budget), needing("b", 50_000)), budget).answer());
        assertTrue(budget.states() < 120_000);
    }

    @Test
    void endsAtTheLimitOfStatesOnceEveryMethodHasSeenIt() {
        Budget budget = new Budget(Limits.of(100, 60), Monitor.NONE);
        Scheduler<String> scheduler = new Scheduler<>(List.of(needing("a", Long.MAX_VALUE), endless(budget)), budget);
        assertEquals(
                LimitReached.Kind.STATES,
                assertThrows(LimitReached.class, scheduler::answer).kind());
        assertEquals(List.of("a0", "a1"), log);
    }

    @Test
    void goesOnWithTheRoundThatWasCutShort() {
        Budget budget = new Budget(Limits.DEFAULT, Monitor.NONE);
        Scheduler<String> scheduler =
                new Scheduler<>(List.of(needing("a", Long.MAX_VALUE), endless(budget), needing("c", 50_000)), budget);
        assertEquals(Optional.empty(), budget.attempt(50_000, scheduler::answer));
        assertEquals("c", scheduler.answer());
        assertEquals(List.of("a0", "c0", "a1", "a1", "c1"), log);
    }
}
