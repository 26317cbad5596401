package org.tempi.lang.automata;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.core.number.Order;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Automaton;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.DelayEvent;
import org.tempi.lang.tempi.Edge;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.symbolic.Affine;
import org.tempi.symbolic.AutomataChecker;
import org.tempi.symbolic.Constraint;
import org.tempi.symbolic.DataAutomaton;

/** Checks the shape of an automaton: that delays and actions alternate, and that variables are bound where they are used. */
final class AutomatonRules {
    private final Unit unit;
    private final Automaton automaton;
    private final List<Edge> edges;
    private final String initial;

    private AutomatonRules(Unit unit, Automaton automaton) {
        this.unit = unit;
        this.automaton = automaton;
        edges = automaton.getEdges();
        initial = edges.get(0).getSource();
    }

    static void check(Unit unit, EObject element) {
        if (element instanceof Automaton automaton && !automaton.getEdges().isEmpty()) {
            AutomatonRules rules = new AutomatonRules(unit, automaton);
            rules.checkAlternation();
            rules.checkPaths();
        }
    }

    static void checkGuards(Automaton automaton, DataAutomaton lowered) {
        List<Constraint> guards = lowered.transitions().stream()
                .map(transition -> transition.port().direction() != DataAutomaton.Direction.DELAY
                        ? transition.guard()
                        : new Constraint.Junction(
                                true,
                                List.of(
                                        transition.guard(),
                                        new Constraint.Atom(
                                                Affine.of(transition.variable().orElseThrow()), Order.AT_LEAST))))
                .toList();
        Set<Constraint> impossible = AutomataChecker.impossible(guards);
        IntStream.range(0, guards.size())
                .filter(i -> impossible.contains(guards.get(i)))
                .forEach(i -> Unit.of(automaton)
                        .report(
                                automaton.getEdges().get(i).getGuard(),
                                Code.IMPOSSIBLE_GUARD,
                                "this guard can never be true"));
    }

    private static boolean isDelay(Edge edge) {
        return edge.getEvent() instanceof DelayEvent;
    }

    private void checkAlternation() {
        Set<String> active = edges.stream()
                .filter(AutomatonRules::isDelay)
                .map(Edge::getTarget)
                .filter(state -> !state.equals(initial))
                .collect(Collectors.toSet());
        Set<String> left = new HashSet<>();
        Set<String> entered = new HashSet<>();
        for (Edge edge : edges.stream().anyMatch(AutomatonRules::isDelay) ? edges : List.<Edge>of()) {
            String source = edge.getSource();
            String target = edge.getTarget();
            if (!isDelay(edge)) {
                if (!active.contains(source)) {
                    unit.report(
                            edge,
                            Code.ALTERNATION,
                            source + " is idle, since "
                                    + (source.equals(initial) ? "it is the initial state" : "no delay leads to it")
                                    + ", so only a delay can leave it");
                } else if (active.contains(target)) {
                    unit.report(
                            edge,
                            Code.ALTERNATION,
                            "an action must lead to an idle state, but " + target
                                    + " is active, since a delay leads to it");
                }
            } else if (active.contains(source) || target.equals(initial)) {
                unit.report(
                        edge,
                        Code.ALTERNATION,
                        active.contains(source)
                                ? source + " is active, since a delay leads to it, so only actions can leave it"
                                : "a delay must lead to an active state, but " + target
                                        + " is the initial state, and so idle");
            } else if (!left.add(source)) {
                unit.report(edge, Code.SECOND_DELAY, source + " has a delay edge already, and can have only one");
            } else if (!entered.add(target)) {
                unit.report(edge, Code.SECOND_DELAY, "a delay edge leads to " + target + " already, and only one may");
            }
        }
    }

    private void checkPaths() {
        Map<String, Set<String>> bound = boundOnEveryPath();
        Set<String> unreachable = new HashSet<>();
        for (Edge edge : edges) {
            if (bound.containsKey(edge.getSource())) {
                Set<String> known = after(edge, bound.get(edge.getSource()));
                EcoreUtil2.getAllContentsOfType(edge, NameReference.class).stream()
                        .filter(name -> !known.contains(name.getName())
                                && Scopes.value(name).orElse(null) instanceof Binder)
                        .forEach(name -> unit.report(
                                name,
                                Code.UNBOUND_VARIABLE,
                                name.getName() + " is not bound on every path to " + edge.getSource()));
                continue;
            }
            for (boolean source : List.of(true, false)) {
                String state = source ? edge.getSource() : edge.getTarget();
                if (!bound.containsKey(state) && unreachable.add(state)) {
                    unit.report(
                            edge,
                            source ? TempiPackage.Literals.EDGE__SOURCE : TempiPackage.Literals.EDGE__TARGET,
                            Code.UNREACHABLE_STATE,
                            "no path leads from " + initial + " to " + state);
                }
            }
        }
    }

    private static Set<String> after(Edge edge, Set<String> before) {
        return Stream.concat(before.stream(), Scopes.binderOf(edge).map(Binder::getName).stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** For each state that can be reached, the variables that have a value there. */
    private Map<String, Set<String>> boundOnEveryPath() {
        Map<String, List<Edge>> outgoing = edges.stream().collect(Collectors.groupingBy(Edge::getSource));
        Map<String, Set<String>> bound = new HashMap<>(Map.of(
                initial,
                automaton.getParameters().stream()
                        .map(Binder::getName)
                        .collect(Collectors.toCollection(HashSet::new))));
        Deque<String> pending = new ArrayDeque<>(List.of(initial));
        while (!pending.isEmpty()) {
            for (Edge edge : outgoing.getOrDefault(pending.remove(), List.of())) {
                Set<String> arriving = after(edge, bound.get(edge.getSource()));
                Set<String> earlier = bound.putIfAbsent(edge.getTarget(), arriving);
                if (earlier == null || earlier.retainAll(arriving)) {
                    pending.add(edge.getTarget());
                }
            }
        }
        return bound;
    }
}
