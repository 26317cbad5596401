package org.tempi.process.check;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lts.logic.ModelChecker;
import org.tempi.lts.system.Moves;
import org.tempi.process.explain.FailurePath;
import org.tempi.process.explain.Play;
import org.tempi.process.explain.Subjects;
import org.tempi.process.pi.PiSystem;
import org.tempi.process.relation.Durations;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;

/** Decides a formula and words the verdict. */
record FormulaReport(Program program, Claim.Satisfies claim, Options options, Budget budget) {
    /** After so much work on terms, a CCS process is tried as a network of components. */
    private static final long FIRST_EFFORT = 300_000;

    Verdict verdict() {
        return TicksOrZones.verdict(this::byTicks, ZoneCheck.of(program, claim, options, budget), budget);
    }

    private Finding byTicks() {
        TermSystem system = Checker.systemOf(program, budget);
        Optional<ModelChecker> early = budget.attempt(FIRST_EFFORT, () -> check(system));
        Optional<NetworkFormula.Finding> found = early.isEmpty()
                ? new NetworkFormula(program, claim, options.reduces(), budget).decide()
                : Optional.empty();
        if (found.isPresent()) {
            return finding(found.get().checker(), found.get().skipsSilentSteps());
        }
        ModelChecker checker = early.orElseGet(() -> check(system));
        if (!(system instanceof PiSystem pi && pi.durationFromEnvironment() && checker.dependsOnAllInputs())) {
            return finding(checker, false);
        }
        Durations.Tried<ModelChecker> tried = Durations.search(
                program,
                claim,
                budget,
                numerals -> check(new PiSystem(program, PiSystem.Inputs.EARLY, numerals, budget)),
                ranged -> !ranged.dependsOnAllInputs());
        ModelChecker retried = tried.result();
        if (!retried.dependsOnAllInputs()) {
            return finding(retried, false);
        }
        String finding = "a duration comes from outside; with the numerals " + tried.durations() + ", the formula "
                + (retried.holds() ? "is true" : "is false") + ", and other numerals were not tried";
        return () -> Verdict.of(retried.holds() ? Status.TESTED : Status.UNKNOWN, finding);
    }

    private ModelChecker check(TermSystem system) {
        return new ModelChecker(
                new Moves.Cache(system, budget).leaping(options.reduces()),
                system.start(claim.process()),
                claim.formula(),
                Map.of());
    }

    private Finding finding(ModelChecker checker, boolean skipsSilentSteps) {
        String subject = Subjects.process(claim.process());
        Supplier<Play> path = () -> FailurePath.of(
                checker.system(), checker.counterexample(), subject, options.showsSilentSteps(skipsSilentSteps));
        return () -> verdict(subject, checker.holds() ? Optional.empty() : Optional.of(path), options, budget);
    }

    static Verdict verdict(String subject, Optional<Supplier<Play>> refutation, Options options, Budget budget) {
        return refutation
                .map(path -> Explained.with(Verdict.of(Status.FAILS, "the formula is false"), path, options, budget))
                .orElseGet(() -> Verdict.of(Status.HOLDS, subject + " satisfies the formula"));
    }
}
