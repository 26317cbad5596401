package org.tempi.core.result;

import java.util.Optional;
import java.util.function.Supplier;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.DeepStack;
import org.tempi.core.budget.LimitReached;

/** Runs work that may reach a limit, so that this costs no more than the work itself. */
public final class Limited {
    private Limited() {}

    /** Runs a decision on a deep stack, and turns every limit that it reaches into {@code unknown}. */
    public static Verdict verdict(Budget budget, Supplier<Verdict> decision) {
        Verdict verdict;
        try {
            verdict = DeepStack.call(decision);
        } catch (LimitReached limit) {
            verdict = Verdict.of(Status.UNKNOWN, limit.getMessage());
        } catch (OutOfMemoryError exhausted) {
            verdict = Verdict.of(Status.UNKNOWN, LimitReached.memory().getMessage());
        } catch (StackOverflowError exhausted) {
            verdict = Verdict.of(Status.UNKNOWN, LimitReached.stack().getMessage());
        }
        return verdict.states() > 0 ? verdict : verdict.withStates(budget.states());
    }

    /** Runs something that a verdict does not depend on, so that no limit and no fault further on in the model can change it. */
    public static <T> Optional<T> optional(Supplier<Optional<T>> work) {
        try {
            return work.get();
        } catch (LimitReached | ModelError | OutOfMemoryError | StackOverflowError abandoned) {
            return Optional.empty();
        }
    }
}
