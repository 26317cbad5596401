package org.tempi.lts.zonegraph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Label;
import org.tempi.lts.timer.Jump;
import org.tempi.lts.timer.TimedSystem;
import org.tempi.lts.zone.Federation;
import org.tempi.lts.zone.Zone;

/**
 * The reachable states of a timed system, breadth first, as locations with zones. Nothing is approximated: timers count down, so
 * each location has finitely many zones as it is. A zone gives way to one that includes it, and those whose union is a zone are
 * joined (David, Merging DBMs Efficiently).
 */
final class ZoneGraph {
    private static final int FIRST_CHECKPOINT = 256;
    private static final int MOST_NEIGHBOURS = 24;
    private static final long LEAST_EFFORT_AT_A_CHECKPOINT = 200_000;

    static final class Node {
        final int location;
        final boolean inTick;
        Zone zone;

        /** Those of its {@link Move}s, in order; null until it is expanded. */
        int[] labels;

        Node[] targets;

        /** Its number in the latest snapshot that has it. */
        int index;

        private final Node parent;
        private Node replacement;
        private Node nextAtLocation;

        private Node(int location, boolean inTick, Zone zone, Node parent) {
            this.parent = parent;
            this.location = location;
            this.inTick = inTick;
            this.zone = zone;
        }

        /** This node, or the larger one that has taken its place. */
        Node current() {
            Node last = this;
            while (last.replacement != null) {
                last = last.replacement;
            }
            replacement = last == this ? null : last;
            return last;
        }
    }

    private final TimedSystem system;
    private final Budget budget;
    private Jump start;
    private Node root;
    private final Deque<Node> waiting = new ArrayDeque<>();

    /** Depth counts only actions. Zones that differ in which timers tied then meet, and are joined, before they go further. */
    private final Deque<Node> afterAnAction = new ArrayDeque<>();

    private Node[] firstAtLocation = {};
    private long expanded;
    private long effortExpanding;
    private long checkpoint = FIRST_CHECKPOINT;

    ZoneGraph(TimedSystem system, Budget budget) {
        this.system = system;
        this.budget = budget;
    }

    private void begin() {
        if (root == null) {
            start = system.start();
            root = reach(start.target(), Zone.NO_TIMERS.after(start.reset()), null, waiting);
        }
    }

    /** Adds some states, in place of the system's start. */
    void add(int location, Zone zone) {
        reach(location, zone, null, waiting);
    }

    /** Explores until something is seen, and gives the locations on the way back from the node where it was. None if it never is. */
    IntList wayUntil(BooleanSupplier seen) {
        IntList way = new IntArrayList();
        while (!waiting.isEmpty() && way.isEmpty()) {
            Node next = waiting.element();
            advance();
            for (Node node = seen.getAsBoolean() ? next : null; node != null; node = node.parent) {
                way.add(node.location);
            }
        }
        return way;
    }

    /**
     * Explores, and asks a judge now and then, so that an answer which rests on a part of the graph is found early. The judge must
     * answer on the whole graph. If the budget cuts this short, the next call goes on from there.
     */
    <T> T settle(Function<Snapshot, Optional<T>> judge) {
        begin();
        while (!expandUpTo(checkpoint)) {
            Optional<T> early = budget.attempt(
                            Math.max(LEAST_EFFORT_AT_A_CHECKPOINT, effortExpanding), () -> judge.apply(snapshot()))
                    .flatMap(answer -> answer);
            if (early.isPresent()) {
                return early.get();
            }
            checkpoint *= 4;
        }

        return judge.apply(snapshot()).orElseThrow();
    }

    Snapshot whole() {
        begin();
        expandUpTo(Long.MAX_VALUE);
        return snapshot();
    }

    private Snapshot snapshot() {
        return new Snapshot(system, start, root.current(), budget);
    }

    /** Whether the graph is then complete. */
    private boolean expandUpTo(long count) {
        while (!waiting.isEmpty() && expanded < count) {
            advance();
        }
        return waiting.isEmpty();
    }

    /** The first node stays in line until it is done, in case the budget cuts this short. */
    private void advance() {
        if (waiting.element().replacement == null) {
            long before = budget.work();
            expand(waiting.element());
            expanded++;
            effortExpanding += budget.work() - before;
        }
        waiting.remove();
        if (waiting.isEmpty()) {
            waiting.addAll(afterAnAction);
            afterAnAction.clear();
        }
    }

    private void expand(Node node) {
        Zone zone = node.zone;
        List<Move> moves = Move.from(system, node.location, node.inTick, zone);
        int[] labels = new int[moves.size()];
        Node[] targets = new Node[moves.size()];
        for (int i = 0; i < targets.length; i++) {
            Jump jump = moves.get(i).jump();
            labels[i] = jump.label();
            targets[i] = reach(
                    jump.target(),
                    moves.get(i).ready(zone).after(jump.reset()),
                    node,
                    jump.label() == Label.TICK ? waiting : afterAnAction);
        }
        if (node.replacement == null) {
            node.labels = labels;
            node.targets = targets;
        }
    }

    /** The node that holds some states, and all that they wait into. */
    private Node reach(int location, Zone arrival, Node parent, Deque<Node> queue) {
        boolean inTick = false;
        for (int timer = 0; timer < arrival.timers(); timer++) {
            inTick |= arrival.least(timer) == 0;
        }
        Zone zone = !inTick && system.letsTimePass(location) ? arrival.elapsed() : arrival;
        int slot = 2 * location + (inTick ? 1 : 0);
        firstAtLocation = ObjectArrays.grow(firstAtLocation, slot + 1);
        int others = 0;
        for (Node known = firstAtLocation[slot]; known != null; known = known.nextAtLocation) {
            others++;
            if (known.zone.includes(zone)) {
                budget.spend(zone.weight() + others / 4);
                return known;
            }
        }
        budget.spend((1L + others) * zone.weight());
        Zone grown = others > 1 ? withNeighbours(zone, firstAtLocation[slot]) : zone;
        budget.addState();
        Node node = new Node(location, inTick, grown, parent);
        node.nextAtLocation = firstAtLocation[slot];
        firstAtLocation[slot] = node;
        absorbOthers(node);
        queue.add(node);
        return node;
    }

    /** Of k independent timers, each can be the last to start. That gives k zones that form one, although no two of them do. */
    private Zone withNeighbours(Zone zone, Node first) {
        List<Zone> touching = new ArrayList<>(List.of(zone));
        for (Node known = first; known != null; known = known.nextAtLocation) {
            if (zone.mayTouch(known.zone)) {
                touching.add(known.zone);
            }
        }
        Zone joined = touching.size() > 2 && touching.size() <= MOST_NEIGHBOURS
                ? Federation.join(touching, budget)
                : Zone.EMPTY;
        return joined.isEmpty() ? zone : joined;
    }

    /** Lets a new node take the place of each one after it with which it forms a zone. */
    private static void absorbOthers(Node node) {
        Node previous = node;
        while (previous.nextAtLocation != null) {
            Node known = previous.nextAtLocation;
            Zone joined = node.zone.includes(known.zone) ? node.zone : node.zone.join(known.zone);
            if (joined.isEmpty()) {
                previous = known;
            } else {
                previous.nextAtLocation = known.nextAtLocation;
                previous = joined == node.zone ? previous : node;
                node.zone = joined;
                known.replacement = node;
                known.nextAtLocation = null;
                known.zone = null;
                known.labels = null;
                known.targets = null;
            }
        }
    }
}
