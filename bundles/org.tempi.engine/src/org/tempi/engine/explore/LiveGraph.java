package org.tempi.engine.explore;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tempi.engine.budget.Budget;
import org.tempi.engine.check.Checker;
import org.tempi.engine.explain.Spelling;
import org.tempi.engine.system.Label;
import org.tempi.engine.system.Numbering;
import org.tempi.engine.system.Position;
import org.tempi.engine.system.Steps;
import org.tempi.engine.system.TransitionSystem;
import org.tempi.engine.system.Tuple;
import org.tempi.engine.term.Program;
import org.tempi.engine.term.Term;

/**
 * The graph of a term, computed as it is asked for, so it may be infinite. The names that a π process has from or has given to
 * its environment are called n1, n2 and so on, anew in each state.
 */
public final class LiveGraph implements Graph {
    static final int TERM_WIDTH = 400;

    private final TransitionSystem system;
    private final Budget budget;
    private final boolean leaps;
    private final Numbering<Position> positions = new Numbering<>();

    /** @param leaps whether a wait in which nothing else can happen is one arc */
    public LiveGraph(Program program, Term term, boolean leaps, Budget budget) {
        this.budget = budget;
        this.leaps = leaps;
        system = Checker.systemOf(program.reachableFrom(List.of(term)), budget);
        int start = system.start(term);
        positions.number(new Position(0, Tuple.of(start), system.scope(Position.of(0, start))));
    }

    /** The number of states that have been come across. */
    int states() {
        return positions.size();
    }

    boolean isInoperable(int state) {
        return system.isInoperable(positions.get(state).left());
    }

    @Override
    public List<Arc> arcs(int state) {
        Position position = positions.get(state);
        IntUnaryOperator number =
                target -> positions.number(system.canonical(new Position(0, Tuple.of(target), position.names()))
                        .position());
        long[] steps = system.steps(position.left(), system.scope(position));
        budget.spend(1 + steps.length);
        int steady = leaps && steps.length == 1 ? system.steadyTicks(position.left()) : 0;
        if (steady > 1 && steady < Integer.MAX_VALUE) {
            return List.of(Arc.ticks(steady, number.applyAsInt(system.afterTicks(position.left(), steady))));
        }
        Spelling spelling = Spelling.invented(system, position);
        return Arrays.stream(steps)
                .mapToObj(step -> new Arc(
                        spelling.after(Steps.label(step)).label(Steps.label(step)),
                        Steps.label(step) == Label.TICK ? 1 : 0,
                        number.applyAsInt(Steps.target(step))))
                .distinct()
                .toList();
    }

    @Override
    public String describe(int state) {
        return Spelling.invented(system, positions.get(state))
                .state(positions.get(state).left(), TERM_WIDTH);
    }
}
