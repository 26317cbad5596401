package org.tempi.process.ccs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Limited;
import org.tempi.core.result.ModelError;
import org.tempi.core.result.Story;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Steps;
import org.tempi.lts.timer.TimerSystem;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

/** Finds a short run to a fault of a process, breadth first. */
public final class FaultRun {
    /** How a node was first reached: by an action, or by some ticks. */
    private record Arrival(int from, int action, int ticks) {}

    private static final TimerSystem.Choice EXTREMES = (least, most) -> new int[] {least, most};

    private final CcsSystem system;
    private final CcsRules rules;
    private final List<Term> roots = new ArrayList<>();
    private final boolean leaps;
    private final Budget budget;
    private final Numbering<Integer> reached = new Numbering<>();
    private final List<Arrival> arrivals = new ArrayList<>();

    private FaultRun(CcsSystem system, List<Term> terms, boolean leaps, Budget budget) {
        this.system = system;
        this.leaps = leaps;
        this.budget = budget;
        for (Term term : terms) {
            if (reach(system.node(system.start(term)), new Arrival(-1, Actions.TAU, 0))) {
                roots.add(term);
            }
        }
        rules = leaps ? system.rules().choosing(EXTREMES) : system.rules();
    }

    /** Does some work on terms, and adds to an error that it meets in CCS the run that leads there. */
    public static <T> T explaining(Program program, List<Term> terms, Budget budget, Supplier<T> work) {
        try {
            return work.get();
        } catch (ModelError fault) {
            if (program.calculus().passesNames()) {
                throw fault;
            }
            budget.renew();
            // Long times are crossed in leaps, which leave out the runs that act between two expiries.
            throw Stream.of(true, false)
                    .filter(leaps -> !leaps || program.calculus().isTimed())
                    .flatMap(leaps -> Limited.optional(() -> search(program, terms, leaps, budget)).stream())
                    .findFirst()
                    .orElse(fault);
        }
    }

    private static Optional<ModelError> search(Program program, List<Term> terms, boolean leaps, Budget budget) {
        return budget.onTheSide(() -> new FaultRun(new CcsSystem(program, budget), terms, leaps, budget).find());
    }

    private Optional<ModelError> find() {
        for (int state = 0; state < reached.size(); state++) {
            int node = reached.get(state);
            long[] steps = rules.steps(node);
            boolean stopped = false;
            for (long step : steps) {
                Optional<RuntimeException> fault = system.workshop().faults().of(Steps.label(step));
                if (fault.orElse(null) instanceof ModelError error) {
                    return Optional.of(told(error, state));
                }
                stopped |= fault.isPresent();
            }
            if (!stopped) {
                expand(state, steps);
            }
        }
        return Optional.empty();
    }

    private void expand(int state, long[] steps) {
        int node = reached.get(state);
        for (long step : steps) {
            reach(Steps.target(step), new Arrival(state, Steps.label(step), 0));
        }
        if (system.canTick(steps) && rules.nextExpiry(node) < Integer.MAX_VALUE) {
            int ticks = leaps ? rules.nextExpiry(node) : 1;
            reach(rules.advance(node, ticks), new Arrival(state, Label.TICK, ticks));
        }
    }

    private boolean reach(int node, Arrival arrival) {
        boolean unseen = reached.numberState(node, budget) == arrivals.size();
        if (unseen) {
            arrivals.add(arrival);
        }
        return unseen;
    }

    private ModelError told(ModelError fault, int end) {
        Deque<Integer> path = new ArrayDeque<>();
        int start = end;
        for (; arrivals.get(start).from() >= 0; start = arrivals.get(start).from()) {
            path.push(start);
        }
        if (path.isEmpty()) {
            return fault;
        }
        Story story = new Story(true);
        for (int state : path) {
            Arrival arrival = arrivals.get(state);
            if (arrival.ticks() > 0) {
                story.addTicks(arrival.ticks());
            } else if (arrival.action() == Actions.TAU) {
                story.addSilentStep(() -> system.nodeHandshake(reached.get(arrival.from()), reached.get(state)));
            } else {
                story.add(TermPrinter.print(system.readAction(arrival.action())));
            }
        }
        String subject = TermPrinter.abbreviate(roots.get(start), 60);
        return new ModelError(
                fault.kind(), fault.culprit(), fault.getMessage() + "; " + subject + " gets there " + story.when());
    }
}
