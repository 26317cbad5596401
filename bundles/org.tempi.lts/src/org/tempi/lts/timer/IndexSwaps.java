package org.tempi.lts.timer;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.core.value.Value;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.zone.Reset;

/**
 * Finds the symmetries of a network that exchange two integers in the indices of its channels, and perhaps in what they carry. Which parts and locations go with
 * which is guessed from hashes, and then checked step by step, so that a bad guess costs only the symmetry.
 */
final class IndexSwaps {
    private static final int MOST_LOCATIONS = 2000;
    private static final int ROUNDS = 6;

    /** A step of a part. Below {@link Automata#SILENT}, the port stands for a timer that runs out. */
    private record Edge(int port, Reset reset, int target) {}

    private final Automata automata;
    private final Alphabet alphabet;
    private final BiPredicate<Integer, Integer> alike;
    private final Budget budget;
    private final List<Int2ObjectMap<List<Edge>>> graphs = new ArrayList<>();
    private final List<Int2LongMap> colours = new ArrayList<>();

    /** @param alike whether the question cannot tell two labels apart */
    IndexSwaps(Automata automata, BiPredicate<Integer, Integer> alike, Budget budget) {
        this.automata = automata;
        this.alike = alike;
        this.budget = budget;
        alphabet = automata.alphabet();
    }

    /** None if some part, on its own, is large. */
    List<Swap> find() {
        for (int part = 0; part < automata.size(); part++) {
            graphs.add(explore(part));
            if (graphs.get(part).size() > MOST_LOCATIONS) {
                return List.of();
            }
            colours.add(colours(part, IntUnaryOperator.identity()));
        }
        int[] indices = IntStream.range(0, automata.wires().size())
                .mapToObj(this::word)
                .flatMap(word -> Stream.concat(word.indices().stream(), word.carried().stream()))
                .filter(Value.Int.class::isInstance)
                .mapToInt(value -> ((Value.Int) value).value())
                .distinct()
                .sorted()
                .toArray();
        List<Swap> swaps = new ArrayList<>();
        for (int i = 0; i + 1 < indices.length; i++) {
            int index = indices[i];
            // An index that the question singles out is stepped over.
            Arrays.stream(indices, i + 1, Math.min(i + 4, indices.length))
                    .mapToObj(other -> swap(index, other))
                    .filter(Optional::isPresent)
                    .findFirst()
                    .ifPresent(swap -> swaps.add(swap.get()));
        }
        return swaps;
    }

    /** All that a part can reach; known once some swap has been found. */
    IntSet locations(int part) {
        return graphs.get(part).keySet();
    }

    private Int2ObjectMap<List<Edge>> explore(int part) {
        Int2ObjectMap<List<Edge>> graph = new Int2ObjectLinkedOpenHashMap<>();
        IntArrayList pending = IntArrayList.of(automata.start(part).target());
        for (int next = 0; next < pending.size() && graph.size() <= MOST_LOCATIONS; next++) {
            int location = pending.getInt(next);
            if (!graph.containsKey(location)) {
                graph.put(location, edges(part, location));
                graph.get(location).forEach(edge -> pending.add(edge.target()));
            }
        }
        return graph;
    }

    private List<Edge> edges(int part, int location) {
        List<Edge> edges = new ArrayList<>();
        Automata.Offer offer = automata.offer(part, location);
        for (int i = 0; i < offer.ports().length; i++) {
            Locations.Step step = offer.steps().get(i);
            edges.add(new Edge(offer.ports()[i], step.reset(), step.target()));
        }
        for (int timer = 0; timer < automata.timers(location); timer++) {
            Locations.Step step = automata.expiry(location, timer);
            edges.add(new Edge(Automata.SILENT - 1 - timer, step.reset(), step.target()));
        }
        return edges;
    }

    private Alphabet.Word word(int wire) {
        return alphabet.word(automata.wires().get(wire).channel());
    }

