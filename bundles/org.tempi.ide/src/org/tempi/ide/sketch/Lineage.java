package org.tempi.ide.sketch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tempi.rewriting.term.Precedence;

/** The sketch of a theory, together with those of its bases. Sorts are known by their names. */
final class Lineage {
    static final String BOOL = "Bool";
    static final String INT = "Int";

    private final Sketch own;
    private final Set<Sketch> sketches = new LinkedHashSet<>();
    private final Map<String, List<Sketch.Head>> heads = new LinkedHashMap<>();
    private final Map<String, Set<String>> lower = new HashMap<>();
    private final Map<String, Set<String>> related = new HashMap<>();

    /** @param known the theories that it may extend */
    Lineage(Sketch own, Map<String, Sketch> known) {
        this.own = own;
        for (Deque<Sketch> pending = new ArrayDeque<>(List.of(own)); !pending.isEmpty(); ) {
            Sketch next = pending.remove();
            if (sketches.add(next)) {
                next.bases.stream().filter(known::containsKey).map(known::get).forEach(pending::add);
                next.heads.forEach(head -> heads.computeIfAbsent(head.name(), unused -> new ArrayList<>())
                        .add(head));
                for (Sketch.Subsort subsort : next.subsorts) {
                    link(lower, subsort.upper(), subsort.lower());
                    link(related, subsort.upper(), subsort.lower());
                    link(related, subsort.lower(), subsort.upper());
                }
            }
        }
    }

    private static void link(Map<String, Set<String>> links, String from, String to) {
        links.computeIfAbsent(from, unused -> new HashSet<>()).add(to);
    }

    static Map<String, Sketch> byName(List<Sketch> sketches) {
        Map<String, Sketch> byName = new LinkedHashMap<>();
        sketches.forEach(sketch -> byName.putIfAbsent(sketch.name, sketch));
        return byName;
    }

    Set<Sketch> sketches() {
        return sketches;
    }

    Map<String, String> variables() {
        return own.variables;
    }

    boolean isUnsorted() {
        return heads.isEmpty() && sketches.stream().allMatch(sketch -> sketch.sorts.isEmpty());
    }

    List<String> sorts() {
        return Stream.concat(sketches.stream().flatMap(sketch -> sketch.sorts.stream()), Stream.of(BOOL, INT))
                .distinct()
                .toList();
    }

    List<Sketch.Head> heads() {
        return heads.values().stream().flatMap(List::stream).toList();
    }

    List<Sketch.Head> heads(String name) {
        return heads.getOrDefault(name, List.of());
    }

    /** The ranks of an infix symbol, with the one on integers if there is one. */
    List<Sketch.Head> infix(String symbol) {
        List<Sketch.Head> ranks = new ArrayList<>(heads(symbol));
        ranks.removeIf(head -> !head.isInfix());
        if (!symbol.equals("++")) {
            boolean compares = Precedence.ofInfix(symbol) == Precedence.COMPARISON;
            ranks.add(new Sketch.Head(symbol, List.of(INT, INT), compares ? BOOL : INT, false));
        }
        return ranks;
    }

    /** Some sorts and all below them. */
    Set<String> within(Collection<String> sorts) {
        return closure(sorts, lower);
    }

    /** Some sorts and all of their kinds. */
    Set<String> kindsOf(Collection<String> sorts) {
        return closure(sorts, related);
    }

    private static Set<String> closure(Collection<String> sorts, Map<String, Set<String>> links) {
        Set<String> found = new HashSet<>();
        for (Deque<String> pending = new ArrayDeque<>(sorts); !pending.isEmpty(); ) {
            String next = pending.remove();
            if (found.add(next)) {
                pending.addAll(links.getOrDefault(next, Set.of()));
            }
        }
        return found;
    }
}
