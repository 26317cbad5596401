package org.tempi.lts.zonegraph;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.tempi.core.budget.Budget;
import org.tempi.lts.timer.Jump;
import org.tempi.lts.timer.TimedSystem;
import org.tempi.lts.zone.Zone;

/** A zone graph as it stands, with the nodes that the start reaches numbered from 0. It is valid until the graph grows. */
final class Snapshot {
    static final int START = 0;

    private final TimedSystem system;
    private final Jump start;
    private final Budget budget;
    private final List<ZoneGraph.Node> nodes;
    private final IntPredicate shownLocations;
    private final Int2ObjectMap<List<Move>> moves = new Int2ObjectOpenHashMap<>();
    private boolean complete = true;
    private int[][] predecessors;

    Snapshot(TimedSystem system, Jump start, ZoneGraph.Node root, Budget budget) {
        this.system = system;
        this.start = start;
        this.budget = budget;
        nodes = new ArrayList<>();
        shownLocations = location -> true;
        number(root);
        for (int next = 0; next < nodes.size(); next++) {
            ZoneGraph.Node[] targets = nodes.get(next).targets;
            complete &= targets != null;
            for (int i = 0; targets != null && i < targets.length; i++) {
                targets[i] = number(targets[i].current());
            }
            budget.spend(1);
        }
    }

    private Snapshot(Snapshot whole, IntPredicate shownLocations) {
        this.shownLocations = shownLocations;
        system = whole.system;
        start = whole.start;
        budget = whole.budget;
        nodes = whole.nodes;
        complete = false;
    }

    /** The same nodes, of which only those in some locations count as expanded. */
    Snapshot narrowedTo(IntSet locations) {
        return new Snapshot(this, locations::contains);
    }

    private ZoneGraph.Node number(ZoneGraph.Node node) {
        if (node.index >= nodes.size() || nodes.get(node.index) != node) {
            node.index = nodes.size();
            nodes.add(node);
        }
        return node;
    }

    TimedSystem system() {
        return system;
    }

    Budget budget() {
        return budget;
    }

    Jump start() {
        return start;
    }

    int[] startValues() {
        return Zone.NO_TIMERS.after(start.reset()).lowest();
    }

    int size() {
        return nodes.size();
    }

    boolean isComplete() {
        return complete;
    }

    int location(int node) {
        return nodes.get(node).location;
    }

    Zone zone(int node) {
        return nodes.get(node).zone;
    }

    /** Whether the node lies within a tick. Each of its points then stands for the state in which that tick ends. */
    boolean isInTick(int node) {
        return nodes.get(node).inTick;
    }

    boolean isExpanded(int node) {
        return nodes.get(node).targets != null && shownLocations.test(location(node));
    }

    boolean letsTimePass(int node) {
        return !isInTick(node) && system.letsTimePass(location(node));
    }

    int edges(int node) {
        return isExpanded(node) ? nodes.get(node).targets.length : 0;
    }

    /** {@link org.tempi.lts.system.Label#TICK} for every part of a tick. */
    int label(int node, int edge) {
        return nodes.get(node).labels[edge];
    }

    int target(int node, int edge) {
        return nodes.get(node).targets[edge].index;
    }

    /** Moves would take most of the memory, and few are ever looked at, so they are worked out again. */
    Move move(int node, int edge) {
        if (!moves.containsKey(node)) {
            moves.put(node, Move.from(system, location(node), isInTick(node), zone(node)));
        }
        return moves.get(node).get(edge);
    }

    int[] predecessors(int node) {
        if (predecessors == null) {
            predecessors = reversed();
        }
        return predecessors[node];
    }

    private int[][] reversed() {
        budget.spend(size());
        int[] counts = new int[size()];
        for (int node = 0; node < size(); node++) {
            for (int edge = 0; edge < edges(node); edge++) {
                counts[target(node, edge)]++;
            }
        }
        int[][] sources = new int[size()][];
        Arrays.setAll(sources, node -> new int[counts[node]]);
        for (int node = size() - 1; node >= 0; node--) {
            for (int edge = 0; edge < edges(node); edge++) {
                sources[target(node, edge)][--counts[target(node, edge)]] = node;
            }
        }
        return sources;
    }
}
