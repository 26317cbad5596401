package org.tempi.process.explore;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.DeepStack;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.text.Phrases;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;
import org.tempi.process.check.Checker;
import org.tempi.process.explain.Spelling;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** A run of one process that the user steers, with a history to go back and forward in. */
public final class Simulation {
    /**
     * A step on offer.
     *
     * @param ticks how much time it takes
     */
    public record Choice(String label, String target, int ticks) {}

    /** A point of the run: the step that led there, the time, and the term. The first has no step. */
    public record Moment(String step, long time, String term) {}

    private record Point(Moment moment, Position position, Spelling spelling) {}

    private static final int TERM_WIDTH = 2_000;

    private final Budget budget;
    private final TermSystem system;
    private final Tuple writtenNames;
    private final List<Point> history = new ArrayList<>();
    private final Map<Point, List<Point>> successors = new IdentityHashMap<>();
    private int present;

    /** Like every method here, this throws {@link LimitReached} or {@link ModelError} if one step cannot be computed. */
    public Simulation(Program program, Term term, Limits limits, Monitor monitor) {
        budget = new Budget(limits, monitor);
        system = Checker.systemOf(program.reachableFrom(List.of(term)), budget);
        int start = DeepStack.call(() -> system.start(term));
        writtenNames = system.scope(Position.of(0, start));
        history.add(DeepStack.call(() -> point("", 0, start, Spelling.of(system))));
    }

    private Point point(String step, long time, int state, Spelling spelling) {
        TransitionSystem.Canonical canonical = system.canonical(new Position(0, Tuple.of(state), writtenNames));
        return new Point(
                new Moment(step, time, spelling.state(state, TERM_WIDTH)),
                canonical.position(),
                spelling.renumbered(canonical));
    }

    public Moment now() {
        return history.get(present).moment();
    }

    /** The whole history, also what lies ahead after going back. */
    public List<Moment> timeline() {
        return history.stream().map(Point::moment).toList();
    }

    public int present() {
        return present;
    }

    /** The actions, then the tick, then all the ticks until something changes if that is more than one. */
    public List<Choice> choices() {
        return next().stream()
                .map(Point::moment)
                .map(later -> new Choice(later.step(), later.term(), (int) (later.time() - now().time())))
                .toList();
    }

    private List<Point> next() {
        return successors.computeIfAbsent(
                history.get(present),
                from -> DeepStack.call(() -> {
                    budget.renew();
                    int state = from.position().left();
                    long time = from.moment().time();
                    List<Point> points = new ArrayList<>();
                    for (long step : system.steps(state, system.scope(from.position()))) {
                        if (Steps.label(step) != Label.TICK) {
                            Spelling spelling = from.spelling().after(Steps.label(step));
                            Optional<String> handshake = Steps.label(step) == Label.TAU
                                    ? system.handshake(state, Steps.target(step))
                                    : Optional.empty();
                            points.add(point(
                                    spelling.label(Steps.label(step))
                                            + handshake
                                                    .map(channel -> " (on " + channel + ")")
                                                    .orElse(""),
                                    time,
                                    Steps.target(step),
                                    spelling));
                        }
                    }
                    int steady = system.steadyTicks(state);
                    if (steady > 0) {
                        points.add(point("tick", time + 1, system.afterTicks(state, 1), from.spelling()));
                    }
                    if (steady > 1 && steady < Integer.MAX_VALUE) {
                        points.add(point(
                                Phrases.count(steady, "tick"),
                                time + steady,
                                system.afterTicks(state, steady),
                                from.spelling()));
                    }
                    return points;
                }));
    }

    /** Takes one of the {@link #choices}. What lay ahead is forgotten. */
    public void take(int choice) {
        Point chosen = next().get(choice);
        history.subList(++present, history.size()).clear();
        history.add(chosen);
    }

    /** Goes to a point of the timeline, and tells whether there is such a point. */
    public boolean goTo(int moment) {
        boolean exists = moment >= 0 && moment < history.size();
        present = exists ? moment : present;
        return exists;
    }
}
