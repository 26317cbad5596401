package org.tempi.rewriting.refute;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.tempi.core.budget.LimitReached;
import org.tempi.rewriting.linear.Polynomial;
import org.tempi.rewriting.reduce.Reducer;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.theory.Constructors;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.Theory;

/** Reduces instances, each with a small share of work. */
final class Evaluator {
    private static final long WORK_FOR_ONE = 12_000;
    private static final int STEPS_TRACED = 200;

    /** A reduction did not end within its share. */
    static final class Endless extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Endless() {
            super(null, null, false, false);
        }
    }

    final Signature signature;
    final Constructors constructors;
    final Samples samples;
    final Effort effort;
    private final Reducer reducer;
    private final Supplier<Reducer> fresh;
    private Reducer tracer;
    private long allowed = WORK_FOR_ONE;

    /** @param distinct whether the made-up elements of a sort count as different values */
    Evaluator(Theory theory, boolean distinct, Effort effort) {
        this.effort = effort;
        signature = theory.signature();
        Elements elements = new Elements(signature, new Constructors(theory));
        fresh = () -> new Reducer(theory, effort.budget(), distinct ? elements.visible() : Set.of());
        reducer = fresh.get();
        constructors = reducer.constructors();
        samples = new Samples(signature, constructors, elements, effort);
    }

    /** @throws Endless if it takes too long */
    Term value(Term term) {
        return value(term, reducer);
    }

    /** Whether reduction applies the equation to the whole term as it stands. */
    boolean beginsWith(Term term, Rule equation) {
        tracer = tracer == null ? fresh.get() : tracer;
        tracer.startTrace(STEPS_TRACED);
        value(term, tracer);
        return tracer.trace().stream()
                .filter(step -> step.depth() == 0)
                .limit(1)
                .anyMatch(step -> step.redex().equals(term) && step.equation().equals(Optional.of(equation)));
    }

    private Term value(Term term, Reducer by) {
        effort.spend(2);
        try {
            return effort.budget().attempt(allowed, () -> by.normalise(term)).orElseThrow(Endless::new);
        } catch (LimitReached limit) {
            if (limit.kind() == LimitReached.Kind.SHAPE) {
                throw new Endless();
            }
            throw limit;
        }
    }

    /** Runs a task in which each reduction may take so much work. */
    void patiently(long work, Runnable task) {
        allowed = work;
        try {
            task.run();
        } finally {
            allowed = WORK_FOR_ONE;
        }
    }

    /** The first value that is not {@code true}, or else {@code true}. */
    Term valueOfAll(List<Term> conditions) {
        for (Term condition : conditions) {
            Term value = value(condition);
            if (!value.is(Builtin.TRUE)) {
                return value;
            }
        }
        return signature.truth(true);
    }

    boolean areSame(Term one, Term other) {
        return reducer.areSame(one, other)
                || gap(one, other).filter(Polynomial.ZERO::equals).isPresent();
    }

    /** Whether two normal forms differ, whatever their stuck parts stand for. */
    boolean differ(Term one, Term other) {
        return constructors.clash(one, other)
                || gap(one, other)
                        .filter(gap -> gap.isConstant() && gap.constant().signum() != 0)
                        .isPresent();
    }

    private Optional<Polynomial> gap(Term one, Term other) {
        Sort integer = signature.integer();
        return integer.holds(one)
                        && integer.holds(other)
                        && (Polynomial.isCompound(one) || Polynomial.isCompound(other))
                ? Optional.of(read(one).minus(read(other)))
                : Optional.empty();
    }

    private Polynomial read(Term term) {
        return Polynomial.of(
                term,
                unknown -> {
                    effort.spend(1);
                    return Polynomial.unknown(unknown);
                },
                effort::spend);
    }
}
