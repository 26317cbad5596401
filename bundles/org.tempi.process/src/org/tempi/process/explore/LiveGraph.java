package org.tempi.process.explore;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.tempi.core.budget.Budget;
import org.tempi.core.text.Phrases;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Names;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;
import org.tempi.process.check.Checker;
import org.tempi.process.explain.Spelling;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/**
 * The graph of a term, computed as it is asked for, so it may be infinite. The names that a π process has from or has given to
 * its environment are called n1, n2 and so on, anew in each state; an arc says which of them change their number.
 */
public final class LiveGraph implements Graph {
    static final int TERM_WIDTH = 400;

    private final TermSystem system;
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

        long[] steps = system.steps(position.left(), system.scope(position));
        budget.spend(1 + steps.length);
        int fresh = freshNamesAt(position);
        int steady = leaps && steps.length == 1 ? system.steadyTicks(position.left()) : 0;
        if (steady > 1 && steady < Integer.MAX_VALUE) {
            return List.of(arc(position, fresh, Label.TICK, steady, system.afterTicks(position.left(), steady)));
        }
        return Arrays.stream(steps)
                .mapToObj(step -> arc(
                        position,
                        fresh,
                        Steps.label(step),
                        Steps.label(step) == Label.TICK ? 1 : 0,
                        Steps.target(step)))
                .distinct()
                .toList();
    }

    private Arc arc(Position from, int fresh, int label, int ticks, int target) {
        Spelling spelling = Spelling.invented(
                system, fresh + system.alphabet().label(label).created().size());
        TransitionSystem.Canonical to = system.canonical(new Position(0, Tuple.of(target), from.names()));
        StringJoiner renumbered = new StringJoiner(", ", " {", "}").setEmptyValue("");
        for (int i = 0; i < to.formerNames().size(); i++) {
            if (to.formerNames().get(i) != Names.fresh(i)) {
                renumbered.add(spelling.name(to.formerNames().get(i)) + " becomes " + spelling.name(Names.fresh(i)));
            }
        }
        String step = ticks > 1 ? Phrases.count(ticks, "tick") : spelling.label(label);
        return new Arc(step + renumbered, ticks, positions.number(to.position()));
    }

    private int freshNamesAt(Position position) {
        return (int) Arrays.stream(system.scope(position).values())
                .filter(Names::isFresh)
                .count();
    }

    @Override
    public String describe(int state) {
        return Spelling.invented(system, freshNamesAt(positions.get(state)))
                .state(positions.get(state).left(), TERM_WIDTH);
    }
}
