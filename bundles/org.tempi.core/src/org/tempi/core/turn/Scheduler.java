package org.tempi.core.turn;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tempi.core.budget.Budget;

/**
 * Gives some methods turns, in order and with growing effort, until one has the answer. None can then cost more than a constant
 * factor over the one that suits the question. Effort is counted, not timed, so the same method wins on every machine.
 */
public final class Scheduler<R> {
    private static final long FIRST_EFFORT = 20_000;
    private static final int GROWTH = 4;

    /** Multiples of this do not overflow. */
    private static final long MOST_EFFORT = Long.MAX_VALUE / 1024;

    private final List<Method<R>> methods;
    private final Budget budget;
    private Method.Turn turn = new Method.Turn(0, FIRST_EFFORT);

    public Scheduler(List<Method<R>> methods, Budget budget) {
        this.methods = methods;
        this.budget = budget;
    }

    /** If the budget gives this up, the next call starts again with the round that was cut short. */
    public R answer() {
        while (true) {
            // Every method first gets a turn in which it can see that the states have run out.
            boolean last = budget.isOutOfStates();
            Optional<R> answer =
                    first(method -> method.take(turn)).or(() -> last ? first(Method::lastResort) : Optional.empty());
            if (answer.isPresent()) {
                return answer.get();
            }
            budget.poll();
            turn = new Method.Turn(turn.round() + 1, Math.min(MOST_EFFORT, turn.effort() * GROWTH));
        }
    }

    private Optional<R> first(Function<Method<R>, Optional<R>> step) {
        for (Method<R> method : methods) {
            Optional<R> answer = step.apply(method);
            if (answer.isPresent()) {
                return answer;
            }
        }
        return Optional.empty();
    }
}
