package org.tempi.process.ccs;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.result.ModelError;
import org.tempi.lts.network.Reduction;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.term.DataUse;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/**
 * Makes {@link Networks} of some terms. A component with data can be large and still worth exploring, or endless where its context
 * would bound it, and only trying tells which. So the work on such components is kept from one attempt to the next.
 */
public final class NetworkCompiler {
    /** A component that turns into a composition with no more states than this stays one component. */
    private static final int FEW_STATES = 256;

    /**
     * What components with data get for each of their states that exploring the terms has met. Where the terms meet ever more, the
     * components are truly large. Where they keep to a few, the others are likely to be states that the context rules out.
     */
    private static final int EFFORT_PER_STATE_MET = 512;

    /** Whatever has been met, they get at most so many times the effort of the terms, and at least one part in so many. */
    private static final int LEAD = 4;

    private static final int LAG = 8;
    private static final long LEAST_EFFORT = 500_000;

    /** Once they are explored, they are worth so many times their effort for minimising them, which is quick work and sure to end. */
    private static final int MINIMISING = 32;

    private static final int GROWTH = 4;
    private static final long MOST_EFFORT = Budget.ANY_EFFORT / MINIMISING;

    private final Program program;
    private final List<Term> terms;
    private final int fewStates;
    private final Budget budget;
    private final boolean hasData;
    private Optional<Leaves> kept = Optional.empty();
    private boolean futile;
    private long granted;

    public NetworkCompiler(Program program, List<Term> terms, Budget budget) {
        this(program, terms, FEW_STATES, budget);
    }

    /** @param fewStates lets tests have small compositions treated like large ones */
    public NetworkCompiler(Program program, List<Term> terms, int fewStates, Budget budget) {
        this.program = program;
        this.terms = terms;
        this.fewStates = fewStates;
        this.budget = budget;
        hasData = DataUse.reaches(program, terms);
        futile = program.calculus().passesNames();
    }

    /**
     * Where there is data, lets some work on the terms take turns with exploring the components. Gives its result if it ends first.
     * Otherwise the components are ready for {@link #compile}, or never will be.
     *
     * @param explored the system that the work is done in
     * @param spent what the work has been given so far
     */
    public <T> Optional<T> race(TermSystem explored, long spent, Supplier<T> onTerms) {
        for (long effort = spent * GROWTH; hasData && !futile; effort *= GROWTH) {
            long share = share(explored, effort);
            if (compile(Reduction.NONE, share).isPresent()) {
                granted = share * GROWTH;
                break;
            }
            if (futile || budget.isOutOfStates()) {
                break;
            }
            Optional<T> result = budget.attempt(effort, onTerms);
            if (result.isPresent()) {
                return result;
            }
        }
        return Optional.empty();
    }

    /** The effort to {@link #compile} with, while a system explores the terms with so much. */
    public long share(TermSystem explored, long effort) {
        if (!hasData || !(explored instanceof CcsSystem system)) {
            return effort;
        }
        long deserved = Math.max(LEAST_EFFORT, (long) EFFORT_PER_STATE_MET * system.componentStatesMet());
        return Math.max(effort / LAG, Math.min(deserved, LEAD * effort));
    }

    /**
     * Nothing if some component, on its own, is too large for the effort or faulty: in its context it may be neither.
     *
     * @param reduction up to which the result may differ from the terms
     */
    public Optional<Networks> compile(Reduction reduction, long effort) {
        if (futile) {
            return Optional.empty();
        }
        Leaves wary = kept.orElseGet(() -> new Leaves(new CcsSystem(program, budget), fewStates, budget));
        kept = Optional.of(wary).filter(leaves -> hasData);
        long allowed = Math.min(Math.max(effort, granted), MOST_EFFORT);
        Optional<Networks> staged = attempt(wary, reduction, allowed);
        // Beside a large network that already runs, or where terms count its copies, a composition is better one
        // component.
        if (!staged.map(found -> found.hasCopies() && found.hasPrelude()).orElse(wary.hasMetLauncherBesideOthers())) {
            return staged;
        }
        boolean stagesFutile = futile;
        futile = false;
        Optional<Networks> best = attempt(new Leaves(wary.system(), Integer.MAX_VALUE, budget), reduction, allowed)
                .or(() -> staged);
        futile &= stagesFutile;
        return best;
    }

    private Optional<Networks> attempt(Leaves leaves, Reduction reduction, long effort) {
        try {
            return budget.onTheSide(() -> {
                long start = budget.work();
                return budget.attempt(effort, () -> follow(leaves))
                        .flatMap(stages -> budget.attempt(
                                hasData ? MINIMISING * effort : effort - (budget.work() - start),
                                () -> new Networks(leaves.system(), stages, reduction, budget)));
            });
        } catch (ModelError outOfContext) {
            giveUp();
        } catch (LimitReached limit) {
            if (limit.kind() != LimitReached.Kind.MEMORY) {
                throw limit;
            }
            giveUp();
        }
        return Optional.empty();
    }

    private Stages follow(Leaves leaves) {
        try {
            Stages stages = new Stages(leaves.system(), leaves, budget);
            leaves.system().foresee(terms).forEach(stages::follow);
            return stages;
        } catch (LimitReached limit) {
            if (limit.kind() == LimitReached.Kind.STATES) {
                giveUp();
            }
            throw limit;
        }
    }

    /** More effort would end the same way. */
    private void giveUp() {
        futile = true;
        kept = Optional.empty();
    }
}
