package org.tempi.ide.automata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Automaton;
import org.tempi.lang.tempi.DelayEvent;
import org.tempi.lang.tempi.Edge;
import org.tempi.lang.text.Span;
import org.tempi.lts.system.Numbering;
import org.tempi.process.explore.Graph;

/** The states and edges of an automaton, labelled as they are written. */
public final class AutomatonGraph implements Graph {
    private final Numbering<String> states = new Numbering<>();
    private final Map<Integer, List<Arc>> arcs = new HashMap<>();

    public AutomatonGraph(Automaton automaton) {
        String text = Unit.of(automaton).document().text();
        states.number(
                automaton.getEdges().isEmpty()
                        ? automaton.getName()
                        : automaton.getEdges().get(0).getSource());
        for (Edge edge : automaton.getEdges()) {
            String label = text.substring(
                            Span.of(edge.getEvent()).start(), Span.of(edge).end() - 1)
                    .replaceAll("\\s+", " ")
                    .strip();
            arcs.computeIfAbsent(states.number(edge.getSource()), source -> new ArrayList<>())
                    .add(new Arc(
                            label, edge.getEvent() instanceof DelayEvent ? 1 : 0, states.number(edge.getTarget())));
        }
    }

    @Override
    public List<Arc> arcs(int state) {
        return arcs.getOrDefault(state, List.of());
    }

    @Override
    public String describe(int state) {
        return states.get(state);
    }
}
