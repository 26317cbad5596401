package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.Collection;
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
 * CafeOBJ tries a module's own equations first, which proof scores rely on, and then those of its imports from the last
 * to the first. Tempi goes the other way. This finds the modules in which that can matter.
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
                            .flatMap(axiom -> leftOfEquation(axiom).stream())
                            .collect(Collectors.groupingBy(left -> left.operator().form)));
            List<Module> parts = parts(module);
            if (module.ancestors.stream()
                    .anyMatch(other -> !parts.contains(other) && competes(module, other, module))) {
                parts.stream().filter(this::hasEquations).forEach(overriding::add);
            }
            if (ordersImports(module)) {
                compareImports(module);
            }
        }
    }

    /** Whether the imported equations come in an order that none of the imports has by itself. */
    boolean ordersImports(Module module) {
        List<Module> all = withEquations(module.ancestors);
        return module.imports.stream()
                .noneMatch(imported -> withEquations(imported.lineage()).equals(all));
    }

    private List<Module> withEquations(Collection<Module> modules) {
        effort.spend(modules.size());
        return modules.stream().filter(this::hasEquations).toList();
    }

    private void compareImports(Module importer) {
        List<Module> all = withEquations(importer.ancestors);
        for (int index = 1; index < all.size(); index++) {
            Module later = all.get(index);
            effort.spend(index);
            if (!overrides(later)
                    && all.subList(0, index).stream()
                            .anyMatch(earlier ->
                                    !later.ancestors.contains(earlier) && competes(later, earlier, importer))) {
                overriding.add(later);
            }
        }
    }

    /** CafeOBJ tries the equations of a lower rank first, so each moves before those of a higher one that it competes with. */
    List<Member> members(Module module) {
        List<Member> ordered = new ArrayList<>();
        int place = 0;
        for (Member member : module.members) {
            boolean trails = member instanceof Member.Remark remark && remark.endsALine() && !ordered.isEmpty();
            place = trails ? place + 1 : placeAmong(ordered, member, module.signature);
            ordered.add(place, member);
        }
        return ordered;
    }

    private int placeAmong(List<Member> earlier, Member member, Signature signature) {
        Term.Apply left = leftOfEquation(member).orElse(null);
        if (left == null) {
            return earlier.size();
        }
        List<Sort> arguments = left.operator().arguments;
        List<Operator> higher = signature.family(left.operator()).stream()
                .filter(rank -> !rank.arguments.equals(arguments) && signature.areBelow(arguments, rank.arguments))
                .toList();
        int place = earlier.size();
        for (int index = place - 1; index >= 0 && !higher.isEmpty(); index--) {
            effort.spend(1);
            Term.Apply other = leftOfEquation(earlier.get(index)).orElse(null);
            if (other != null && mayOverlap(left, other, signature)) {
                if (!higher.contains(other.operator())) {
                    break;
                }
                place = index;
            }
        }
        return place;
    }

    private static Optional<Term.Apply> leftOfEquation(Member member) {
        return member instanceof Member.Axiom axiom
                        && axiom.arrow() != Member.Arrow.TRANSITION
                        && axiom.left() instanceof Term.Apply left
                ? Optional.of(left)
                : Optional.empty();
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

    private boolean competes(Module module, Module imported, Module scope) {
        Map<Form, List<Term.Apply>> theirs = leftSides.getOrDefault(imported, Map.of());
        effort.spend(leftSides.get(module).size());
        return leftSides.get(module).entrySet().stream()
                .anyMatch(own -> own.getValue().stream()
                        .anyMatch(left -> theirs.getOrDefault(own.getKey(), List.of()).stream()
                                .anyMatch(other -> mayOverlap(left, other, scope.signature))));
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
