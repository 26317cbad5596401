package org.tempi.rewriting.refute;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;

/** The overlaps in which the inner equation rewrites a part of the outer one's left side. */
final class CriticalPairs {
    /** A term, and what an equation makes of it. */
    private record Sides(Term left, Term right) {
        Sides within(UnaryOperator<Term> context) {
            return new Sides(context.apply(left), context.apply(right));
        }
    }

    private final Signature signature;
    private final Effort effort;
    private final List<Rule> equations;
    private final Sides outer;
    private final Sides inner;
    private final List<Term> conditions;
    private final Names names;

    /** An equation with {@code otherwise} shares no whole term with another, but may match one in two ways. */
    private final boolean exclusive;

    private final Set<Overlap> found = new LinkedHashSet<>();

    CriticalPairs(Signature signature, Rule outer, Rule inner, Effort effort) {
        this.signature = signature;
        this.effort = effort;
        equations = outer == inner ? List.of(outer) : List.of(outer, inner);
        exclusive = outer.otherwise() || inner.otherwise();
        this.outer = new Sides(outer.left(), outer.right());
        this.inner = new Sides(renamed(inner.left()), renamed(inner.right()));
        conditions = Stream.concat(outer.condition().stream(), inner.condition().map(CriticalPairs::renamed).stream())
                .toList();
        Set<Variable> used = Terms.variables(outer.left());
        used.addAll(Terms.variables(inner.left()));
        names = new Names(used);
    }

    private static Term renamed(Term term) {
        return Terms.substitute(
                term, Terms.variables(term).stream().collect(Collectors.toMap(variable -> variable, Names::bound)));
    }

    /** Whether a unit may leave a term with another operation on top. */
    static boolean mayCollapse(Term term) {
        return term instanceof Application top && top.operation().unit().isPresent();
    }

    Set<Overlap> all() {
        collect(outer.left(), UnaryOperator.identity());
        if (!exclusive
                && outer.left() instanceof Application top
                && top.tag() == inner.left().tag()
                && top.operation().isAssociative()) {
            // In a longer term, the end of one left side may be the beginning of the other.
            Sides longer = outer.within(followed(top.operation()));
            add(longer, longer.left(), UnaryOperator.identity(), inner.within(preceded(top.operation())));
        }
        return found;
    }

    private void collect(Term part, UnaryOperator<Term> context) {
        if (!(part instanceof Application application)) {
            return;
        }
        if (exclusive && part == outer.left()) {
            if (equations.size() == 1) {
                add(outer, part, context, inner);
            }
        } else if (part.tag() == inner.left().tag()) {
            extensions(application.operation()).forEach(sides -> add(outer, part, context, sides));
        } else if (mayCollapse(inner.left())) {
            add(outer, part, context, inner);
        }
        for (int i = 0; i < application.arity(); i++) {
            int place = i;
            collect(application.argument(i), term -> context.apply(application.with(place, term)));
        }
    }

    /** An equation on an associative operation applies to a part of a longer term too. */
    private List<Sides> extensions(Operation top) {
        if (!top.isAssociative()) {
            return List.of(inner);
        }
        Sides longer = inner.within(followed(top));
        return top.isCommutative()
                ? List.of(inner, longer)
                : List.of(inner, longer, inner.within(preceded(top)), longer.within(preceded(top)));
    }

    private UnaryOperator<Term> followed(Operation join) {
        Variable rest = anyArgument(join, 1);
        return term -> join.apply(term, rest);
    }

    private UnaryOperator<Term> preceded(Operation join) {
        Variable rest = anyArgument(join, 0);
        return term -> join.apply(rest, term);
    }

    private Variable anyArgument(Operation join, int place) {
        return names.fresh(join.ranks().stream()
                .map(rank -> rank.arguments().get(place))
                .reduce((greatest, next) -> greatest.isWithin(next) ? next : greatest)
                .orElseThrow());
    }

    private void add(Sides whole, Term part, UnaryOperator<Term> context, Sides sides) {
        for (Map<Variable, Term> unifier : Unifiers.of(part, sides.left(), signature, names, effort)) {
            Overlap overlap = new Overlap(
                            equations, whole.left(), whole.right(), context.apply(sides.right()), conditions)
                    .with(unifier);
            if (!overlap.one().equals(overlap.other())) {
                found.add(overlap);
            }
        }
    }
}
