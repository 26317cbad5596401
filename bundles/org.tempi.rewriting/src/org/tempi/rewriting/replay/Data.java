package org.tempi.rewriting.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.Theory;

/** What the checker takes the values of a theory to be. */
final class Data {
    /** A way to be a value of a sort: built by a rank of an operation, or else any value of a subsort that is not taken apart. */
    private record Origin(Sort sort, Optional<Operation> operation, List<Sort> parts) {}

    private final Signature signature;
    private final List<Rule> equations;
    private final List<Origin> built = new ArrayList<>();
    private final Map<Operation, Boolean> rewritten = new HashMap<>();

    Data(Theory theory) {
        signature = theory.signature();
        equations = theory.equations();
        for (Operation operation : signature.operations()) {
            for (Rank rank : operation.ranks()) {
                if (rank.constructor() && operation.builtin().isEmpty()) {
                    built.add(new Origin(rank.result(), Optional.of(operation), rank.arguments()));
                }
            }
        }
    }

    boolean isHidden(Sort sort) {
        return signature.sorts().stream().anyMatch(other -> other.isHidden() && other.hasKindOf(sort));
    }

    /** Whether it is a numeral, or has on top a constructor that stays there. */
    boolean isRigid(Term term) {
        return term instanceof Application application
                ? application.isConstructor()
                        && !rewritten.computeIfAbsent(
                                application.operation(),
                                top -> equations.stream().anyMatch(equation -> mayRewrite(equation, top)))
                : term instanceof Numeral;
    }

    boolean isFree(Term term) {
        return isRigid(term)
                && (!(term instanceof Application application)
                        || application.operation().ranks().stream()
                                .noneMatch(rank -> rank.result().isHidden()));
    }

    /** Whether an equation may change a term that has the operation on top. {@code x + x = x} does not change the unit. */
    boolean mayRewrite(Rule equation, Operation top) {
        if (equation.left() instanceof Application left
                && left.operation()
                        .unit()
                        .filter(unit -> unit.tag() == top.index())
                        .isPresent()
                && left.arguments().stream().allMatch(Variable.class::isInstance)) {
            Term unit = left.operation().unit().orElseThrow();
            if (Replacing.in(equation.right(), leaf -> leaf instanceof Variable ? unit : leaf)
                    .equals(unit)) {
                return false;
            }
        }
        return mayBecome(equation.left(), top);
    }

    private static boolean mayBecome(Term pattern, Operation top) {
        if (pattern instanceof Variable variable) {
            return top.ranks().stream().anyMatch(rank -> rank.result().isWithin(variable.sort()));
        }
        if (pattern.tag() == top.index() || unitOf(pattern).isEmpty()) {
            return pattern.tag() == top.index();
        }
        Term unit = unitOf(pattern).orElseThrow();
        List<Term> parts = pattern.arguments();
        Predicate<Term> vanishes = part -> part instanceof Variable variable
                ? variable.sort().holds(unit)
                : unitOf(part).isPresent();
        return unit.tag() == top.index() && parts.stream().allMatch(vanishes)
                || parts.stream()
                        .anyMatch(kept -> Collections.frequency(parts, kept) == 1
                                && parts.stream().allMatch(part -> part == kept || vanishes.test(part))
                                && mayBecome(kept, top));
    }

    private static Optional<Term> unitOf(Term term) {
        return term instanceof Application application ? application.operation().unit() : Optional.empty();
    }

    static boolean hasAxioms(Term term) {
        return term instanceof Application application
                && application.operation().hasAxioms();
    }

    /** Whether two terms differ for all values of their variables. */
    boolean differ(Term one, Term other) {
        if (!isFree(one) || !isFree(other)) {
            return signature.integer().holds(one)
                            && other instanceof Application
                            && isFree(other)
                            && solidParts(other) > 1
                    || signature.integer().holds(other)
                            && one instanceof Application
                            && isFree(one)
                            && solidParts(one) > 1;
        }
        if (!Terms.contains(one, part -> !isFree(part)) && !Terms.contains(other, part -> !isFree(part))) {
            return !one.equals(other);
        }
        if (one.tag() != other.tag()) {
            return solidParts(one) > 1 && solidParts(other) > 1
                    || unitOf(one).equals(Optional.of(other)) && solidParts(one) > 0
                    || unitOf(other).equals(Optional.of(one)) && solidParts(other) > 0;
        }
        return !hasAxioms(one)
                && IntStream.range(0, one.arguments().size())
                        .anyMatch(i ->
                                differ(one.arguments().get(i), other.arguments().get(i)));
    }

