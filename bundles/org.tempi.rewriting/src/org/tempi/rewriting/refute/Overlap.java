package org.tempi.rewriting.refute;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tempi.rewriting.survey.Calls;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;

/** A term that some equations give two values, if the conditions are true. */
public record Overlap(List<Rule> equations, Term term, Term one, Term other, List<Term> conditions) {
    /** An equation, against whatever reduction makes of its left side. */
    static Overlap of(Rule rule) {
        return new Overlap(
                List.of(rule),
                rule.left(),
                rule.right(),
                rule.left(),
                rule.condition().stream().toList());
    }

    /** The critical pairs of some equations. Their variables may be bound. */
    public static void among(Signature signature, List<Rule> equations, Effort effort, Consumer<Overlap> taker) {
        Map<Integer, List<Rule>> byTop = equations.stream()
                .collect(Collectors.groupingBy(rule -> rule.left().tag()));
        List<Rule> collapsing = equations.stream()
                .filter(rule -> CriticalPairs.mayCollapse(rule.left()))
                .toList();
        for (Rule outer : equations) {
            Set<Rule> inners = new LinkedHashSet<>();
            Calls.operationsIn(List.of(outer.left()))
                    .forEach(operation -> inners.addAll(byTop.getOrDefault(operation.index(), List.of())));
            inners.addAll(collapsing);
            for (Rule inner : inners) {
                effort.spend(1);
                new CriticalPairs(signature, outer, inner, effort).all().forEach(taker);
            }
        }
    }

    /** Whether the two values are states that need only behave alike. */
    public boolean isBehavioural(Signature signature) {
        return signature.sortOf(term).isHidden()
                && equations.stream().anyMatch(rule -> rule.kind() == Rule.Kind.BEHAVIOURAL);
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
