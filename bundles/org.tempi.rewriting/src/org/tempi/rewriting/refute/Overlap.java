package org.tempi.rewriting.refute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.survey.Calls;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;

/** A term that some equations give two values, if the conditions are true. */
public record Overlap(List<Rule> equations, Term term, Term one, Term other, List<Term> conditions) {
    private static final int MOST_UNIFIERS = 16;

    /** An equation, against whatever reduction makes of its left side. */
    static Overlap of(Rule rule) {
        return new Overlap(
                List.of(rule),
                rule.left(),
                rule.right(),
                rule.left(),
                rule.condition().stream().toList());
    }

    /** The critical pairs of some equations. One with {@code otherwise} has none. Their variables may be {@linkplain Names#isBound bound}. */
    public static void among(List<Rule> equations, Effort effort, Consumer<Overlap> taker) {
        Map<Integer, List<Rule>> byTop = equations.stream()
                .filter(rule -> !rule.otherwise())
                .collect(Collectors.groupingBy(rule -> rule.left().tag()));
        for (Rule outer : equations) {
            for (Operation operation :
                    outer.otherwise() ? Set.<Operation>of() : Calls.operationsIn(List.of(outer.left()))) {
                for (Rule inner : byTop.getOrDefault(operation.index(), List.of())) {
                    effort.spend(1);
                    between(outer, inner).forEach(taker);
                }
            }
        }
    }

    /** Whether the two values are states that need only behave alike. */
    public boolean isBehavioural(Signature signature) {
        return signature.sortOf(term).isHidden()
                && equations.stream().anyMatch(rule -> rule.kind() == Rule.Kind.BEHAVIOURAL);
    }

    /** Those in which the inner equation rewrites a part of the outer one's left side. They ignore associativity and units. */
    private static List<Overlap> between(Rule outer, Rule inner) {
        List<Overlap> found = new ArrayList<>();
        collect(outer, inner, outer.left(), UnaryOperator.identity(), found);
        return found;
    }

    private static void collect(Rule outer, Rule inner, Term part, UnaryOperator<Term> context, List<Overlap> found) {
        if (!(part instanceof Application application)) {
            return;
        }
        List<Map<Variable, Term>> unifiers =
                part.tag() == inner.left().tag() ? unifiers(part, renamed(inner.left()), Map.of()) : List.of();
        for (Map<Variable, Term> unifier : unifiers) {
            List<Term> conditions = Stream.concat(
                            outer.condition().stream(), inner.condition().map(Overlap::renamed).stream())
                    .toList();
            Overlap overlap = new Overlap(
                            outer == inner ? List.of(outer) : List.of(outer, inner),
                            outer.left(),
                            outer.right(),
                            context.apply(renamed(inner.right())),
                            conditions)
                    .with(unifier);
            if (!overlap.one.equals(overlap.other)) {
                found.add(overlap);
            }
        }
        for (int i = 0; i < application.arity(); i++) {
            int place = i;
            collect(outer, inner, application.argument(i), term -> context.apply(application.with(place, term)), found);
        }
    }

    private static Term renamed(Term term) {
        return Terms.substitute(
                term, Terms.variables(term).stream().collect(Collectors.toMap(variable -> variable, Names::bound)));
    }

    /** The ways to extend a unifier, with the arguments of a commutative operation in either order. */
    private static List<Map<Variable, Term>> unifiers(Term first, Term second, Map<Variable, Term> known) {
        Term one = known.getOrDefault(first, first);
        Term other = known.getOrDefault(second, second);
        Map<Variable, Term> unifier = new HashMap<>(known);
        if (one.equals(other) || bind(one, other, unifier) || bind(other, one, unifier)) {
            return List.of(unifier);
        }
        List<Term> these = one.arguments();
        List<Term> those = other.arguments();
        if (one.tag() != other.tag() || these.isEmpty() || these.size() != those.size()) {
            return List.of();
        }
        List<Map<Variable, Term>> all = new ArrayList<>();
        for (int turn = 0; turn < (((Application) one).operation().isCommutative() ? 2 : 1); turn++) {
            List<Map<Variable, Term>> soFar = List.of(known);
            for (int i = 0; i < these.size(); i++) {
                Term mine = these.get(i);
                Term yours = those.get(turn == 0 ? i : those.size() - 1 - i);
                soFar = soFar.stream()
                        .flatMap(partial -> unifiers(mine, yours, partial).stream())
                        .limit(MOST_UNIFIERS)
                        .toList();
            }
            all.addAll(soFar);
        }
        return all;
    }

    private static boolean bind(Term one, Term other, Map<Variable, Term> unifier) {
        if (!(one instanceof Variable variable)) {
            return false;
        }
        Term value = Terms.substitute(other, unifier);
        if (!variable.sort().holds(value) || Terms.contains(value, variable::equals)) {
            return false;
        }
        unifier.replaceAll((known, term) -> Terms.substitute(term, Map.of(variable, value)));
        unifier.put(variable, value);
        return true;
    }

    Overlap with(Map<Variable, Term> values) {
        return new Overlap(
                equations,
                Terms.substitute(term, values),
                Terms.substitute(one, values),
                Terms.substitute(other, values),
                conditions.stream()
                        .map(condition -> Terms.substitute(condition, values))
                        .toList());
    }
}
