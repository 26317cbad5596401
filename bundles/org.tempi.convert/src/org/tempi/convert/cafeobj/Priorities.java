package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.convert.cafeobj.Operator.Trait;

/**
 * CafeOBJ tries a module's own equations before those that it imports, which proof scores rely on, and Tempi tries
 * them last. This finds the modules in which that can matter.
 */
final class Priorities {
    private final Effort effort;
    private final Map<Module, Map<Form, List<Term.Apply>>> leftSides = new HashMap<>();
    private final Set<Module> overriding = new HashSet<>();

    Priorities(List<Module> modules, Effort effort) {
        this.effort = effort;
        for (Module module : modules) {
            effort.at(module.origin);
            leftSides.put(
                    module,
                    module.own(Member.Axiom.class)
                            .filter(axiom -> axiom.arrow() != Member.Arrow.TRANSITION)
                            .map(Member.Axiom::left)
                            .filter(Term.Apply.class::isInstance)
                            .map(Term.Apply.class::cast)
                            .collect(Collectors.groupingBy(left -> left.operator().form)));
            List<Module> parts = parts(module);
            if (module.ancestors.stream().anyMatch(other -> !parts.contains(other) && competes(module, other))) {
                parts.stream().filter(this::hasEquations).forEach(overriding::add);
            }
        }
    }

    /** The parts of an opened module up to this one, in order. Their equations are one module's to CafeOBJ. */
    List<Module> parts(Module module) {
        List<Module> parts = new ArrayList<>();
        for (Optional<Module> part = Optional.of(module); part.isPresent(); part = part.get().earlierPart) {
            parts.add(part.get());
        }
        effort.spend((long) parts.size() * parts.size());
        Collections.reverse(parts);
        return parts;
    }

    boolean overrides(Module module) {
        return overriding.contains(module);
    }

    boolean hasEquations(Module module) {
        return !leftSides.getOrDefault(module, Map.of()).isEmpty();
    }

    private boolean competes(Module module, Module imported) {
        Map<Form, List<Term.Apply>> theirs = leftSides.getOrDefault(imported, Map.of());
        effort.spend(leftSides.get(module).size());
        return leftSides.get(module).entrySet().stream()
                .anyMatch(own -> own.getValue().stream()
                        .anyMatch(left -> theirs.getOrDefault(own.getKey(), List.of()).stream()
                                .anyMatch(other -> mayOverlap(left, other, module.signature))));
    }

    /** Errs towards yes. */
    private boolean mayOverlap(Term first, Term second, Signature signature) {
        effort.spend(1);
        if (!(first instanceof Term.Apply one) || !(second instanceof Term.Apply other)) {
            return signature.ofOneKind(signature.sortOf(first), signature.sortOf(second));
        }
        List<Operator> family = signature.family(one.operator());
        if (Stream.concat(family.stream(), signature.family(other.operator()).stream())
                .anyMatch(operator -> operator.unit.isPresent())) {
            return signature.ofOneKind(one.operator().result, other.operator().result);
        }
        if (!family.contains(other.operator())) {
            return false;
        }
        List<Term> ours = one.arguments();
        List<Term> theirs = other.arguments();
        return family.stream().anyMatch(operator -> operator.has(Trait.ASSOCIATIVE))
                || IntStream.range(0, ours.size()).allMatch(at -> mayOverlap(ours.get(at), theirs.get(at), signature))
                || family.stream().anyMatch(operator -> operator.has(Trait.COMMUTATIVE))
                        && mayOverlap(ours.get(0), theirs.get(1), signature)
                        && mayOverlap(ours.get(1), theirs.get(0), signature);
    }
}
