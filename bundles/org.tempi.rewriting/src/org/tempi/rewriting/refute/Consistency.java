package org.tempi.rewriting.refute;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.survey.Calls;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.Theory;

/** Looks for a term to which equations give two different values. That it finds none does not show that there is none. */
public final class Consistency {
    private static final long WORK = 150_000;
    private static final long WORK_FOR_AN_OVERLAP = 30_000;
    private static final int PLAIN_INSTANCES = 4;
    private static final int INSTANCES = 60;

    /** The equations make the term equal to two terms that cannot be equal. With one equation, the other is its normal form or itself. */
    public record Contradiction(List<Rule> equations, Term term, Term one, Term other) {}

    private final Evaluator evaluator;
    private final List<Term> mentioned;
    private final Map<Rule, Term> endless = new LinkedHashMap<>();
    private final Set<List<Rule>> divergent = new LinkedHashSet<>();
    private Contradiction contradiction;
    private Contradiction split;
    private boolean relatesElements;

    private Consistency(Theory theory, List<Rule> equations, boolean distinct, Effort effort) {

        evaluator = new Evaluator(theory, distinct, effort);
        mentioned =
                equations.stream().flatMap(rule -> Calls.termsOf(rule).stream()).toList();
        effort.within(WORK, () -> {
            Overlap.among(theory.signature(), equations, effort, overlap -> examine(overlap, INSTANCES));
            return Optional.empty();
        });
        effort.within(WORK, () -> {
            equations.forEach(rule -> examine(Overlap.of(rule), isPlain(rule) ? PLAIN_INSTANCES : INSTANCES));
            return Optional.empty();
        });
    }

    public static Consistency of(Theory theory, List<Rule> equations, Effort effort) {
        return new Consistency(theory, equations, false, effort);
    }

    /** Whether no equation seems to say that elements of a sort without constructors are equal, or how many there are. */
    public static boolean allowsDistinctElements(Theory theory, Effort effort) {
        Consistency distinct = new Consistency(theory, theory.equations(), true, effort);
        return !distinct.relatesElements
                && distinct.split()
                        .filter(found -> distinct.isLoose(theory.signature().sortOf(found.term())))
                        .isEmpty()
                && theory.equations().stream().noneMatch(distinct::recoversElements)
                && theory.equations().stream()
                        .noneMatch(rule -> Terms.contains(rule.left(), part -> part.is(Builtin.EQUAL))
                                && Terms.variables(rule.left()).stream()
                                        .anyMatch(variable ->
                                                !distinct.evaluator.constructors.isGenerated(variable.sort())));
    }

    private boolean isLoose(Sort sort) {
        return !sort.isHidden() && !evaluator.constructors.isGenerated(sort);
    }

    /** With {@code decode(code(x)) = x} there are no more elements than codes. */
    private boolean recoversElements(Rule rule) {
        Signature signature = evaluator.signature;
        boolean equates =
                !signature.bool().holds(rule.right()) && !signature.integer().holds(rule.right())
                        || Terms.contains(rule.right(), part -> part.is(Builtin.EQUAL));
        return equates
                && Terms.contains(
                        rule.left(),
                        part -> part != rule.left()
                                && evaluator.constructors.isOpaque(part)
                                && part.arguments().stream()
                                        .anyMatch(argument ->
                                                !Terms.isGround(argument) && isLoose(signature.sortOf(argument))));
    }

    public Optional<Contradiction> contradiction() {
        return Optional.ofNullable(contradiction);
    }

    /** For some equations, a very small instance of the left side whose reduction did not end. */
    public Map<Rule, Term> endless() {
        return Collections.unmodifiableMap(endless);
    }

    /** Equations that gave an instance two normal forms, which may or may not be equal. */
    public Set<List<Rule>> divergent() {
        return Collections.unmodifiableSet(divergent);
    }

    /** A term with two normal forms that are not stuck. They are one value, which matching takes for two. */
    public Optional<Contradiction> split() {
        return Optional.ofNullable(split);
    }

    /** Whether critical pairs find all that it overlaps with. */
    private boolean isPlain(Rule rule) {
        return rule.left() instanceof Application
                && evaluator.signature.sortOf(rule.left()).holds(rule.right())
                && !Terms.contains(
                        rule.left(),
                        part -> part instanceof Application application
                                && (application.operation().hasAxioms()
                                        || application.operation().ranks().size() > 1
                                        || application.operation().builtin().isPresent() && application.arity() > 0));
    }

