package org.tempi.process.check;

import java.util.List;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Limited;
import org.tempi.core.result.Options;
import org.tempi.core.result.Verdict;
import org.tempi.process.ccs.CcsSystem;
import org.tempi.process.ccs.FaultRun;
import org.tempi.process.pi.PiSystem;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;

/** The entry point for checks on processes. */
public final class Checker {
    private Checker() {}

    /**
     * Decides a claim within the limits, or else answers {@code unknown}.
     *
     * @throws org.tempi.core.result.ModelError if the model turns out to be faulty
     * @throws CancellationException if the monitor cancels
     */
    public static Verdict check(Program program, Claim.Closed claim, Options options, Monitor monitor) {
        Budget budget = new Budget(options.limits(), monitor);
        return Limited.verdict(budget, () -> {
            Program reached = program.reachableFrom(claim.terms());
            return FaultRun.explaining(reached, claim.terms(), budget, () -> decide(reached, claim, options, budget));
        });
    }

    /** Decides a claim on a budget that it may share with others, and lets the limits that it reaches pass. */
    public static Verdict decide(Program program, Claim.Closed claim, Options options, Budget budget) {
        return claim instanceof Claim.Related related
                ? new RelationReport(program, related, options, budget).verdict()
                : new FormulaReport(program, (Claim.Satisfies) claim, options, budget).verdict();
    }

    /**
     * Decides a claim on zones even if its times are short, so that the tests can compare them with ticks.
     *
     * @throws org.tempi.lts.timer.NotCovered if only ticks can tell
     */
    public static Optional<Verdict> decideOnZones(Program program, Claim.Closed claim, Options options, Budget budget) {
        return ZoneCheck.of(program, claim, options, budget)
                .map(check -> check.find().verdict());
    }

    /** The transition system of a program's calculus, with early inputs. */
    public static TermSystem systemOf(Program program, Budget budget) {
        return program.calculus().passesNames()
                ? new PiSystem(program, PiSystem.Inputs.EARLY, List.of(), budget)
                : new CcsSystem(program, budget);
    }
}
