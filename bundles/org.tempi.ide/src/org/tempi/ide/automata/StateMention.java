package org.tempi.ide.automata;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tempi.lang.tempi.Automaton;
import org.tempi.lang.tempi.Edge;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.text.Span;

/** A state of an automaton, where an edge names it. States have no declarations. */
public record StateMention(String name, Span edge, Span place) {
    public static List<StateMention> firstOfEach(Automaton automaton) {
        Map<String, StateMention> states = new LinkedHashMap<>();
        for (Edge edge : automaton.getEdges()) {
            states.putIfAbsent(
                    edge.getSource(),
                    new StateMention(
                            edge.getSource(), Span.of(edge), Span.of(edge, TempiPackage.Literals.EDGE__SOURCE)));
            states.putIfAbsent(
                    edge.getTarget(),
                    new StateMention(
                            edge.getTarget(), Span.of(edge), Span.of(edge, TempiPackage.Literals.EDGE__TARGET)));
        }
        return List.copyOf(states.values());
    }
}
