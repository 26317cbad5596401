package org.tempi.engine.check;

import java.util.List;
import java.util.Optional;
import org.tempi.engine.algebra.Bindings;
import org.tempi.engine.algebra.Facts;
import org.tempi.engine.budget.Budget;
import org.tempi.engine.explain.Story;
import org.tempi.engine.proof.Prover;
import org.tempi.engine.replay.Proof;
import org.tempi.engine.result.Options;
import org.tempi.engine.result.Status;
import org.tempi.engine.result.Verdict;
import org.tempi.engine.term.ChannelSet;
import org.tempi.engine.term.Claim;
import org.tempi.engine.term.ModelError;
import org.tempi.engine.term.Program;
import org.tempi.engine.term.Term;
import org.tempi.engine.term.TermPrinter;
import org.tempi.engine.term.Valuation;

/** Decides a law: it holds only by proof, and fails only by an instance. */
final class LawReport {
    /** So many instances are tried before the prover gets its full effort. */
    private static final int FIRST_INSTANCES = 400;

    private static final long INSTANCE_EFFORT = 30_000;

    /** An instance that is this hard to decide has infinitely many states, most likely; after so many, the search ends. */
    private static final int MOST_UNDECIDED = 150;

    private final Program program;
    private final Claim.Law law;
    private final Options options;
    private final Budget budget;
    private int passed;
    private int undecided;

    LawReport(Program program, Claim.Law law, Options options, Budget budget) {
        this.program = program;
        this.law = law;
        this.options = options;
        this.budget = budget;
    }

    Verdict verdict() {
        if (law.processes().isEmpty()
                && law.actions().isEmpty()
                && law.times().isEmpty()
                && Valuation.EMPTY.holds(law.condition())) {
            return Checker.decide(program, law.equation(), options, budget);
        }
        Optional<Proof> proof = Prover.proveQuickly(program, law, budget);
        if (proof.isPresent()) {
            return proved(proof.get());
        }
        List<Bindings> instances = List.copyOf(new Instances(program, law).all());
        int first = Math.min(FIRST_INSTANCES, instances.size());
        return refute(instances.subList(0, first))
                .or(() -> Prover.prove(program, law, budget).map(LawReport::proved))
                .or(() -> refute(instances.subList(first, instances.size())))
                .orElseGet(() -> passed == 0
                        ? Verdict.of(
                                Status.UNKNOWN,
                                "no proof was found, and no instance that meets the condition could be decided")
                        : Verdict.of(
                                Status.TESTED,
                                "no proof was found, and no counterexample among " + Story.count(passed, "instance")));
    }

    private static Verdict proved(Proof proof) {
        long cases = proof.chains().count();
        long steps = proof.chains()
                .mapToLong(chain -> Math.max(1, chain.steps().size()))
                .sum();
        return Verdict.of(
                Status.HOLDS,
                cases == 0
                        ? "no values meet the condition"
                        : "proved by the axioms in " + Story.count(steps, "step")
                                + (cases > 1 ? ", over " + cases + " cases" : ""));
    }

    private Optional<Verdict> refute(List<Bindings> instances) {
        Facts facts = new Facts(program, true, budget);
        for (Bindings values : instances) {
            Optional<Claim.Related> instance = undecided < MOST_UNDECIDED ? instance(values, facts) : Optional.empty();
            if (instance.isPresent()) {
                // The limit of states is for each instance.
                budget.renewStates();
                Status status = budget.attempt(
                                INSTANCE_EFFORT,
                                () -> decide(instance.get(), values, Options.Detail.STATUS)
                                        .status())
                        .orElse(Status.UNKNOWN);
                if (status == Status.FAILS) {
                    return Optional.of(refuted(instance.get(), values));
                }
                passed += status == Status.UNKNOWN ? 0 : 1;
                undecided += status == Status.UNKNOWN ? 1 : 0;
            }
        }
        return Optional.empty();
    }

    /** The equation for some values, if they meet the condition and make a well-formed model. */
    private Optional<Claim.Related> instance(Bindings values, Facts facts) {
        boolean admitted = Valuation.EMPTY.holds(
                law.condition().mapExpressions(values::applyTo),
                fresh -> !facts.mayUse(
                        values.processes().get(fresh.process()),
                        new ChannelSet.Range(Valuation.EMPTY.of(fresh.channel()), Optional.empty())));
        List<Term> sides = law.terms().stream()
                .map(side -> values.applyTo(side, facts::tidy))
                .toList();
        boolean wellFormed = sides.stream()
                .flatMap(side -> side.subterms().stream())
                .noneMatch(term -> term instanceof Term.Replicate copies && program.canStartWithDelay(copies.body()));
        return admitted && wellFormed
                ? Optional.of(new Claim.Related(sides.get(0), law.equation().relation(), sides.get(1)))
                : Optional.empty();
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
