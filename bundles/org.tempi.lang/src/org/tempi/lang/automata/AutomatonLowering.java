package org.tempi.lang.automata;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.lowering.Broken;
import org.tempi.lang.lowering.ExpressionLowering;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.tempi.Automaton;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Edge;
import org.tempi.lang.tempi.InputEvent;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.OutputEvent;
import org.tempi.symbolic.Affine;
import org.tempi.symbolic.AutomataClaim;
import org.tempi.symbolic.DataAutomaton;

/** Lowers automata, and the checks that compare them. */
final class AutomatonLowering {
    private final RealLowering reals;
    private final Map<Automaton, DataAutomaton> lowered = new LinkedHashMap<>();

    AutomatonLowering(ExpressionLowering integers) {
        reals = new RealLowering(integers);
    }

    /** Those automata whose every edge could be lowered. */
    Map<Automaton, DataAutomaton> lowered() {
        return lowered;
    }

    void add(Automaton automaton) {
        List<DataAutomaton.Transition> transitions = automaton.getEdges().stream()
                .flatMap(edge -> Broken.attempt(() -> transition(edge)).stream())
                .toList();
        if (transitions.size() == automaton.getEdges().size()) {
            String initial = transitions.isEmpty()
                    ? automaton.getName()
                    : transitions.get(0).source();
            lowered.put(
                    automaton,
                    new DataAutomaton(
                            automaton.getName(),
                            automaton.getParameters().stream()
                                    .map(Binder::getName)
                                    .toList(),
                            initial,
                            transitions));
        }
    }

    private DataAutomaton.Transition transition(Edge edge) {
        Optional<String> variable = Scopes.binderOf(edge).map(Binder::getName);
        Optional<Affine> value = edge.getEvent() instanceof OutputEvent output
                ? Optional.ofNullable(output.getValue()).map(reals::value)
                : Optional.empty();
        DataAutomaton.Port port = edge.getEvent() instanceof OutputEvent output
                ? new DataAutomaton.Port(DataAutomaton.Direction.OUTPUT, output.getChannel(), value.isPresent())
                : edge.getEvent() instanceof InputEvent input
                        ? new DataAutomaton.Port(
                                DataAutomaton.Direction.INPUT, input.getChannel(), variable.isPresent())
                        : new DataAutomaton.Port(DataAutomaton.Direction.DELAY, "", true);
        return new DataAutomaton.Transition(
                edge.getSource(), edge.getTarget(), port, variable, value, reals.condition(edge.getGuard()));
    }

    AutomataClaim claim(Check check) {
        List<Call> sides =
                List.of((Call) check.getLeft(), (Call) check.getComparison().getRight());
        List<String> parameters = sides.stream()
                .flatMap(side -> EcoreUtil2.getAllContentsOfType(side, NameReference.class).stream())
                .filter(name -> Scopes.value(name).isEmpty())
                .map(NameReference::getName)
                .distinct()
                .toList();
        return new AutomataClaim(
                instance(sides.get(0)),
                instance(sides.get(1)),
                parameters,
                reals.condition(check.getCondition()),
                check.isWeakest());
    }

    private AutomataClaim.Instance instance(Call call) {
        DataAutomaton automaton = lowered.get((Automaton) call.getTarget());
        if (automaton == null) {
            throw new Broken();
        }
        return new AutomataClaim.Instance(
                automaton, call.getArguments().stream().map(reals::value).toList());
    }
}
