package org.tempi.rewriting.reduce;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.text.Phrases;
import org.tempi.rewriting.match.LeftSide;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Constructors;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.Theory;

/** Reduces the terms of one theory, on one thread. It recurses as deep as calls nest, so it belongs on a deep stack. */
public final class Reducer {
    /** Compiling an equation takes about as long as interpreting so many steps. */
    private static final long STEPS_FOR_EACH_EQUATION = 100;

    private static final long FEWEST_STEPS_BEFORE_COMPILING = 4_000;

    /** A reduction that had taken fewer when a limit was reached is not to blame for it. */
    private static final long LONG_REDUCTION = 10_000;

    private static final int EQUATIONS_NAMED = 4;

    private final Theory theory;
    private final Budget budget;
    private final Machine machine;

    public Reducer(Theory theory, Budget budget) {
        this(theory, budget, Set.of());
    }

    /** @param distinct variables that stand for values that differ from each other, and from all that free constructors build */
    public Reducer(Theory theory, Budget budget, Set<Variable> distinct) {
        this(theory, new Constructors(theory, distinct), budget, stepsBeforeCompiling(theory), false);
    }

    private Reducer(Theory theory, Constructors constructors, Budget budget, long compileAt, boolean forAllInstances) {
        this.theory = theory;
        this.budget = budget;
        machine = new Machine(theory, constructors, budget, compileAt, forAllInstances);
    }

    private static long stepsBeforeCompiling(Theory theory) {
        return Math.max(
                FEWEST_STEPS_BEFORE_COMPILING,
                STEPS_FOR_EACH_EQUATION * theory.equations().size());
    }

    /** A reducer that compiles the equations after another number of steps than usual. No result depends on it. */
    public static Reducer compilingAfter(long steps, Theory theory, Budget budget) {
        return new Reducer(theory, new Constructors(theory), budget, steps, false);
    }

    /**
     * A reducer for terms whose variables will get values, as in a pattern or a right side. After {@code f(0) = 1} it does not use
     * {@code f(n) = 2} on {@code f(n)}.
     */
    public static Reducer forAllInstances(Theory theory, Budget budget) {
        return new Reducer(theory, new Constructors(theory), budget, Long.MAX_VALUE, true);
    }

    /** @throws LimitReached with the equations that keep firing, if the reduction seems endless */
    public Term normalise(Term term) {
        return guarded(() -> machine.normalise(term));
    }

    /** The normal form of an operation, other than {@code if}, on normal forms. */
    public Term apply(Operation operation, Term[] arguments) {
        return guarded(() -> machine.apply(operation, arguments));
    }

    /** A rule that is none of the equations, ready to be applied at the top of normal forms, or to some of the arguments there. */
    public Applier applier(Rule rule) {
        return applier(rule, Clause.leftOf(rule));
    }

    /** The same for whole terms only. Here the left side may be a variable. */
    public Applier wholeApplier(Rule rule) {
        return applier(rule, LeftSide.whole(rule.left()));
    }

    private Applier applier(Rule rule, LeftSide left) {
        return new Applier(this, machine, Clause.of(rule, -1, left, theory.signature(), constructors()), budget);
    }

    Term guarded(Supplier<Term> reduction) {
        long before = steps();
        try {
            return reduction.get();
        } catch (LimitReached limit) {
            boolean toBlame = limit.kind() == LimitReached.Kind.SHAPE || steps() - before >= LONG_REDUCTION;
            throw limit.kind() != LimitReached.Kind.EFFORT && toBlame ? blame(limit, before) : limit;
        } catch (OutOfMemoryError exhausted) {
            throw blame(LimitReached.memory(), before);
        } catch (StackOverflowError exhausted) {
            throw blame(new LimitReached(LimitReached.Kind.SHAPE, "calls nest deeper than the stack holds"), before);
        }
    }

    private LimitReached blame(LimitReached limit, long before) {
        List<Integer> firing = machine.meter.lately();
        if (firing.isEmpty() || steps() == before) {
            return limit;
        }
        String names = firing.stream()
                .limit(EQUATIONS_NAMED)
                .sorted()
                .map(number -> theory.equations().get(number).name())
                .collect(Collectors.joining("; "));
        return new LimitReached(
                limit.kind(),
                "no normal form after " + Phrases.count(steps() - before, "step") + ", and "
                        + (firing.size() == 1 ? "this equation keeps" : "these equations keep") + " firing: " + names
                        + (firing.size() > EQUATIONS_NAMED
                                ? "; and " + (firing.size() - EQUATIONS_NAMED) + " more"
                                : "")
                        + ". Stopped because " + limit.getMessage());
    }

    /** How many times equations have been applied. */
    public long steps() {
        return machine.meter.steps();
    }

    public Constructors constructors() {
        return machine.constructors;
    }

    /** Whether two normal forms are the same, Boolean ones up to propositional logic. */
    public boolean areSame(Term one, Term other) {
        Sort bool = theory.signature().bool();
        return one.equals(other) || bool.holds(one) && bool.holds(other) && machine.builtins.areEquivalent(one, other);
    }

    /** Whether any reduction so far has met a call that equations or built-in evaluation should have given a value, and did not. */
    public boolean sawStuckTerm() {
        return machine.sawStuckTerm();
    }

    /** Keeps the next steps, up to a number, in place of those kept so far. Call it before the first long reduction. */
    public void startTrace(int most) {
        machine.trace.start(most);
    }

    public List<Step> trace() {
        return machine.trace.steps();
    }

    public boolean isTraceCutShort() {
        return machine.trace.isCutShort();
    }
}
