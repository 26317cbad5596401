package org.tempi.process.check;

import java.util.Optional;
import java.util.function.Supplier;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Limited;
import org.tempi.core.result.Options;
import org.tempi.core.result.Verdict;
import org.tempi.process.explain.Play;

/** Adds a play to a verdict that fails. It gets a budget of its own, and cannot change the verdict. */
final class Explained {
    private Explained() {}

    static Verdict with(Verdict failure, Supplier<Play> play, Options options, Budget budget) {
        Verdict verdict = failure.withStates(budget.states());
        if (options.detail() == Options.Detail.STATUS) {
            return verdict;
        }
        budget.renew();
        return Limited.optional(() -> Optional.of(play.get())
                        .map(told -> verdict.withMessage(verdict.message() + ": " + told.summary())
                                .withPlay(told.moves())))
                .orElse(verdict);
    }
}
