package org.tempi.rewriting.prove;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tempi.rewriting.proof.Goal;
import org.tempi.rewriting.proof.Inference;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.survey.Builders;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;

/** The cases of a sort, and the goals that cases and induction leave. */
final class Schemes {
    /** An inference, and what it leaves to be shown. */
    record Scheme(Inference inference, List<Goal> goals) {}

    private final Setting setting;
    private final Signature signature;
    private final List<Variable> reserved;
    private final Map<Sort, String> usualNames = new HashMap<>();

    Schemes(Setting setting, Statement law) {
        this.setting = setting;
        signature = setting.signature;
        reserved = new ArrayList<>(law.variables());
        setting.theory.equations().forEach(rule -> reserved.addAll(Terms.variables(rule.left())));
        reserved.forEach(variable -> usualNames.putIfAbsent(variable.sort(), variable.name()));
        signature.operations().forEach(operation -> reserved.add(new Variable(operation.name(), operation.kind())));
    }

    /** Gives variables that are new to the goal, and are named like the theory's. */
    Function<Sort, Variable> fresh(Goal goal) {
        Names names = new Names(
                Stream.concat(reserved.stream(), goal.variables().stream()).toList());
        return sort -> usualNames.containsKey(sort) ? names.fresh(usualNames.get(sort), sort) : names.fresh(sort);
    }

    /** Whether a term's values are told apart by declared constructors. */
    boolean hasCases(Term term) {
        Sort sort = signature.sortOf(term);
        return sort.holds(term) && isBuilt(sort);
    }

    private boolean isBuilt(Sort sort) {
        return sort != signature.bool() && sort != signature.integer() && setting.constructors.isGenerated(sort);
    }

    private Stream<Rank> ranks(Operation operation, Sort sort) {
        return operation.ranks().stream()
                .filter(rank -> Builders.builds(operation, rank, sort, signature, setting.constructors));
    }

    /** Whether taking a term apart again and again comes to an end. */
    boolean isShallow(Term term) {
        return isShallow(signature.sortOf(term), Set.of());
    }

    private boolean isShallow(Sort sort, Set<Sort> around) {
        setting.effort.spend(1);
        Set<Sort> inner = new HashSet<>(around);
        return inner.add(sort)
                && signature.operations().stream()
                        .flatMap(operation -> ranks(operation, sort))
                        .flatMap(rank -> rank.arguments().stream())
                        .distinct()
                        .allMatch(part -> isShallow(part, inner));
    }

    private List<Term> patterns(Sort sort, Function<Sort, Variable> fresh) {
        List<Term> patterns = new ArrayList<>();
        List<Sort> opaque = signature.sorts().stream()
                .filter(lower -> lower.isWithin(sort) && !isBuilt(lower))
                .toList();
        opaque.stream()
                .filter(lower -> opaque.stream().noneMatch(upper -> upper != lower && lower.isWithin(upper)))
                .forEach(lower -> patterns.add(fresh.apply(lower)));
        List<Operation> joins = signature.operations().stream()
                .filter(operation -> takesFirstParts(operation, sort))
                .limit(1)
                .toList();
        for (Operation operation : signature.operations()) {
            ranks(operation, sort)
                    .filter(unused -> !joins.contains(operation))
                    .forEach(rank -> patterns.add(
                            operation.apply(rank.arguments().stream().map(fresh).toList())));
        }
        for (Operation join : joins) {
            Variable rest = fresh.apply(sort);
            List.copyOf(patterns).stream()
                    .filter(first -> !join.unit().equals(Optional.of(first)))
                    .forEach(first -> patterns.add(join.apply(first, rest)));
        }
        return patterns;
    }