    /** How many arguments no unit can remove. With two, the operation stays on top. */
    private long solidParts(Term term) {
        return unitOf(term)
                .map(unit -> term.arguments().stream()
                        .filter(part -> isFree(unit)
                                && (isFree(part) && !hasAxioms(part)
                                        || signature.integer().holds(part) && !(unit instanceof Numeral)))
                        .count())
                .orElse(Long.MAX_VALUE);
    }

    /** Each value of the sort must be an instance of a pattern, in a way that makes the variables smaller than the value. */
    void checkCover(Sort sort, List<Term> patterns, Set<Variable> used) {
        for (Term pattern : patterns) {
            Set<Term> seen = new HashSet<>(used);
            Rejected.unless(
                    sort.holds(pattern)
                            && !Terms.contains(
                                    pattern,
                                    part -> part instanceof Variable && (Names.isBound(part) || !seen.add(part))),
                    "a case is not of the sort, or its variables are not new");
        }
        List<Origin> origins = new ArrayList<>();
        built.stream().filter(origin -> origin.sort().isWithin(sort)).forEach(origins::add);
        addUnmarked(sort, origins);
        signature.sorts().stream()
                .filter(lower -> lower.isWithin(sort)
                        && built.stream().noneMatch(origin -> origin.sort().isWithin(lower)))
                .forEach(lower -> origins.add(new Origin(lower, Optional.empty(), List.of())));
        for (Origin origin : origins) {
            Rejected.unless(
                    patterns.stream().anyMatch(pattern -> covers(pattern, origin))
                            || isCoveredByFirstParts(origin, origins, sort, patterns),
                    "a case is missing");
        }
    }

    /** What a constructor of another sort builds is of this one too, if an unmarked rank of the same operation says so. */
    private void addUnmarked(Sort sort, List<Origin> origins) {
        for (Origin other : built) {
            Operation operation = other.operation().orElseThrow();
            for (Rank rank : operation.ranks()) {
                if (!other.sort().isWithin(sort)
                        && !rank.constructor()
                        && rank.result().isWithin(sort)
                        && built.stream().anyMatch(origin -> origin.sort().isWithin(rank.result()))
                        && (operation.hasAxioms() || shareArguments(rank.arguments(), other.parts()))) {
                    origins.add(new Origin(rank.result(), other.operation(), rank.arguments()));
                }
            }
        }
    }

    private boolean shareArguments(List<Sort> these, List<Sort> those) {
        return IntStream.range(0, these.size())
                .allMatch(i -> signature.sorts().stream()
                        .anyMatch(lower -> lower.isWithin(these.get(i)) && lower.isWithin(those.get(i))));
    }

    private static boolean covers(Term pattern, Origin origin) {
        if (pattern instanceof Variable variable) {
            return origin.sort().isWithin(variable.sort());
        }
        List<Sort> parts = new ArrayList<>();
        pattern.arguments().forEach(part -> parts.add(part instanceof Variable variable ? variable.sort() : null));
        if (origin.operation().filter(top -> top.index() == pattern.tag()).isEmpty()) {
            return false;
        }
        boolean inOrder = parts.equals(origin.parts());
        Collections.reverse(parts);
        return inOrder || origin.operation().orElseThrow().isCommutative() && parts.equals(origin.parts());
    }

    /** What an associative constructor builds is a first part that it did not build, and a rest. */
    private static boolean isCoveredByFirstParts(Origin joined, List<Origin> origins, Sort sort, List<Term> patterns) {
        Operation join = joined.operation().filter(Operation::isAssociative).orElse(null);
        if (join == null || join.ranks().size() > 1 || !joined.parts().equals(List.of(sort, sort))) {
            return false;
        }
        List<Term> firsts = new ArrayList<>();
        for (Term pattern : patterns) {
            List<Term> parts = pattern.arguments();
            for (int i = 0;
                    pattern.tag() == join.index() && parts.size() == 2 && i < (join.isCommutative() ? 2 : 1);
                    i++) {
                if (parts.get(1 - i) instanceof Variable rest && rest.sort().equals(sort)) {
                    firsts.add(parts.get(i));
                }
            }
        }
        return origins.stream()
                .filter(origin -> origin != joined
                        && join.unit().filter(unit -> covers(unit, origin)).isEmpty())
                .allMatch(origin -> firsts.stream().anyMatch(first -> covers(first, origin)));
    }
}