    private void examine(Overlap overlap, int most) {
        examine(overlap, most, evaluator.samples);
        if (most > PLAIN_INSTANCES) {
            List<Term> around = Stream.concat(overlap.conditions().stream(), mentioned.stream())
                    .toList();
            evaluator.samples.atBoundaries(around).ifPresent(samples -> examine(overlap, 2 * most, samples));
        }
    }

    private void examine(Overlap overlap, int most, Samples samples) {
        int[] tried = {samples == evaluator.samples ? 0 : PLAIN_INSTANCES};
        evaluator.effort.within(WORK_FOR_AN_OVERLAP, () -> {
            samples.offer(
                    Terms.variables(overlap.term()),
                    most,
                    values -> contradiction != null || isLast(overlap.with(values), tried[0]++ < PLAIN_INSTANCES));
            return Optional.empty();
        });
    }

    private boolean isLast(Overlap instance, boolean small) {
        Rule rule = instance.equations().get(0);
        boolean applies = false;
        try {
            if (instance.equations().stream().anyMatch(Rule::otherwise)
                    && (instance.equations().size() > 1 || !evaluator.beginsWith(instance.term(), rule))) {
                // Only reduction knows whether such an equation applies.
                checkSort(instance, evaluator.value(instance.term()));
            } else if (evaluator.valueOfAll(instance.conditions()).is(Builtin.TRUE)) {
                applies = true;
                compare(instance, evaluator.value(instance.one()), evaluator.value(instance.other()));
            }
            return contradiction != null;
        } catch (Evaluator.Endless unfinished) {
            if (applies && contradictsItself(instance.term(), instance.one())) {
                contradiction = new Contradiction(List.of(rule), instance.term(), instance.one(), instance.term());
            } else if (small) {
                endless.putIfAbsent(rule, instance.term());
            }
            return true;
        }
    }

    private void compare(Overlap instance, Term one, Term other) {
        if (evaluator.differ(one, other)) {
            contradiction = new Contradiction(instance.equations(), instance.term(), one, other);
        } else if (!evaluator.areSame(one, other) && !instance.isBehavioural(evaluator.signature)) {
            divergent.add(instance.equations());
            if (split == null && Stream.of(one, other).noneMatch(this::hasOpaquePart)) {
                split = new Contradiction(instance.equations(), instance.term(), one, other);
            }
        }
        checkSort(instance, one);
        relatesElements |= !evaluator.areSame(one, other)
                && !Terms.isGround(instance.term())
                && (contradiction != null || !Terms.isGround(one) || !Terms.isGround(other));
    }

    private boolean hasOpaquePart(Term term) {
        return Terms.contains(term, part -> part instanceof Application && evaluator.constructors.isOpaque(part));
    }

    private void checkSort(Overlap instance, Term value) {
        Sort sort = evaluator.signature.sortOf(instance.term());
        if (sort.holds(instance.term())
                && !sort.holds(value)
                && evaluator.constructors.isGenerated(sort)
                && evaluator.constructors.isValue(value)) {
            contradiction =
                    new Contradiction(instance.equations().subList(0, 1), instance.term(), value, instance.term());
        }
    }

    /** Whether no value of a call can be what its right side makes of it, as with {@code p = not p} and {@code f(x) = s(f(x))}. */
    private boolean contradictsItself(Term call, Term right) {
        Signature signature = evaluator.signature;
        try {
            if (signature.bool().holds(call)) {
                return Stream.of(true, false)
                        .allMatch(truth -> evaluator
                                .value(replaced(right, call, signature.truth(truth)))
                                .equals(signature.truth(!truth)));
            }
            Variable unknown = Names.hole(signature.sortOf(call));
            Term value = evaluator.value(replaced(right, call, unknown));
            return evaluator.differ(value, unknown) || !value.equals(unknown) && encloses(value, unknown);
        } catch (Evaluator.Endless unfinished) {
            return false;
        }
    }

    private boolean encloses(Term term, Variable part) {
        return term.equals(part)
                || term instanceof Application application
                        && evaluator.constructors.isFree(term)
                        && !application.operation().hasAxioms()
                        && term.arguments().stream().anyMatch(inner -> encloses(inner, part));
    }

    private static Term replaced(Term term, Term part, Term replacement) {
        if (term.equals(part) || !(term instanceof Application application)) {
            return term.equals(part) ? replacement : term;
        }
        return application
                .operation()
                .apply(term.arguments().stream()
                        .map(inner -> replaced(inner, part, replacement))
                        .toList());
    }
}
