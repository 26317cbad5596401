package org.tempi.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tempi.core.number.Order;

/** Prints a disjunction of conjunctions in the syntax of the language, with the variables in the order of the check. */
record ConditionPrinter(List<String> variables) {
    String print(List<List<Constraint.Atom>> disjuncts) {
        List<List<String>> parts = withUnequal(disjuncts).stream()
                .map(this::conjuncts)
                .sorted(Comparator.comparing(List::toString))
                .toList();
        if (parts.isEmpty()) {
            return "false";
        }
        return parts.stream()
                .map(part -> part.isEmpty()
                        ? "true"
                        : part.size() > 1 && parts.size() > 1
                                ? "(" + String.join(" and ", part) + ")"
                                : String.join(" and ", part))
                .collect(Collectors.joining(" or "));
    }

    /** Joins two disjuncts that differ only by {@code <} and {@code >}. */
    private static List<Set<Constraint.Atom>> withUnequal(List<List<Constraint.Atom>> disjuncts) {
        List<Set<Constraint.Atom>> joined = new ArrayList<>();
        for (List<Constraint.Atom> disjunct : disjuncts) {
            Set<Constraint.Atom> atoms = new HashSet<>(disjunct);
            for (Constraint.Atom atom : disjunct) {
                Order opposite = atom.order() == Order.LESS ? Order.GREATER : Order.LESS;
                boolean strict = atom.order() == Order.LESS || atom.order() == Order.GREATER;
                if (strict && joined.remove(replaced(atoms, atom, opposite))) {
                    atoms = replaced(atoms, atom, Order.UNEQUAL);
                }
            }
            joined.add(atoms);
        }
        return joined;
    }

    private static Set<Constraint.Atom> replaced(Set<Constraint.Atom> atoms, Constraint.Atom old, Order order) {
        return atoms.stream()
                .map(atom -> atom.equals(old) ? new Constraint.Atom(old.difference(), order) : atom)
                .collect(Collectors.toSet());
    }

    private List<String> conjuncts(Set<Constraint.Atom> atoms) {
        Function<Constraint.Atom, int[]> places = atom -> atom.difference().factors().keySet().stream()
                .mapToInt(variables::indexOf)
                .sorted()
                .toArray();
        List<Constraint.Atom> sorted = atoms.stream()
                .sorted(Comparator.comparing(places, Arrays::compare)
                        .thenComparing(atom -> atom.difference().constant().negate())
                        .thenComparing(Constraint.Atom::toString))
                .toList();
        List<String> conjuncts = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            Constraint.Atom atom = sorted.get(i);
            boolean range = i + 1 < sorted.size()
                    && atom.difference().factors().size() == 1
                    && sorted.get(i + 1)
                            .difference()
                            .factors()
                            .equals(atom.difference().factors())
                    && atom.order().toString().startsWith(">")
                    && sorted.get(i + 1).order().toString().startsWith("<");
            conjuncts.add(
                    range
                            ? atom.difference().constant().negate() + " "
                                    + atom.order().toString().replace('>', '<') + " " + print(sorted.get(++i))
                            : print(atom));
        }
        return conjuncts;
    }

    private String print(Constraint.Atom atom) {
        String right = side(atom.difference(), -1);
        Rational constant = atom.difference().constant().negate();
        String offset =
                constant.signum() == 0 ? "" : constant.signum() > 0 ? " + " + constant : " - " + constant.negate();
        return side(atom.difference(), 1) + " " + atom.order() + " " + (right.isEmpty() ? constant : right + offset);
    }

    /** The terms whose factors have one sign. */
    private String side(Affine difference, int sign) {
        return variables.stream()
                .filter(name ->
                        difference.factors().getOrDefault(name, Rational.ZERO).signum() == sign)
                .map(name -> {
                    Rational factor = difference.factors().get(name).times(Rational.of(sign));
                    return factor.equals(Rational.ONE) ? name : factor + " * " + name;
                })
                .collect(Collectors.joining(" + "));
    }
}