    /** Whether an associative constructor is best taken apart as a first part and a rest, since no equation halves it. */
    private boolean takesFirstParts(Operation join, Sort sort) {
        Predicate<Term> halves = term -> term.tag() == join.index()
                && term.arguments().stream()
                        .allMatch(part -> part instanceof Variable variable
                                && variable.sort().equals(sort));
        return join.isAssociative()
                && join.ranks().equals(List.of(new Rank(List.of(sort, sort), sort, true)))
                && setting.theory.equations().stream()
                        .noneMatch(rule -> rule.left().tag() != join.index() && Terms.contains(rule.left(), halves));
    }

    Scheme cases(Goal goal, Term subject) {
        List<Term> patterns = patterns(signature.sortOf(subject), fresh(goal));
        return new Scheme(
                new Inference.Cases(subject, patterns),
                patterns.stream()
                        .map(pattern -> subject instanceof Variable variable
                                ? substituted(goal, variable, pattern, true)
                                : goal.with(goal.statement().assuming(signature.equal(subject, pattern))))
                        .toList());
    }

    Scheme induction(Goal goal, Variable variable) {
        List<Term> patterns = patterns(variable.sort(), fresh(goal));
        List<Goal.Descent> outer = new ArrayList<>();
        for (Goal.Descent descent : goal.descents()) {
            if (descent.smaller().contains(variable)) {
                outer.add(new Goal.Descent(descent.statement(), descent.variable(), Set.of(variable)));
            }
        }
        Statement general = Setting.quantified(goal.statement());
        List<Goal> goals = new ArrayList<>();
        for (Term pattern : patterns) {
            Goal inner = substituted(new Goal(goal.statement(), List.of(), outer), variable, pattern, true);
            Goal.Descent own = new Goal.Descent(general, Names.bound(variable), parts(pattern));
            goals.add(new Goal(
                    inner.statement(),
                    Stream.concat(hypotheses(own, parts(pattern)), inner.hypotheses().stream())
                            .toList(),
                    Stream.concat(inner.descents().stream(), Stream.of(own)).toList()));
        }
        return new Scheme(new Inference.Induction(variable, patterns), goals);
    }

    Scheme measure(Goal goal, Term integer) {
        Term smaller = Terms.substitute(integer, Setting.twins(Terms.variables(integer)));
        Statement hypothesis = Setting.quantified(goal.statement())
                .assuming(signature.operation(Builtin.LESS).apply(smaller, integer))
                .assuming(signature.operation(Builtin.AT_LEAST).apply(integer, Numeral.of(0)));
        return new Scheme(
                new Inference.Measure(integer), List.of(new Goal(goal.statement(), List.of(hypothesis), List.of())));
    }

    /** @param takenApart whether the value is a case of the variable, so that its parts are smaller than the variable was */
    static Goal substituted(Goal goal, Variable variable, Term value, boolean takenApart) {
        Map<Variable, Term> values = Map.of(variable, value);
        Set<Statement> hypotheses = new LinkedHashSet<>();
        goal.hypotheses().forEach(hypothesis -> hypotheses.add(Setting.substitute(hypothesis, values)));
        List<Goal.Descent> descents = new ArrayList<>();
        for (Goal.Descent descent : goal.descents()) {
            Set<Variable> smaller = new HashSet<>(descent.smaller());
            if (smaller.remove(variable) && takenApart) {
                smaller.addAll(parts(value));
                Stream.concat(hypotheses(descent, Set.of(value)), hypotheses(descent, parts(value)))
                        .forEach(hypotheses::add);
            }
            descents.add(new Goal.Descent(descent.statement(), descent.variable(), smaller));
        }
        return new Goal(Setting.substitute(goal.statement(), values), List.copyOf(hypotheses), descents);
    }

    private static Set<Variable> parts(Term pattern) {
        return pattern instanceof Application ? Terms.variables(pattern) : Set.of();
    }

    private static Stream<Statement> hypotheses(Goal.Descent descent, Set<? extends Term> smaller) {
        return smaller.stream()
                .filter(descent.variable().sort()::holds)
                .map(part -> Setting.substitute(descent.statement(), Map.of(descent.variable(), part)));
    }
}
