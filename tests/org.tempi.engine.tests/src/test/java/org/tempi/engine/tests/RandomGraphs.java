package org.tempi.engine.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tempi.lts.aut.AutFile;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Numbering;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** Seeded small graphs that are rich in silent cycles, both as Aldebaran files and as definitions. */
final class RandomGraphs {
    record Arc(int from, String label, int to) {}

    record Graph(int states, List<Arc> arcs) {
        AutFile file(Numbering<String> labels) {
            Lts.Builder lts = new Lts.Builder();
            for (int state = 0; state < states; state++) {
                leaving(state).forEach(arc -> lts.addStep(labels.number(arc.label()), arc.to()));
                lts.endState(false);
            }
            return new AutFile(lts.build(), 0, state -> state);
        }

        /** One for each state, called by a name and its number. */
        List<Program.Procedure> definitions(String name) {
            return IntStream.range(0, states)
                    .mapToObj(state -> new Program.Procedure(
                            name + state,
                            List.of(),
                            Term.sum(leaving(state).stream()
                                    .<Term>map(arc -> new Term.Prefix(action(arc.label()), call(name + arc.to())))
                                    .toList())))
                    .toList();
        }

        private List<Arc> leaving(int state) {
            return arcs.stream().filter(arc -> arc.from() == state).toList();
        }
    }

    private final Random random;
    private final List<String> actions;

    RandomGraphs(long seed, List<String> actions) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.actions = actions;
    }

    static Term call(String name) {
        return new Term.Call(name, List.of());
    }

    private static Action action(String label) {
        if (label.equals(NaiveRules.TAU)) {
            return new Action.Silent();
        }
        return label.startsWith("'") ? Action.output(Channel.of(label.substring(1))) : Action.input(Channel.of(label));
    }

    Graph graph(int mostStates) {
        int states = 1 + random.nextInt(mostStates);
        List<Arc> arcs = new ArrayList<>();
        for (int state = 1; state < states; state++) {
            arcs.add(new Arc(random.nextInt(state), label(), state));
        }
        IntStream.range(0, 1 + random.nextInt(states)).forEach(more -> arcs.add(arc(states)));
        return new Graph(states, arcs);
    }

    /** With one step more or less, a silent loop, or a step that now passes a silent one. */
    Graph near(Graph graph) {
        List<Arc> arcs = new ArrayList<>(graph.arcs());
        int states = graph.states();
        Arc chosen = arcs.get(random.nextInt(arcs.size()));
        switch (random.nextInt(6)) {
            case 0 -> arcs.remove(chosen);
            case 1 -> arcs.add(arc(states));
            case 2 -> arcs.add(new Arc(chosen.to(), NaiveRules.TAU, chosen.to()));
            case 3 -> arcs.add(new Arc(chosen.to(), NaiveRules.TAU, chosen.from()));
            default -> {
                boolean silentFirst = random.nextBoolean();
                arcs.remove(chosen);
                arcs.add(new Arc(chosen.from(), silentFirst ? NaiveRules.TAU : chosen.label(), states));
                arcs.add(new Arc(states, silentFirst ? chosen.label() : NaiveRules.TAU, chosen.to()));
                states++;
            }
        }
        return new Graph(states, arcs);
    }

    private Arc arc(int states) {
        return new Arc(random.nextInt(states), label(), random.nextInt(states));
    }

    private String label() {
        return random.nextInt(5) < 2 ? NaiveRules.TAU : actions.get(random.nextInt(actions.size()));
    }
}
