package org.tempi.convert.cafeobj;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Two modules that know nothing of each other may each declare an operator of one name on the same terms. CafeOBJ keeps
 * their axioms apart, but in Tempi they would be one operation with the equations of both.
 */
final class Namesakes {
    private final Effort effort;
    private final Map<Operator, Module> owners = new HashMap<>();
    private final Map<Module, Set<Operator>> defined = new HashMap<>();

    private Namesakes(Effort effort) {
        this.effort = effort;
    }

    /** @param modules each after its imports */
    static void refuseIn(List<Module> modules, Effort effort) {
        Namesakes namesakes = new Namesakes(effort);
        for (Module module : modules) {
            effort.at(module.origin);
            namesakes.note(module);
            namesakes.check(module);
        }
    }

    private void note(Module module) {
        module.ownOperators().forEach(operator -> owners.put(operator, module));
        defined.put(
                module,
                module.own(Member.Axiom.class)
                        .map(Member.Axiom::left)
                        .filter(Term.Apply.class::isInstance)
                        .map(left -> ((Term.Apply) left).operator())
                        .collect(Collectors.toSet()));
    }

    private void check(Module importer) {
        Signature signature = importer.signature;
        for (Module module : importer.ancestors) {
            for (Operator operator : defined.getOrDefault(module, Set.of())) {
                for (Operator other : signature.family(operator)) {
                    effort.spend(1);
                    if (areStrangers(operator, other, importer) && !sees(module, other)) {
                        throw importer.origin.refusal("cannot translate " + importer.name + ": it imports one "
                                + operator + " from " + owners.get(operator).name + " and another from "
                                + owners.get(other).name + ", and Tempi would mix their equations; rename one");
                    }
                }
            }
        }
    }

    /** They take some of the same terms, and are not ranks of an operator that both their modules have. */
    private boolean areStrangers(Operator one, Operator other, Module importer) {
        Signature signature = importer.signature;
        return owners.containsKey(one)
                && importer.ancestors.contains(owners.get(other))
                && signature.family(one).stream()
                        .noneMatch(rank -> sees(owners.get(one), rank) && sees(owners.get(other), rank))
                && signature.pairwise(one.arguments, other.arguments, signature::meet);
    }

    private boolean sees(Module module, Operator operator) {
        effort.spend(1);
        return module == owners.get(operator) || module.ancestors.contains(owners.get(operator));
    }
}
