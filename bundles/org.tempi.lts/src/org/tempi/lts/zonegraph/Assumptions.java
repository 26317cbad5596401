package org.tempi.lts.zonegraph;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.tempi.lts.zone.Federation;

/** Deadlines that are taken to be kept wherever a formula asks about them, on a complete graph, until a search has shown it. */
final class Assumptions {
    private record Assumed(Deadline deadline, IntSet nodes) {}

    private final Snapshot graph;
    private final List<Assumed> assumed = new ArrayList<>();

    Assumptions(Snapshot graph) {
        this.graph = graph;
    }

    /**
     * No state, as those that miss a deadline.
     *
     * @param unmet where what is awaited is false, which must not depend on the timers
     */
    Fact neverOverdue(int ticks, Fact unmet) {
        BitSet met = new BitSet();
        for (int node = 0; node < graph.size(); node++) {
            if (!graph.isInTick(node) && unmet.sets().apply(node) == Federation.NONE) {
                met.set(graph.location(node));
            }
        }
        IntSet asked = new IntLinkedOpenHashSet();
        assumed.add(new Assumed(new Deadline(graph.system(), ticks, location -> !met.get(location)), asked));
        return Fact.of(node -> {
            if (!graph.isInTick(node)) {
                asked.add(node);
            }
            return Federation.NONE;
        });
    }

    /** Nothing if all were right. Else the part of the graph in which one seems wrong, with a way there from the start. */
    Optional<Snapshot> doubt() {
        for (Assumed one : assumed) {
            IntList way = one.deadline().wayToMiss(graph, one.nodes());
            if (!way.isEmpty()) {
                IntSet locations = new IntOpenHashSet(way);
                int first = way.getInt(way.size() - 1);
                one.nodes()
                        .intStream()
                        .filter(node -> graph.location(node) == first)
                        .forEach(node -> addWayTo(node, locations));
                return Optional.of(graph.narrowedTo(locations));
            }
        }
        return Optional.empty();
    }

    private void addWayTo(int node, IntSet locations) {
        // Nodes are numbered breadth first, so the first predecessor is nearer to the start.
        for (int at = node; at != Snapshot.START; at = graph.predecessors(at)[0]) {
            locations.add(graph.location(graph.predecessors(at)[0]));
        }
    }
}
