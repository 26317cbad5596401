package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.tempi.core.value.Value;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Numbering;
import org.tempi.process.term.Data;

/**
 * Finds, for each input that takes more than one message, some messages that include all that it can ever get. With a step for each of
 * those, a component can be explored on its own. Every prefix is taken to happen, so this costs about what the components do.
 */
final class Traffic {
    private static final int TOP = 0;

    /** Within a restriction or a relabelling, which stands within a further scope or at the {@link #TOP}. */
    private record Scope(int outer, int map) {}

    /** Where a channel ends up: at the scope that restricts or hides it, or at the top. Only actions on one wire can meet. */
    private record Wire(int scope, int channel) {}

    /** @param carriage the outermost declared type on the way */
    private record Route(Wire wire, boolean open, Optional<Data.Carriage> carriage) {}

    /** A node in a scope. */
    private record Place(int scope, int node) {}

    /** What has been met in one scope: nodes, and the words of outputs. */
    private record Seen(IntSet nodes, IntSet words) {}

    private final Workshop workshop;
    private final NodeTable nodes;
    private final Alphabet alphabet;
    private final Numbering<Scope> scopes = new Numbering<>();
    private final Queue<Place> unvisited = new ArrayDeque<>();
    private final BitSet states = new BitSet();
    private final List<Seen> seen = new ArrayList<>();
    private final Map<Wire, Set<List<Value>>> sent = new HashMap<>();
    private final Map<Wire, List<Place>> listening = new HashMap<>();
    private final Int2ObjectMap<Int2IntMap> targets = new Int2ObjectOpenHashMap<>();

    private Traffic(Workshop workshop) {
        this.workshop = workshop;
        nodes = workshop.nodes();
        alphabet = workshop.alphabet();
        scopes.number(new Scope(-1, -1));
    }

    /**
     * For each {@link Node.Receive}, the target of each word, or -1 for one that it does not take.
     *
     * @throws ModelError if the environment may send infinitely many messages
     */
    static Int2ObjectMap<Int2IntMap> of(Workshop workshop, IntList starts) {
        Traffic traffic = new Traffic(workshop);
        // The components will count these states again.
        return workshop.budget().onTheSide(() -> {
            starts.forEach(start -> traffic.reach(TOP, start));
            while (!traffic.unvisited.isEmpty()) {
                traffic.visit(traffic.unvisited.remove());
            }
            return traffic.targets;
        });
    }

    private Seen seenIn(int scope) {
        while (seen.size() <= scope) {
            seen.add(new Seen(new IntOpenHashSet(), new IntOpenHashSet()));
        }
        return seen.get(scope);
    }

    private void reach(int scope, int node) {
        workshop.budget().spend(1);
        if (seenIn(scope).nodes().add(node)) {
            unvisited.add(new Place(scope, node));
        }
    }

    /** Counting states ends the search in a component that has no end. */
    private void stepTo(int scope, int node) {
        if (!states.get(node)) {
            states.set(node);
            workshop.budget().addState();
        }
        reach(scope, node);
    }

    private void visit(Place place) {
        Node node = nodes.get(place.node());
        int next = NodeTable.NIL;
        if (node instanceof Node.Prefix prefix) {
            next = prefix.next();
            if (Actions.isOutput(prefix.action())) {
                send(place.scope(), Actions.channel(prefix.action()));
            }
        } else if (node instanceof Node.Receive input) {
            listen(place, input.channel());
        } else if (node instanceof Node.Delay delay) {
            next = delay.next();
        } else if (node instanceof Node.Interval interval) {
            next = interval.next();
        } else if (node instanceof Node.Timeout timeout) {
            next = timeout.fallback();
        }
        int inner = node instanceof Node.Mapped mapped ? within(place.scope(), mapped.map()) : place.scope();
        nodes.activeParts(place.node()).forEach(part -> reach(inner, part));
        stepTo(place.scope(), workshop.instantiator().head(next));
    }

    /**
     * A recursion may pass the same restrictions again and again, in any order. Taking those for one scope only adds messages, unless
     * one that is met first blocks what the repeated one hides.
     */
    private int within(int scope, int map) {
        boolean hides = nodes.maps().hides(map);
        for (int outer = scope; outer != TOP; outer = scopes.get(outer).outer()) {
            workshop.budget().spend(1);
            int passed = scopes.get(outer).map();
            if (nodes.maps().get(passed).images().anyMatch(image -> image >= 0)) {
                break;
            }
            if (passed == map) {
                return scope;
            }
            if (hides) {
                break;
            }
        }
        return scopes.number(new Scope(scope, map));
    }

    private void send(int scope, int word) {
        List<Value> message = alphabet.word(word).carried();
        if (message.isEmpty() || !seenIn(scope).words().add(word)) {
            return;
        }
        Wire wire = route(scope, alphabet.channelOf(word)).wire();
        if (sent.computeIfAbsent(wire, unseen -> new LinkedHashSet<>()).add(message)) {
            listening.getOrDefault(wire, List.of()).forEach(listener -> deliver(listener, message));
        }
    }

    private void listen(Place place, int channel) {
        Route route = route(place.scope(), channel);
        listening.computeIfAbsent(route.wire(), unseen -> new ArrayList<>()).add(place);
        sent.getOrDefault(route.wire(), Set.of()).forEach(message -> deliver(place, message));
        if (route.open()) {
            workshop.offeredTo(place.node(), route.wire().channel(), route.carriage())
                    .forEach(word -> deliver(place, alphabet.word(word).carried()));
        }
    }

    private void deliver(Place place, List<Value> message) {
        int word = alphabet.carrying(((Node.Receive) nodes.get(place.node())).channel(), message);
        int target = targets.computeIfAbsent(place.node(), unseen -> new Int2IntOpenHashMap())
                .computeIfAbsent(word, unseen -> workshop.received(place.node(), word));
        stepTo(place.scope(), Math.max(NodeTable.NIL, target));
    }

    private Route route(int start, int written) {
        int channel = written;
        Optional<Data.Carriage> carriage = workshop.types().of(channel);
        for (int scope = start; scope != TOP; scope = scopes.get(scope).outer()) {
            workshop.budget().spend(1);
            int image = nodes.maps().image(scopes.get(scope).map(), channel);
            if (image < 0) {
                return new Route(new Wire(scope, channel), image == ChannelMap.SILENT, carriage);
            }
            channel = image;
            if (workshop.types().of(channel).isPresent()) {
                carriage = workshop.types().of(channel);
            }
        }
        return new Route(new Wire(TOP, channel), true, carriage);
    }
}
