package org.tempi.process.explore;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tempi.core.budget.Budget;
import org.tempi.lts.aut.AutFile;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Names;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;
import org.tempi.process.explain.Spelling;
import org.tempi.process.pi.PiSystem;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/**
 * The state space of a π process that passes names to or from its environment, with labels that mean the same for every process.
 * Such a name is called by its age: #1 is the last that a step has made, #2 the one before. The environment sends new names only,
 * which is enough as long as the process just passes them on.
 */
final class AgedNames {
    /** A name that outlives so many later ones, besides those still in use, is taken to do so for ever. */
    private static final int MOST_OUTLIVED = 32;

    /** @param ages of the fresh names of a canonical state, by their index */
    private record Node(int state, Tuple ages) {}

    private final PiSystem system;
    private final Budget budget;
    private final Numbering<Node> nodes = new Numbering<>();
    private final Numbering<String> labels = AutFile.newLabels();

    AgedNames(Program program, Term term, Budget budget) {
        this.budget = budget;
        system = new PiSystem(program.reachableFrom(List.of(term)), PiSystem.Inputs.NEW, List.of(), budget);
        nodes.number(new Node(system.start(term), Tuple.EMPTY));
    }

    /** @throws StateSpace.Unfaithful if no such labels describe the process */
    StateSpace explore() {
        Lts.Builder lts = new Lts.Builder();
        for (int number = 0; number < nodes.size(); number++) {
            Node node = nodes.get(number);
            LongArrayList steps = new LongArrayList();
            for (long step : system.steps(node.state(), system.scope(Position.of(0, node.state())))) {
                steps.add(renumber(step, node));
            }
            if (system.hasUsedNewName()) {
                throw new StateSpace.Unfaithful(
                        "receives names, and uses a name from outside as a channel, as a duration or in a match; what it can do then depends on which names its environment knows");
            }
            Arrays.stream(Steps.sorted(steps)).forEach(step -> lts.addStep(Steps.label(step), Steps.target(step)));
            lts.endState(system.isInoperable(node.state()));
        }
        return new StateSpace(
                lts.build(),
                labels::get,
                number -> spelling(agesAfter(nodes.get(number), Tuple.EMPTY))
                        .state(nodes.get(number).state(), LiveGraph.TERM_WIDTH));
    }

    private long renumber(long step, Node from) {
        Map<Integer, Integer> ages =
                agesAfter(from, system.alphabet().label(Steps.label(step)).created());
        TransitionSystem.Canonical target = system.canonical(Position.of(0, Steps.target(step)));
        Tuple kept = target.formerNames().map(ages::get);
        if (Arrays.stream(kept.values()).anyMatch(age -> age > MOST_OUTLIVED + kept.size())) {
            throw new StateSpace.Unfaithful("keeps a name while more than " + MOST_OUTLIVED
                    + " newer ones come and go, so its labels may never repeat");
        }
        return Steps.of(
                labels.number(spelling(ages).label(Steps.label(step))),
                nodes.numberState(new Node(target.position().left(), kept), budget));
    }

    private static Map<Integer, Integer> agesAfter(Node node, Tuple created) {
        Map<Integer, Integer> ages = new HashMap<>();
        for (int i = 0; i < node.ages().size(); i++) {
            ages.put(Names.fresh(i), node.ages().get(i) + created.size());
        }
        for (int i = 0; i < created.size(); i++) {
            ages.put(created.get(i), created.size() - i);
        }
        return ages;
    }

    private Spelling spelling(Map<Integer, Integer> ages) {
        return new Spelling(
                system,
                ages.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, age -> "#" + age.getValue())));
    }
}
