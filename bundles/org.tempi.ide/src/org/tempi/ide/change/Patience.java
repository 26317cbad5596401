package org.tempi.ide.change;

import java.util.function.Consumer;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.ModelError;

/** The user is waiting: what has not been found within these limits is not offered. */
public final class Patience {
    public static final Limits LIMITS = Limits.of(200_000, 4);

    private Patience() {}

    public static void whileAffordable(Consumer<Budget> work) {
        try {
            work.accept(new Budget(LIMITS, Monitor.NONE));
        } catch (LimitReached | ModelError enough) {
            return;
        }
    }
}
