package org.tempi.rewriting.survey;

import java.util.Optional;
import java.util.function.Supplier;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;

/** Shares out a budget's work. Unlike the budget, which looks only now and then, it ends a share as soon as it is spent. */
public final class Effort {
    private final Budget budget;
    private long end = Long.MAX_VALUE;

    public Effort(Budget budget) {
        this.budget = budget;
    }

    public Budget budget() {
        return budget;
    }

    public void spend(long work) {
        budget.spend(work);
        if (budget.work() >= end) {
            throw giveUp();
        }
    }

    /** To be thrown: ends the innermost share. */
    public static LimitReached giveUp() {
        return new LimitReached(LimitReached.Kind.EFFORT, "given up");
    }

    /** Nothing if the task finds nothing, or not within the work. */
    public <T> Optional<T> within(long work, Supplier<Optional<T>> task) {
        long outer = end;
        end = Math.min(outer, budget.work() + work);
        try {
            return budget.attempt(work, task).flatMap(found -> found);
        } finally {
            end = outer;
        }
    }
}
