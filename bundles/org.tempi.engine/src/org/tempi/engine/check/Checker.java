package org.tempi.engine.check;

import java.util.List;
import org.tempi.engine.budget.Budget;
import org.tempi.engine.budget.LimitReached;
import org.tempi.engine.budget.Monitor;
import org.tempi.engine.ccs.CcsSystem;
import org.tempi.engine.pi.PiSystem;
import org.tempi.engine.result.Limited;
import org.tempi.engine.result.ModelError;
import org.tempi.engine.result.Options;
import org.tempi.engine.result.Verdict;
import org.tempi.engine.semantics.TermSystem;
import org.tempi.engine.term.Claim;
import org.tempi.engine.term.Program;

/** The entry point for checks on processes. */
public final class Checker {
    private Checker() {}

    /**
     * Decides a claim within the limits, or else answers {@code unknown}.
     *
     * @throws ModelError if the model turns out to be faulty
     * @throws CancellationException if the monitor cancels
     */
    public static Verdict check(Program program, Claim.Closed claim, Options options, Monitor monitor) {
        Budget budget = new Budget(options.limits(), monitor);
        return Limited.verdict(budget, () -> decide(program.reachableFrom(claim.terms()), claim, options, budget));
    }

    /** Decides a claim on a budget that it may share with others, and lets {@link LimitReached} pass. */
    public static Verdict decide(Program program, Claim.Closed claim, Options options, Budget budget) {
        return claim instanceof Claim.Related related
                ? new RelationReport(program, related, options, budget).verdict()
                : new FormulaReport(program, (Claim.Satisfies) claim, options, budget).verdict();
    }

    /** The transition system of a program's calculus, with early inputs. */
    public static TermSystem systemOf(Program program, Budget budget) {
        return program.calculus().passesNames()
                ? new PiSystem(program, PiSystem.Inputs.EARLY, List.of(), budget)
                : new CcsSystem(program, budget);
    }
}
