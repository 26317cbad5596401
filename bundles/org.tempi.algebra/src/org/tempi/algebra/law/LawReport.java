package org.tempi.algebra.law;

import java.util.List;
import java.util.Optional;
import org.tempi.algebra.axiom.Bindings;
import org.tempi.algebra.proof.Prover;
import org.tempi.algebra.replay.Proof;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.core.text.Phrases;
import org.tempi.process.ccs.FaultRun;
import org.tempi.process.check.Checker;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Valuation;

/** Decides a law: it holds only by a proof that its instances bear out, and fails only by an instance. */
public record LawReport(Program program, Claim.Law law, Options options, Budget budget) {
    /** So many instances are tried before the prover gets its full effort. */
    private static final int FIRST_INSTANCES = 400;

    /** Throws as {@link Checker#decide} does. */
    public Verdict verdict() {
        if (law.processes().isEmpty()
                && law.actions().isEmpty()
                && law.times().isEmpty()
                && Valuation.EMPTY.holds(law.condition())) {
            return FaultRun.explaining(
                    program, law.terms(), budget, () -> Checker.decide(program, law.equation(), options, budget));
        }
        InstanceTrial trial = new InstanceTrial(program, law, options, budget);
        Optional<Proof> proof = Prover.proveQuickly(program, law, budget);
        if (proof.isPresent()) {
            return proved(proof.get(), trial);
        }
        List<Bindings> instances = List.copyOf(new Instances(program, law, List.of(), budget).all());
        int first = Math.min(FIRST_INSTANCES, instances.size());
        return trial.refute(instances.subList(0, first))
                .or(() -> Prover.prove(program, law, budget).map(found -> proved(found, trial)))
                .or(() -> trial.refute(instances.subList(first, instances.size())))
                .orElseGet(() -> trial.passed() == 0
                        ? Verdict.of(
                                Status.UNKNOWN,
                                "no proof was found, and no instance that meets the condition could be decided")
                        : Verdict.of(
                                Status.TESTED,
                                "no proof was found, and no counterexample among "
                                        + Phrases.count(trial.passed(), "instance")));
    }

    private static Verdict proved(Proof proof, InstanceTrial trial) {
        trial.confirm(proof);
        long cases = proof.chains().count();
        long steps = proof.chains()
                .mapToLong(chain -> Math.max(1, chain.steps().size()))
                .sum();
        return Verdict.of(
                Status.HOLDS,
                cases == 0
                        ? "no values meet the condition"
                        : "proved by the axioms in " + Phrases.count(steps, "step")
                                + (cases > 1 ? ", over " + cases + " cases" : ""));
    }
}
