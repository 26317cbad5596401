package org.tempi.symbolic.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tempi.core.number.Order;
import org.tempi.symbolic.Affine;
import org.tempi.symbolic.AutomataClaim;
import org.tempi.symbolic.Constraint;
import org.tempi.symbolic.DataAutomaton;
import org.tempi.symbolic.Rational;

/** Seeded pairs of small automata with one parameter each, of which the second is the first with a guard or two changed. */
final class RandomAutomata {
    private final Random random;
    private final boolean loops;

    /** @param loops whether the last action leads back to the start; if not, guards may have offsets */
    RandomAutomata(long seed, boolean loops) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.loops = loops;
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private Affine value(List<String> variables) {
        return random.nextInt(3) == 0
                ? Affine.of(Rational.of(random.nextInt(3)))
                : Affine.of(pick(variables)).plus(Affine.of(Rational.of(loops ? 0 : random.nextInt(2))));
    }

    private Constraint guard(List<String> variables) {
        Supplier<Constraint> atom = () -> new Constraint.Atom(
                Affine.of(variables.get(variables.size() - 1)).minus(value(variables)), pick(List.of(Order.values())));
        return random.nextInt(5) == 0
                ? Constraint.TRUE
                : new Constraint.Junction(
                        random.nextBoolean(),
                        Stream.generate(atom).limit(1 + random.nextInt(2)).toList());
    }

    private static List<String> variablesAt(String source, Optional<String> bound) {
        return Stream.concat((source.equals("s0") ? Stream.of("p") : Stream.of("p", "x")), bound.stream())
                .toList();
    }

    private DataAutomaton.Transition edge(
            String source, String target, DataAutomaton.Direction direction, String variable) {
        boolean output = direction == DataAutomaton.Direction.OUTPUT;
        Optional<String> bound = output ? Optional.empty() : Optional.of(variable);
        List<String> variables = variablesAt(source, bound);
        return new DataAutomaton.Transition(
                source,
                target,
                new DataAutomaton.Port(direction, direction == DataAutomaton.Direction.DELAY ? "" : "a", true),
                bound,
                output ? Optional.of(value(variables)) : Optional.empty(),
                guard(variables));
    }

    AutomataClaim claim() {
        boolean timed = random.nextBoolean();
        List<DataAutomaton.Transition> edges = new ArrayList<>();
        for (int i = timed ? 1 : 1 + random.nextInt(2); i > 0; i--) {
            edges.add(edge("s0", "s1", timed ? DataAutomaton.Direction.DELAY : DataAutomaton.Direction.INPUT, "x"));
        }
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            edges.add(edge(
                    "s1",
                    loops && random.nextInt(4) > 0 ? "s0" : "s2",
                    pick(List.of(DataAutomaton.Direction.INPUT, DataAutomaton.Direction.OUTPUT)),
                    pick(List.of("p", "x"))));
        }
        if (!timed) {
            edges.add(edge("s2", loops ? "s1" : "s3", DataAutomaton.Direction.OUTPUT, ""));
        }
        List<DataAutomaton.Transition> changed = new ArrayList<>(edges);
        for (int i = random.nextInt(3); i > 0; i--) {
            int index = random.nextInt(changed.size());
            DataAutomaton.Transition old = changed.get(index);
            changed.set(
                    index,
                    new DataAutomaton.Transition(
                            old.source(),
                            old.target(),
                            old.port(),
                            old.variable(),
                            old.value(),
                            guard(variablesAt(old.source(), old.variable()))));
        }
        BiFunction<List<DataAutomaton.Transition>, String, AutomataClaim.Instance> instance =
                (transitions, argument) -> new AutomataClaim.Instance(
                        new DataAutomaton("A" + argument, List.of("p"), "s0", transitions),
                        List.of(Affine.of(argument)));
        return new AutomataClaim(
                instance.apply(edges, "u"), instance.apply(changed, "v"), List.of("u", "v"), Constraint.TRUE, false);
    }
}
