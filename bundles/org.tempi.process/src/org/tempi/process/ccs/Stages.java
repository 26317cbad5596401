package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.network.Prelude;
import org.tempi.lts.system.Steps;

/**
 * Follows processes as terms until they have become networks. Most are networks from the start; {@code go.(P | Q)} is one after
 * a step, and {@code (P | Q) + R} after any step of P or Q.
 */
final class Stages {
    /** A network to be, with its number of entries. */
    record Stage(Shape shape, int entries) {}

    private final CcsSystem system;
    private final Leaves leaves;
    private final Shapes shapes;
    private final Budget budget;
    private final List<Stage> stages = new ArrayList<>();
    private final List<Prelude.Door> doors = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>();
    private final Lts.Builder lts = new Lts.Builder();
    private final IntList preludeNodes = new IntArrayList();

    /** Of the process that is being followed. Processes share no network, since each reduces best on its own. */
    private final Int2IntMap places = new Int2IntOpenHashMap();

    private int firstStage;

    Stages(CcsSystem system, Leaves leaves, Budget budget) {
        this.system = system;
        this.leaves = leaves;
        this.budget = budget;
        shapes = new Shapes(system.nodes(), leaves, budget);
    }

    void follow(int start) {
        places.clear();
        firstStage = stages.size();
        starts.add(leaves.launches(start) ? place(start) : door(start));
        while (lts.states() < preludeNodes.size()) {
            for (long step : system.nodeSteps(preludeNodes.getInt(lts.states()))) {
                lts.addStep(system.label(Steps.label(step)), place(Steps.target(step)));
            }
            lts.endState(false);
        }
    }

    private int place(int node) {
        if (!places.containsKey(node)) {
            if (leaves.isComposition(node) && !leaves.launches(node)) {
                places.put(node, door(node));
            } else {
                budget.addState();
                places.put(node, preludeNodes.size());
                preludeNodes.add(node);
            }
        }
        return places.get(node);
    }

    private int door(int node) {
        doors.add(enter(node));
        return ~(doors.size() - 1);
    }

    private Prelude.Door enter(int node) {
        for (int number = firstStage; number < stages.size(); number++) {
            Stage stage = stages.get(number);
            Optional<Shape> joined = shapes.join(stage.shape(), node, stage.entries());
            if (joined.isPresent()) {
                stages.set(number, new Stage(joined.get(), stage.entries() + 1));
                return new Prelude.Door(number, stage.entries());
            }
        }
        stages.add(new Stage(shapes.of(node, 0), 1));
        return new Prelude.Door(stages.size() - 1, 0);
    }

    List<Stage> stages() {
        return stages;
    }

    Prelude prelude() {
        return new Prelude(lts.build(), doors, starts);
    }

    /** The node of each state of the prelude. */
    IntList preludeNodes() {
        return preludeNodes;
    }

    /** Whether a process becomes a network only later, and two components can then be in the same state. */
    boolean mayRepeatTerms() {
        IntSet seen = new IntOpenHashSet();
        return !preludeNodes.isEmpty()
                && stages.stream()
                        .flatMap(stage -> stage.shape().slots())
                        .map(slot -> slot.leaf().nodes())
                        .flatMapToInt(
                                states -> IntStream.range(0, states.size()).map(states::get))
                        .anyMatch(node -> node != NodeTable.NIL && !seen.add(node));
    }

    boolean hasCopies() {
        return shapes.hasCopies();
    }
}
