package org.tempi.rewriting.refute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;

/** A term that some equations give two values, if the conditions are true. */
record Overlap(List<Rule> equations, Term term, Term one, Term other, List<Term> conditions) {
    /** An equation, against whatever reduction makes of its left side. */
    static Overlap of(Rule rule) {
        return new Overlap(
                List.of(rule),
                rule.left(),
                rule.right(),
                rule.left(),
                rule.condition().stream().toList());
    }

    /** The critical pairs in which the inner equation rewrites a part of the outer one's left side. They ignore axioms. */
    static List<Overlap> between(Rule outer, Rule inner) {
        List<Overlap> found = new ArrayList<>();
        collect(outer, inner, outer.left(), UnaryOperator.identity(), found);
        return found;
    }

    private static void collect(Rule outer, Rule inner, Term part, UnaryOperator<Term> context, List<Overlap> found) {
        if (!(part instanceof Application application)) {
            return;
        }
        Map<Variable, Term> unifier = new HashMap<>();
        if (part.tag() == inner.left().tag()
                && (outer != inner || part != outer.left())
                && unify(part, renamed(inner.left()), unifier)) {
            List<Term> conditions = Stream.concat(
                            outer.condition().stream(), inner.condition().map(Overlap::renamed).stream())
                    .toList();
            found.add(new Overlap(
                            outer == inner ? List.of(outer) : List.of(outer, inner),
                            outer.left(),
                            outer.right(),
                            context.apply(renamed(inner.right())),
                            conditions)
                    .with(unifier));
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

    private static boolean unify(Term first, Term second, Map<Variable, Term> unifier) {
        Term one = unifier.getOrDefault(first, first);
        Term other = unifier.getOrDefault(second, second);
        if (one.equals(other) || bind(one, other, unifier) || bind(other, one, unifier)) {
            return true;
        }
        List<Term> these = one.arguments();
        List<Term> those = other.arguments();
        return one.tag() == other.tag()
                && !these.isEmpty()
                && these.size() == those.size()
                && IntStream.range(0, these.size()).allMatch(i -> unify(these.get(i), those.get(i), unifier));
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
