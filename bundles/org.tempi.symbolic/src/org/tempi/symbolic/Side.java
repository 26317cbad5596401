package org.tempi.symbolic;

import com.microsoft.z3.BoolExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tempi.core.number.Order;

/**
 * One automaton of a check as a symbolic transition graph: its variables are kept apart from those of the other, and each
 * delay is an input with the guard that some wait at least as long is allowed.
 */
final class Side {
    /** Stands for the value that a step passes. No variable of a model is spelled so. */
    static final String VALUE = "#value";

    /**
     * @param guard over the variables before the step, and {@link #VALUE}
     * @param bound the variable that takes the value
     */
    record Move(
            DataAutomaton.Port port, String target, BoolExpr guard, Optional<String> bound, Optional<Affine> sent) {}

    private final DataAutomaton automaton;
    private final Map<String, List<Move>> moves = new HashMap<>();
    private final Map<String, Affine> initialValues = new HashMap<>();

    Side(AutomataClaim.Instance instance, String prefix, Z3 z3) {
        automaton = instance.automaton();
        Set<String> rebound = automaton.transitions().stream()
                .flatMap(transition -> transition.variable().stream())
                .collect(Collectors.toSet());
        // A parameter that keeps its value is replaced by its argument at once, which keeps the formulas small.
        Map<String, Affine> fixed = new HashMap<>();
        for (int i = 0; i < automaton.parameters().size(); i++) {
            String parameter = automaton.parameters().get(i);
            if (rebound.contains(parameter)) {
                initialValues.put(prefix + parameter, instance.arguments().get(i));
            } else {
                fixed.put(parameter, instance.arguments().get(i));
            }
        }
        for (DataAutomaton.Transition transition : automaton.transitions()) {
            Function<String, Affine> meaning = name -> transition.variable().equals(Optional.of(name))
                    ? Affine.of(VALUE)
                    : fixed.getOrDefault(name, Affine.of(prefix + name));
            Constraint guard = transition.guard().substitute(meaning);
            BoolExpr condition = transition.port().direction() == DataAutomaton.Direction.DELAY
                    ? mayWait(guard, z3)
                    : z3.formula(guard);
            moves.computeIfAbsent(transition.source(), state -> new ArrayList<>())
                    .add(new Move(
                            transition.port(),
                            transition.target(),
                            condition,
                            transition.variable().map(name -> prefix + name),
                            transition.value().map(value -> value.substitute(meaning))));
        }
    }

    private static BoolExpr mayWait(Constraint guard, Z3 z3) {
        String longer = "#longer";
        Constraint reached = new Constraint.Atom(Affine.of(longer).minus(Affine.of(VALUE)), Order.AT_LEAST);
        BoolExpr allowed = z3.exists(
                longer,
                z3.and(
                        z3.formula(reached),
                        z3.formula(guard.substitute(name -> Affine.of(name.equals(VALUE) ? longer : name)))));
        return z3.and(z3.formula(new Constraint.Atom(Affine.of(VALUE), Order.AT_LEAST)), allowed);
    }

    String name() {
        return automaton.name();
    }

    String initial() {
        return automaton.initial();
    }

    List<Move> from(String state) {
        return moves.getOrDefault(state, List.of());
    }

    /** The first values of the variables that are parameters too. */
    Map<String, Affine> initialValues() {
        return initialValues;
    }
}
