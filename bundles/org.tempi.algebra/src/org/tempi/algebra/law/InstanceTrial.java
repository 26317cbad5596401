package org.tempi.algebra.law;

import java.util.List;
import java.util.Optional;
import org.tempi.algebra.axiom.Bindings;
import org.tempi.algebra.axiom.Facts;
import org.tempi.algebra.replay.Proof;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Limited;
import org.tempi.core.result.ModelError;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.process.check.Checker;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;
import org.tempi.process.term.Valuation;

/** Tries a law on values for its variables. */
public final class InstanceTrial {
    private static final long INSTANCE_EFFORT = 30_000;

    /** An instance that is this hard to decide has infinitely many states, most likely; after so many, the search ends. */
    private static final int MOST_UNDECIDED = 150;

    /** The user waits for a proved law, so its instances get less: each of them, and all together. */
    private static final long CONFIRMING_EFFORT = 4_000;

    private static final long ALL_CONFIRMING_EFFORT = 100_000;

    private final Program program;
    private final Claim.Law law;
    private final Options options;
    private final Budget budget;
    private final Facts facts;
    private int passed;
    private int undecided;

    public InstanceTrial(Program program, Claim.Law law, Options options, Budget budget) {
        this.program = program;
        this.law = law;
        this.options = options;
        this.budget = budget;
        facts = new Facts(program, true, budget);
    }

    int passed() {
        return passed;
    }

    /**
     * Tries the instances on which a faulty proof is likeliest to show.
     *
     * @throws IllegalStateException if one refutes the law, which is then a fault of the prover and its checker alike
     */
    public void confirm(Proof proof) {
        List<Term> passedThrough = proof.chains()
                .flatMap(chain -> chain.steps().stream())
                .map(step -> step.rewrite().to())
                .toList();
        long limit = budget.work() + ALL_CONFIRMING_EFFORT;
        for (Bindings values : new Instances(program, law, passedThrough, budget).colliding()) {
            Optional<Status> status = budget.work() < limit
                    ? budget.onTheSide(() -> Limited.optional(
                            () -> instance(values).map(instance -> status(instance, values, CONFIRMING_EFFORT))))
                    : Optional.empty();
            if (status.equals(Optional.of(Status.FAILS))) {
                throw new IllegalStateException("the law has a proof, but is false for " + values);
            }
            budget.poll();
        }
    }

    Optional<Verdict> refute(List<Bindings> instances) {
        for (Bindings values : instances) {
            Optional<Claim.Related> instance = undecided < MOST_UNDECIDED ? instance(values) : Optional.empty();
            if (instance.isPresent()) {
                // The limit of states is for each instance.
                budget.renewStates();
                Status status = status(instance.get(), values, INSTANCE_EFFORT);
                if (status == Status.FAILS) {
                    return Optional.of(refuted(instance.get(), values));
                }
                passed += status == Status.UNKNOWN ? 0 : 1;
                undecided += status == Status.UNKNOWN ? 1 : 0;
            }
        }
        return Optional.empty();
    }

    private Status status(Claim.Related instance, Bindings values, long effort) {
        return budget.attempt(
                        effort,
                        () -> decide(instance, values, Options.Detail.STATUS).status())
                .orElse(Status.UNKNOWN);
    }

    /** The equation for some values, if they meet the condition and make a well-formed model. */
    private Optional<Claim.Related> instance(Bindings values) {
        boolean admitted = Valuation.EMPTY.holds(
                law.condition().mapExpressions(values::applyTo),
                fresh -> !facts.mayUse(
                        values.processes().get(fresh.process()),
                        new ChannelSet.Range(Valuation.EMPTY.of(fresh.channel()), Optional.empty())));
        List<Term> sides = law.terms().stream()
                .map(side -> values.applyTo(side, facts::tidy))
                .toList();
        return admitted
                        && sides.stream()
                                .flatMap(side -> side.subterms().stream())
                                .allMatch(this::isWellFormed)
                ? Optional.of(law.equation().between(sides.get(0), sides.get(1)))
                : Optional.empty();
    }

    /** A negative delay is left to be reported. */
    private boolean isWellFormed(Term term) {
        if (term instanceof Term.Replicate copies) {
            return !program.canStartWithDelay(copies.body());
        }
        return !program.calculus().passesNames()
                || term instanceof Term.Delay
                || term instanceof Term.Interval
                || term.expressions().stream()
                        .allMatch(value -> facts.valueOf(value).orElse(0) >= 0);
    }

    private Verdict decide(Claim.Related instance, Bindings values, Options.Detail detail) {
        try {
            return Checker.decide(program, instance, options.withDetail(detail), budget);
        } catch (ModelError error) {
            throw new ModelError(
                    error.kind(),
                    error.culprit(),
                    error.getMessage() + ", for " + values + "; a where clause can rule that out");
        }
    }

    private Verdict refuted(Claim.Related instance, Bindings values) {
        budget.renew();
        Verdict verdict = decide(instance, values, options.detail());
        String sides = TermPrinter.abbreviate(instance.left(), 80) + " against "
                + TermPrinter.abbreviate(instance.right(), 80);
        return verdict.withMessage("for " + values + " (" + sides + "), " + verdict.message());
    }
}
