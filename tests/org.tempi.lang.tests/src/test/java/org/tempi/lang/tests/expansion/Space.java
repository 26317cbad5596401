package org.tempi.lang.tests.expansion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tempi.engine.tests.Verdicts;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.network.Reduction;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;

/**
 * A state space with its labels spelled as in the expansion. It starts in state 0.
 *
 * @param states the number that each state has in the system
 */
record Space(List<Integer> states, List<List<Step>> steps) {
    record Step(String label, int target) {}

    /** Nothing if there are more states than the limit. */
    static Optional<Space> of(TransitionSystem system, int start, int limit, Function<Alphabet.Word, String> spelling) {
        Space space = new Space(new ArrayList<>(List.of(start)), new ArrayList<>());
        Map<Integer, Integer> numbers = new HashMap<>(Map.of(start, 0));
        for (int state = 0; state < space.states.size(); state++) {
            List<Step> steps = new ArrayList<>();
            for (long step : system.steps(space.states.get(state), Tuple.EMPTY)) {
                if (numbers.putIfAbsent(Steps.target(step), numbers.size()) == null) {
                    space.states.add(Steps.target(step));
                }
                Label label = system.alphabet().label(Steps.label(step));
                String text = Steps.label(step) <= Label.TICK
                        ? label.kind().name()
                        : (label.kind() == Label.Kind.OUTPUT ? "'" : "")
                                + spelling.apply(system.alphabet().word(label.channel()));
                steps.add(new Step(text, numbers.get(Steps.target(step))));
            }
            space.steps.add(steps);
            if (numbers.size() > limit) {
                return Optional.empty();
            }
        }
        return Optional.of(space);
    }

    boolean shows(String label) {
        return steps.stream()
                .flatMap(List::stream)
                .anyMatch(step -> step.label().equals(label));
    }

    /** Whether the two start states are equal as far as a reduction keeps them. */
    boolean isEquivalent(Reduction reduction, Space other) {
        if (!reduction.skipsSilentSteps()) {
            return isBisimilar(0, other);
        }
        Map<String, Integer> labels = new HashMap<>(Map.of("TAU", Label.TAU, "TICK", Label.TICK));
        Lts.Builder both = new Lts.Builder();
        for (Space space : List.of(this, other)) {
            int offset = both.states();
            for (List<Step> state : space.steps) {
                both.addState(
                        state.stream()
                                .mapToLong(step -> Steps.of(
                                        labels.computeIfAbsent(step.label(), unseen -> labels.size()),
                                        offset + step.target()))
                                .sorted()
                                .distinct()
                                .toArray(),
                        false);
            }
        }
        Bisimilarity bisimilarity = reduction == Reduction.DIVERGENT ? Bisimilarity.DIVERGENCE : Bisimilarity.BRANCHING;
        return bisimilarity.partition(both.build(), Verdicts.budget()).relates(0, steps.size());
    }

    /** Whether one of its states is strongly bisimilar to the start of another space, by splitting classes until none splits. */
    boolean isBisimilar(int state, Space other) {
        int size = steps.size();
        int[] classes = new int[size + other.steps.size()];
        for (int count = 1; classes[state] == classes[size]; ) {
            Map<Set<Step>, Integer> signatures = new HashMap<>();
            int[] former = classes.clone();
            for (int i = 0; i < classes.length; i++) {
                int offset = i < size ? 0 : size;
                Set<Step> signature = (i < size ? steps : other.steps)
                        .get(i - offset).stream()
                                .map(step -> new Step(step.label(), former[step.target() + offset]))
                                .collect(Collectors.toSet());
                classes[i] = signatures.computeIfAbsent(signature, unseen -> signatures.size());
            }
            if (signatures.size() == count) {
                return true;
            }
            count = signatures.size();
        }
        return false;
    }
}
