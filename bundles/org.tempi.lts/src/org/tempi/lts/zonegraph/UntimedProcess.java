package org.tempi.lts.zonegraph;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.timer.Composition;
import org.tempi.lts.timer.Locations;
import org.tempi.lts.timer.NotCovered;
import org.tempi.lts.timer.SoleProcess;
import org.tempi.lts.timer.TickRun;
import org.tempi.lts.timer.TimedNetwork;
import org.tempi.lts.zone.Federation;

/**
 * Finite systems for a process whose ticks are silent steps, with the way back to its runs. If the budget cuts one short, the next
 * call goes on from there.
 */
public final class UntimedProcess {
    private final Locations locations;
    private final int start;
    private final ZoneGraph graph;
    private Snapshot whole;
    private UntimedPartition partition;
    private Lts cover;
    private Lts quotient;

    /** @param composition the parts of the start state, if its labels carry no names */
    public UntimedProcess(Locations locations, int start, Optional<Composition> composition, Budget budget) {
        this.locations = locations;
        this.start = start;
        graph = new ZoneGraph(
                composition.isPresent()
                        ? new TimedNetwork(locations, composition.get(), Integer::equals, false)
                        : new SoleProcess(locations, start, Tuple.EMPTY),
                budget);
    }

    /** The zone graph itself, which starts in state 0. It simulates the process, and may have more traces. */
    public Lts cover() {
        explore();
        if (cover == null) {
            cover = withSilentTicks();
        }
        return cover;
    }

    private Lts withSilentTicks() {
        Lts.Builder lts = new Lts.Builder();
        for (int node = 0; node < whole.size(); node++) {
            whole.budget().spend(1);
            LongArrayList steps = new LongArrayList();
            for (int edge = 0; edge < whole.edges(node); edge++) {
                int label = whole.label(node, edge);
                steps.add(Steps.of(label == Label.TICK ? Label.TAU : label, whole.target(node, edge)));
            }
            lts.addState(Steps.sorted(steps), whole.system().isInoperable(whole.location(node)));
        }
        return lts.build();
    }

    /** The least system that is branching bisimilar to the process. */
    public Lts quotient() {
        explore();
        if (quotient == null) {
            quotient = partition.quotient();
        }
        return quotient;
    }

    private void explore() {
        if (partition == null) {
            whole = graph.whole();
            requireNoNewNames();
            partition = new UntimedPartition(whole);
        }
    }

    /** A run with exact waits, replayed on ticks, that shows some labels, if the process has one. */
    public Optional<TickRun> runShowing(IntList trace) {
        List<Equation> equations = new ArrayList<>();
        for (int i = 0; i < trace.size(); i++) {
            Equation.Unknown here = new Equation.Unknown(i);
            Equation next = i + 1 < trace.size()
                    ? new Equation.Unknown(i + 1)
                    : new Equation.Known(Fact.of(node -> Federation.ALL));
            equations.add(Equation.or(
                    Equation.afterSome(trace.getInt(i), next),
                    new Equation.Tick(false, here),
                    Equation.afterSome(Label.TAU, here)));
        }
        Fact able = new Solution(partition.preimages(), equations, false)
                .solveUntil(set -> set.contains(whole.startValues()));
        if (!able.holdsAtStart(whole)) {
            return Optional.empty();
        }
        Walk walk = new Walk(whole, false);
        walk.follow(able);
        return Optional.of(walk.replayed(locations.system(), start));
    }

    /** Such steps depend on what the other process knows, so the two cannot be explored apart. */
    private void requireNoNewNames() {
        for (int node = 0; node < whole.size(); node++) {
            for (int edge = 0; edge < whole.edges(node); edge++) {
                if (locations.system().alphabet().label(whole.label(node, edge)).dependsOnScope()) {
                    throw new NotCovered("a new name passes to or from the environment");
                }
            }
        }
    }

    /** The state of the quotient that the process starts in. */
    public int start() {
        return partition.blockOfStart();
    }

    /** A run with exact waits, replayed on ticks, that shows some labels and ends in a state of the quotient. */
    public TickRun run(IntList trace, int last) {
        Walk walk = new Walk(whole, false);
        int state = start();
        for (long step : path(trace, last)) {
            Equation here = new Equation.Known(Fact.of(partition.block(state)::at));
            Equation there = new Equation.Known(Fact.of(partition.block(Steps.target(step))::at));
            Equation.Unknown onTheWay = new Equation.Unknown(0);
            Equation onwards = Equation.and(
                    here, Equation.or(new Equation.Tick(false, onTheWay), Equation.afterSome(Label.TAU, onTheWay)));
            Equation arrival = Steps.label(step) == Label.TAU
                    ? there
                    : Equation.and(here, Equation.afterSome(Steps.label(step), there));
            walk.follow(new Solution(partition.preimages(), List.of(Equation.or(arrival, onwards)), false).solve());
            state = Steps.target(step);
        }
        return walk.replayed(locations.system(), start);
    }

    /** A state of the quotient with so many labels of a trace behind it. */
    private record Stage(int state, int shown) {}

    /** The steps of a shortest such path. */
    private List<Long> path(IntList trace, int last) {
        Stage first = new Stage(start(), 0);
        Stage goal = new Stage(last, trace.size());
        Map<Stage, Stage> parents = new HashMap<>(Map.of(first, first));
        Deque<Stage> pending = new ArrayDeque<>(List.of(first));
        while (!parents.containsKey(goal)) {
            if (pending.isEmpty()) {
                throw new NotCovered("a play that was found on zones could not be replayed on ticks");
            }
            Stage stage = pending.remove();
            for (int i = quotient.offsets()[stage.state()]; i < quotient.offsets()[stage.state() + 1]; i++) {
                whole.budget().spend(1);
                boolean silent = quotient.labels()[i] == Label.TAU;
                Stage next = new Stage(quotient.targets()[i], stage.shown() + (silent ? 0 : 1));
                boolean fits =
                        silent || stage.shown() < trace.size() && trace.getInt(stage.shown()) == quotient.labels()[i];
                if (fits && parents.putIfAbsent(next, stage) == null) {
                    pending.add(next);
                }
            }
        }
        Deque<Long> steps = new ArrayDeque<>();
        for (Stage stage = goal; !stage.equals(first); stage = parents.get(stage)) {
            int shownBefore = parents.get(stage).shown();
            steps.push(Steps.of(shownBefore == stage.shown() ? Label.TAU : trace.getInt(shownBefore), stage.state()));
        }
        return List.copyOf(steps);
    }
}
