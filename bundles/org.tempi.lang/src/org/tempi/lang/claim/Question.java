package org.tempi.lang.claim;

import java.util.List;
import org.tempi.algebra.law.LawReport;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Limited;
import org.tempi.core.result.Options;
import org.tempi.core.result.Verdict;
import org.tempi.process.check.Checker;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.rewriting.check.TheoryChecker;
import org.tempi.rewriting.theory.Theory;
import org.tempi.rewriting.theory.TheoryClaim;
import org.tempi.symbolic.AutomataChecker;
import org.tempi.symbolic.AutomataClaim;

/**
 * What a check or a law asks, without its {@code not} and apart from its text. There is one case for each {@link Family} of claims.
 * Equal questions have equal answers.
 */
public sealed interface Question {
    /**
     * The verdict, or {@code unknown} at a limit.
     *
     * @throws org.tempi.core.result.ModelError if the model turns out to be faulty
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    Verdict decide(Options options, Monitor monitor);

    /** The same question without what its answer cannot depend on, so that edits elsewhere leave it equal. */
    Question essence();

    record OfProcesses(Program program, Claim claim) implements Question {
        @Override
        public Verdict decide(Options options, Monitor monitor) {
            if (!(claim instanceof Claim.Law law)) {
                return Checker.check(program, (Claim.Closed) claim, options, monitor);
            }
            Budget budget = new Budget(options.limits(), monitor);
            return Limited.verdict(budget, () -> new LawReport(essence().program(), law, options, budget).verdict());
        }

        @Override
        public OfProcesses essence() {
            return new OfProcesses(program.neededBy(claim.terms()), claim);
        }
    }

    record OfAutomata(AutomataClaim claim) implements Question {
        @Override
        public Verdict decide(Options options, Monitor monitor) {
            return AutomataChecker.check(claim, options, monitor);
        }

        @Override
        public OfAutomata essence() {
            return this;
        }
    }

    record OfTheory(Theory theory, TheoryClaim claim) implements Question {
        @Override
        public Verdict decide(Options options, Monitor monitor) {
            return TheoryChecker.check(theory, claim, options, monitor);
        }

        /** Only a search takes transitions. */
        @Override
        public OfTheory essence() {
            return claim instanceof TheoryClaim.Reaches || theory.transitions().isEmpty()
                    ? this
                    : new OfTheory(new Theory(theory.signature(), theory.equations(), List.of()), claim);
        }
    }
}
