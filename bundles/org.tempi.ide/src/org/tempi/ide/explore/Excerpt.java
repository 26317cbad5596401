package org.tempi.ide.explore;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tempi.core.result.ModelError;
import org.tempi.core.text.Phrases;
import org.tempi.process.explore.Graph;

/** The part of a graph that has been opened so far. A run of ticks in which nothing else can happen is one arc. */
public final class Excerpt {
    /** A state with more steps than this shows only the first of them. */
    private static final int MOST_ARCS = 60;

    /** Of a longer path only the beginning is opened unasked. */
    private static final int MOST_PATH_STATES = 60;

    /**
     * @param open whether the state has steps that are not shown yet
     * @param goal whether it is one that a search looks for
     */
    public record Node(int state, String term, boolean open, boolean goal) {}

    public record Link(int source, Graph.Arc arc, boolean onPath) {}

    private final Graph graph;
    private final int mostArcs;
    private final Map<Integer, String> terms = new LinkedHashMap<>();
    private final Map<Integer, List<Graph.Arc>> shown = new LinkedHashMap<>();
    private final Set<Integer> complete = new HashSet<>();

    private final Map<Integer, ModelError> errors = new LinkedHashMap<>();

    private Excerpt(Graph graph, int mostArcs) {
        this.graph = graph;
        this.mostArcs = mostArcs;
        terms.put(0, graph.describe(0));
    }

    /** The first states of a graph and the path that it marks, for opening further by hand. */
    public static Excerpt start(Graph graph, int states) {
        Excerpt excerpt = new Excerpt(graph, MOST_ARCS).open(0, states);
        List<Integer> path = Marks.of(graph).path();
        for (int i = 1; i < Math.min(path.size(), MOST_PATH_STATES); i++) {
            excerpt.showStep(path.get(i - 1));
        }
        return excerpt;
    }

    /** Shows the step along the path, and of the other steps those that need no further state. */
    private void showStep(int source) {
        List<Graph.Arc> all = graph.arcs(source);
        List<Graph.Arc> arcs = all.stream()
                .filter(arc -> Marks.of(graph).isOnPath(source, arc) || terms.containsKey(arc.target()))
                .toList();
        arcs.forEach(arc -> terms.computeIfAbsent(arc.target(), graph::describe));
        shown.put(source, arcs);
        if (arcs.size() == all.size()) {
            complete.add(source);
        }
    }

    /** Whether its states are terms of a theory, which tend to differ only towards their ends. */
    boolean isOfTheory() {
        return graph instanceof TheoryGraph;
    }

    /** A whole graph, unless it has more states than given. */
    public static Optional<Excerpt> whole(Graph graph, int states) {
        Excerpt all = new Excerpt(graph, Integer.MAX_VALUE).open(0, states);
        if (!all.errors.isEmpty()) {
            throw all.errors.values().iterator().next();
        }
        return Optional.of(all)
                .filter(excerpt -> excerpt.complete.size() == excerpt.terms.size() && excerpt.terms.size() <= states);
    }

    /** Opens a state and what follows it, breadth first, until about so many states have been added. */
    public Excerpt open(int state, int more) {
        int limit = terms.size() + more;
        Deque<Integer> pending = new ArrayDeque<>(List.of(state));
        while (!pending.isEmpty() && terms.size() < limit) {
            int source = pending.remove();
            List<Graph.Arc> all = arcsOf(source);
            List<Graph.Arc> before = shown.getOrDefault(source, List.of());
            List<Graph.Arc> arcs = IntStream.range(0, all.size())
                    .filter(i -> i < (long) before.size() + mostArcs || before.contains(all.get(i)))
                    .mapToObj(i -> fold(source, all.get(i)))
                    .toList();
            shown.put(source, arcs);
            if (arcs.size() == all.size() && !errors.containsKey(source)) {
                complete.add(source);
            }
            arcs.stream()
                    .map(Graph.Arc::target)
                    .distinct()
                    .filter(target -> !terms.containsKey(target))
                    .forEach(target -> {
                        terms.put(target, graph.describe(target));
                        pending.add(target);
                    });
        }
        return this;
    }

    /** None where the model has an error, so that the way there can still be drawn. */
    private List<Graph.Arc> arcsOf(int state) {
        try {
            return errors.containsKey(state) ? List.of() : graph.arcs(state);
        } catch (ModelError error) {
            errors.put(state, error);
            return List.of();
        }
    }

    /** The first error that has kept a state from being opened, in words. */
    public Optional<String> error() {
        return errors.entrySet().stream()
                .findFirst()
                .map(error -> "an error in a step of " + Phrases.abbreviate(graph.describe(error.getKey()), 60) + ": "
                        + error.getValue().getMessage());
    }

    private Graph.Arc fold(int source, Graph.Arc first) {
        Graph.Arc arc = first;
        Set<Integer> passed = new HashSet<>(Set.of(source));
        while (isTick(arc) && !terms.containsKey(arc.target()) && passed.add(arc.target())) {
            List<Graph.Arc> next = arcsOf(arc.target());
            if (next.size() != 1
                    || !isTick(next.get(0))
                    || next.get(0).target() == arc.target()
                    || arc.ticks() + next.get(0).ticks() < 0) {
                break;
            }
            arc = Graph.Arc.ticks(arc.ticks() + next.get(0).ticks(), next.get(0).target());
        }
        return arc;
    }

    /** The delay edge of an automaton takes time too, but is no tick. */
    private static boolean isTick(Graph.Arc arc) {
        return arc.ticks() > 0 && arc.equals(Graph.Arc.ticks(arc.ticks(), arc.target()));
    }

    public List<Node> nodes() {
        return terms.entrySet().stream()
                .map(term -> new Node(
                        term.getKey(),
                        term.getValue(),
                        !complete.contains(term.getKey()),
                        Marks.of(graph).isGoal(term.getKey())))
                .toList();
    }

    public List<Link> links() {
        return shown.entrySet().stream()
                .flatMap(arcs -> arcs.getValue().stream()
                        .map(arc -> new Link(arcs.getKey(), arc, Marks.of(graph).isOnPath(arcs.getKey(), arc))))
                .toList();
    }
}
