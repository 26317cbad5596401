package org.tempi.rewriting.check;

import java.util.List;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.DeepStack;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Limited;
import org.tempi.core.result.Options;
import org.tempi.core.result.Verdict;
import org.tempi.rewriting.law.LawChecker;
import org.tempi.rewriting.law.Transcript;
import org.tempi.rewriting.theory.Theory;
import org.tempi.rewriting.theory.TheoryClaim;

/** The way in for all claims about theories. */
public final class TheoryChecker {
    private TheoryChecker() {}

    /** The verdict, or {@code unknown} at a limit. */
    public static Verdict check(Theory theory, TheoryClaim claim, Options options, Monitor monitor) {
        Budget budget = new Budget(options.limits(), monitor);
        return Limited.verdict(budget, () -> decide(theory, claim, options, budget));
    }

    /** The replayed proof of a law that holds, unless a limit is reached. */
    public static Optional<List<Transcript.Passage>> proofOf(Theory theory, TheoryClaim.Law law, Budget budget) {
        return Limited.optional(() -> DeepStack.call(
                () -> LawChecker.decide(theory, law, budget).proof().map(proof -> Transcript.of(proof, budget))));
    }

    private static Verdict decide(Theory theory, TheoryClaim claim, Options options, Budget budget) {
        if (claim instanceof TheoryClaim.Equal equal) {
            return new ReductionReport(theory, options, budget).equal(equal.left(), equal.right());
        }
        if (claim instanceof TheoryClaim.True truth) {
            return new ReductionReport(theory, options, budget).isTrue(truth.term());
        }
        if (claim instanceof TheoryClaim.Reduce reduce) {
            return new ReductionReport(theory, options, budget).value(reduce.term());
        }
        if (claim instanceof TheoryClaim.Reaches reaches) {
            return SearchReport.of(theory, reaches, budget);
        }
        return claim instanceof TheoryClaim.Refute refute
                ? LawChecker.refute(theory, refute.law(), budget)
                : LawChecker.decide(theory, (TheoryClaim.Law) claim, budget).verdict();
    }
}
