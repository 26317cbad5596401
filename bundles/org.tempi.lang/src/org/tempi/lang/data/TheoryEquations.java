package org.tempi.lang.data;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.ModelError;
import org.tempi.core.result.Syntax;
import org.tempi.core.text.Phrases;
import org.tempi.core.value.Value;
import org.tempi.process.term.Callee;
import org.tempi.process.term.Equations;
import org.tempi.process.term.Type;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.theory.Theory;

/** Computes the operations of theories for processes. All theories whose equations cover an application must agree on it. */
record TheoryEquations(List<TheoryEquations.Part> parts) implements Equations {
    /** @param operations by the tags of their values */
    record Part(Theory theory, Map<Integer, Operation> operations) {}

    @Override
    public Session open(Budget budget) {
        List<TheoryValues> theories =
                parts.stream().map(part -> new TheoryValues(part, budget)).toList();
        return new Session() {
            @Override
            public Value apply(Callee.Operation operation, List<Value> arguments, Syntax place) {
                return agreed(theories, operation, arguments, place);
            }

            @Override
            public boolean takes(Callee.Operation operation, List<Value> arguments) {
                return theories.stream()
                        .anyMatch(theory ->
                                theory.argumentsOf(operation, arguments).isPresent());
            }

            @Override
            public boolean contains(Type.Sort sort, Value value) {
                return theories.stream().anyMatch(theory -> theory.contains(sort.name(), value));
            }

            @Override
            public Optional<List<Value>> valuesOf(Type.Sort sort) {
                Set<Value> all = new LinkedHashSet<>();
                for (TheoryValues theory : theories) {
                    Optional<List<Value>> values = theory.valuesOf(sort.name());
                    if (values.isEmpty()) {
                        return Optional.empty();
                    }
                    all.addAll(values.get());
                }
                return Optional.of(List.copyOf(all));
            }
        };
    }

    private static Value agreed(
            List<TheoryValues> theories, Callee.Operation operation, List<Value> arguments, Syntax place) {
        Set<Value> results = new LinkedHashSet<>();
        List<ModelError> gaps = new ArrayList<>();
        for (TheoryValues theory : theories) {
            try {
                theory.apply(operation, arguments, place).ifPresent(results::add);
            } catch (ModelError error) {
                if (error.kind() != ModelError.Kind.UNCOVERED_OPERATION) {
                    throw error;
                }
                gaps.add(error);
            }
        }
        if (results.size() == 1) {
            return results.iterator().next();
        }
        String given = Phrases.abbreviate(Value.print(arguments), 200);
        if (!results.isEmpty()) {
            throw new ModelError(
                    ModelError.Kind.UNCOVERED_OPERATION,
                    place,
                    "the theories in use disagree on " + operation.spelling()
                            + (arguments.isEmpty() ? "" : "(" + given + ")") + "; use a theory that extends them all");
        }
        throw gaps.isEmpty()
                ? new ModelError(
                        ModelError.Kind.OUTSIDE_TYPE, place, operation.spelling() + " is not declared for " + given)
                : gaps.get(0);
    }
}
