package org.tempi.lts.zonegraph;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Label;
import org.tempi.lts.zone.Federation;
import org.tempi.lts.zone.Reset;
import org.tempi.lts.zone.Zone;

/**
 * Goes backwards along the edges of a graph and through time, on sets that lie within one node each. A question that counts ticks
 * has one more timer, the last, which only time changes and which may stand at 0.
 */
final class Preimages {
    private final Snapshot graph;
    private final OptionalInt counter;
    private final Budget budget;
    private final Zone[] wholes;

    /** @param counter what the extra timer starts with, if there is one */
    Preimages(Snapshot graph, OptionalInt counter) {
        this.graph = graph;
        this.counter = counter;
        budget = graph.budget();
        wholes = new Zone[counter.isPresent() ? graph.size() : 0];
    }

    Snapshot graph() {
        return graph;
    }

    OptionalInt counter() {
        return counter;
    }

    Zone whole(int node) {
        if (counter.isEmpty()) {
            return graph.zone(node);
        }
        if (wholes[node] == null) {
            wholes[node] = withCounter(graph.zone(node));
        }
        return wholes[node];
    }

    private Zone withCounter(Zone zone) {
        return zone.after(new Reset.Builder()
                .keep(0, zone.timers())
                .start(0, counter.getAsInt())
                .build());
    }

    /** A set that knows no counter, with every value of it. */
    Federation lifted(int node, Federation set) {
        return counter.isEmpty() || set == Federation.ALL ? set : set.map(graph.zone(node), this::withCounter, budget);
    }

    /** The part of a set where the counter has just started, without the counter. */
    Federation started(int node, Federation set) {
        if (counter.isEmpty() || set == Federation.ALL || set == Federation.NONE) {
            return set;
        }
        int timers = graph.zone(node).timers();
        return set.map(
                        whole(node),
                        zone -> zone.atLeast(timers, counter.getAsInt()).after(Reset.keeping(timers)),
                        budget)
                .simplified(graph.zone(node), budget);
    }

    Federation complement(int node, Federation set) {
        return Federation.ALL.minus(set, whole(node), budget);
    }

    Reset reset(int node, int edge) {
        Reset reset = graph.move(node, edge).jump().reset();
        return counter.isEmpty()
                ? reset
                : new Reset.Builder()
                        .add(reset, 0)
                        .keep(graph.zone(node).timers())
                        .build();
    }

    /** The points from which an edge can lead into a set. */
    Federation before(int node, int edge, Federation set) {
        if (set == Federation.NONE || set == Federation.ALL && graph.label(node, edge) != Label.TICK) {
            return set;
        }
        Move move = graph.move(node, edge);
        Zone ready = move.ready(whole(node));
        Reset reset = reset(node, edge);
        int ticks = move.kind() == Move.Kind.TICK ? 1 : 0;
        budget.spend((long) ready.weight() * ready.timers());
        return set.map(
                whole(graph.target(node, edge)),
                zone -> ready.before(reset, zone).shifted(ticks),
                budget);
    }

    /** The points from which an edge with one of some labels can lead into the set of its target. */
    Federation beforeAny(int node, IntPredicate labels, IntFunction<Federation> sets) {
        budget.spend(1 + graph.edges(node) / 4);
        Federation union = Federation.NONE;
        for (int edge = 0; edge < graph.edges(node) && union != Federation.ALL; edge++) {
            if (labels.test(graph.label(node, edge))) {
                union = union.or(before(node, edge, sets.apply(graph.target(node, edge))), budget);
            }
        }
        return union;
    }

    /** Whether the set of each target is whole, where timers run out. */
    boolean expiresInto(int node, IntFunction<Federation> sets) {
        for (int edge = 0; edge < graph.edges(node); edge++) {
            if (graph.label(node, edge) == Label.TICK && sets.apply(graph.target(node, edge)) != Federation.ALL) {
                return false;
            }
        }
        return true;
    }

    /** True only if {@link #beforeTick} is the whole node, and quick to tell. */
    boolean alwaysTicksInto(int node, IntFunction<Federation> sets) {
        return (graph.isInTick(node) || counter.isEmpty() && sets.apply(node) == Federation.ALL)
                && expiresInto(node, sets);
    }

    /** The points whose tick, or what is left of it, ends in the set of its target. The node must have one. */
    Federation beforeTick(int node, IntFunction<Federation> sets) {
        Federation leaving = beforeAny(node, label -> label == Label.TICK, sets);
        return graph.isInTick(node) ? leaving : leaving.or(tickEarlier(node, sets.apply(node)), budget);
    }

    /** The points that a tick in which no timer runs out takes into a set. */
    Federation tickEarlier(int node, Federation set) {
        return set.map(whole(node), zone -> zone.shifted(1).intersect(whole(node)), budget);
    }

    /** The points from which waiting leads into a goal without leaving one zone of a set. */
    Federation waitingFor(int node, Federation goal, Federation meanwhile) {
        Federation found = Federation.NONE;
        for (Zone way : meanwhile.zones(whole(node))) {
            budget.spend((long) way.weight() * way.timers());
            found = found.or(goal.map(whole(node), zone -> way.leadingTo(zone.intersect(way)), budget), budget);
        }
        return found;
    }
}