    /** An integer that is carried may stand for a part, as an index does, or be data that stays as it is. */
    private Optional<Swap> swap(int one, int other) {
        UnaryOperator<List<Value>> exchange = values -> values.stream()
                .map(value -> value.equals(Value.of(one))
                        ? Value.of(other)
                        : value.equals(Value.of(other)) ? Value.of(one) : value)
                .toList();
        return Stream.of(exchange, UnaryOperator.<List<Value>>identity())
                .map(carried -> ports(word ->
                        new Alphabet.Word(word.name(), exchange.apply(word.indices()), carried.apply(word.carried()))))
                .distinct()
                .map(this::swap)
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The ports that change under an exchange of words, where the network has both. */
    private Int2IntMap ports(UnaryOperator<Alphabet.Word> exchange) {
        Int2IntMap ports = new Int2IntOpenHashMap();
        budget.spend(automata.wires().size());
        for (int wire = 0; wire < automata.wires().size(); wire++) {
            int channel = alphabet.name(exchange.apply(word(wire)));
            int partner = automata.wires()
                    .find(new Automata.Wire(automata.wires().get(wire).scope(), channel));
            for (int direction = 0; partner >= 0 && partner != wire && direction < 2; direction++) {
                ports.put(2 * wire + direction, 2 * partner + direction);
            }
        }
        return ports;
    }

    private Optional<Swap> swap(Int2IntMap ports) {
        Int2IntMap labels = new Int2IntOpenHashMap();
        ports.keySet()
                .intStream()
                .sorted()
                .filter(automata::isFree)
                .forEach(port -> labels.put(automata.label(port), automata.label(ports.get(port))));
        if (!labels.keySet().intStream().allMatch(label -> alike.test(label, labels.get(label)))) {
            return Optional.empty();
        }
        int[] partners = new int[automata.size()];
        int[][] images = new int[automata.size()][];
        for (int part = 0; part < partners.length; part++) {
            if (images[part] == null && !match(part, port -> ports.getOrDefault(port, port), partners, images)) {
                return Optional.empty();
            }
        }
        int[] touched = IntStream.range(0, partners.length)
                .filter(part -> partners[part] != part
                        || locations(part).intStream().anyMatch(location -> images[part][location] != location))
                .toArray();
        return touched.length == 0 ? Optional.empty() : Optional.of(new Swap(partners, images, touched, labels));
    }

    /** Finds a partner for a part among those that have none yet, itself first. */
    private boolean match(int part, IntUnaryOperator renaming, int[] partners, int[][] images) {
        Int2LongMap renamed = colours(part, renaming);
        long wanted = renamed.get(automata.start(part).target());
        for (int other = part; other < partners.length; other++) {
            if (images[other] == null
                    && colours.get(other).get(automata.start(other).target()) == wanted
                    && locations(other).size() == locations(part).size()) {
                int[] from = sorted(part, renamed);
                int[] to = sorted(other, colours.get(other));
                int[] forth = table(from, to);
                int[] back = table(to, from);
                if (isIsomorphism(part, other, renaming, forth) && (other != part || Arrays.equals(forth, back))) {
                    partners[part] = other;
                    partners[other] = part;
                    images[part] = forth;
                    images[other] = back;
                    return true;
                }
            }
        }
        return false;
    }

    /** A hash of what each location can do in the next few steps. */
    private Int2LongMap colours(int part, IntUnaryOperator renaming) {
        Int2LongMap last = new Int2LongOpenHashMap();
        for (int round = 0; round < ROUNDS; round++) {
            Int2LongMap next = new Int2LongOpenHashMap();
            for (int location : locations(part)) {
                List<Edge> edges = graphs.get(part).get(location);
                budget.spend(1 + edges.size() / 8);
                long sum = 0;
                for (Edge edge : edges) {
                    long step = (long) renaming.applyAsInt(edge.port()) << 32
                            ^ edge.reset().hashCode();
                    sum += HashCommon.murmurHash3(HashCommon.murmurHash3(step + 1) + last.get(edge.target()));
                }
                next.put(location, sum);
            }
            last = next;
        }
        return last;
    }

    private int[] sorted(int part, Int2LongMap colouring) {
        int[] order = locations(part).toIntArray();
        IntArrays.stableSort(order, (one, other) -> Long.compare(colouring.get(one), colouring.get(other)));
        return order;
    }

    private static int[] table(int[] from, int[] to) {
        int[] table = new int[Arrays.stream(from).max().orElseThrow() + 1];
        for (int i = 0; i < from.length; i++) {
            table[from[i]] = to[i];
        }
        return table;
    }

    private boolean isIsomorphism(int part, int other, IntUnaryOperator renaming, int[] image) {
        for (int location : locations(part)) {
            List<Edge> edges = graphs.get(part).get(location);
            budget.spend(1 + edges.size());
            Set<Edge> mapped = edges.stream()
                    .map(edge -> new Edge(renaming.applyAsInt(edge.port()), edge.reset(), image[edge.target()]))
                    .collect(Collectors.toSet());
            if (!mapped.equals(new HashSet<>(graphs.get(other).get(image[location])))) {
                return false;
            }
        }
        return true;
    }
}
