package org.tempi.lts.zonegraph;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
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

/** The least system that is branching bisimilar to a process when ticks are silent steps, with the way back to its runs. */
public final class UntimedQuotient {
    private final Locations locations;
    private final int start;
    private final ZoneGraph graph;
    private Snapshot whole;
    private UntimedPartition partition;
    private Lts lts;

    /** @param composition the parts of the start state, if its labels carry no names */
    public UntimedQuotient(Locations locations, int start, Optional<Composition> composition, Budget budget) {
        this.locations = locations;
        this.start = start;
        graph = new ZoneGraph(
                composition.isPresent()
                        ? new TimedNetwork(locations, composition.get(), Integer::equals, false)
                        : new SoleProcess(locations, start, Tuple.EMPTY),
                budget);
    }

    /** If the budget cuts this short, the next call goes on from there. */
    public Lts lts() {
        if (partition == null) {
            whole = graph.whole();
            requireNoNewNames();
            partition = new UntimedPartition(whole);
        }
        if (lts == null) {
            lts = partition.quotient();
        }
        return lts;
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

    public int start() {
        return partition.blockOfStart();
    }

    /** Some state of the calculus that a state of the quotient stands for. */
    public int example(int state) {
        UntimedPartition.Block block = partition.block(state);
        int node = block.sets()
                .keySet()
                .intStream()
                .filter(candidate -> !whole.isInTick(candidate))
                .findFirst()
                .orElseThrow();
        int[] values = block.at(node).zones(whole.zone(node)).get(0).lowest();
        return whole.system().states(new TickRun(locations.system()), whole.location(node), values)[0];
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
            for (int i = lts.offsets()[stage.state()]; i < lts.offsets()[stage.state() + 1]; i++) {
                whole.budget().spend(1);
                boolean silent = lts.labels()[i] == Label.TAU;
                Stage next = new Stage(lts.targets()[i], stage.shown() + (silent ? 0 : 1));
                boolean fits = silent || stage.shown() < trace.size() && trace.getInt(stage.shown()) == lts.labels()[i];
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
