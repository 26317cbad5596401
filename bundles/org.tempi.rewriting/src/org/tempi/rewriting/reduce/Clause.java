package org.tempi.rewriting.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tempi.rewriting.match.Bindings;
import org.tempi.rewriting.match.LeftSide;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Constructors;
import org.tempi.rewriting.theory.Rule;

/**
 * A rule, prepared for the interpreter.
 *
 * @param number its index among the equations, if it is one
 * @param condition null if it has none
 * @param slots how many its variables and its repeated calls take
 * @param needsSubject whether the last slot is to hold the term that it is applied to
 */
record Clause(
        Rule rule, int number, LeftSide left, Template condition, Template right, int slots, boolean needsSubject) {
    static Clause of(Rule rule, int number, LeftSide left, Signature signature, Constructors constructors) {
        List<Term> terms = Stream.concat(rule.condition().stream(), Stream.of(rule.right()))
                .toList();
        Template.Maker maker = new Template.Maker(signature, constructors, left.slots(), terms);
        boolean needsSubject = rule.kind() != Rule.Kind.TRANSITION && maker.takePortionsFrom((Application) rule.left());
        return new Clause(
                rule,
                number,
                left,
                rule.condition().map(maker::of).orElse(null),
                maker.of(rule.right()),
                maker.slotCount(),
                needsSubject);
    }

    /** The left side of a rule that also applies to some of the arguments of an associative term. */
    static LeftSide leftOf(Rule rule) {
        return LeftSide.ofRule(rule.left(), index -> absorbs(rule, index));
    }

    /**
     * Whether it makes no difference if an argument of the left side takes what a match would leave over. That spares a search through
     * all subsets. An equation needs only one match; a transition must give the same results.
     */
    private static boolean absorbs(Rule rule, int index) {
        Application left = (Application) rule.left();
        if (!(left.argument(index) instanceof Variable variable)
                || !left.operation().ranks().stream()
                        .flatMap(rank -> Stream.concat(rank.arguments().stream(), Stream.of(rank.result())))
                        .allMatch(sort -> sort.isWithin(variable.sort()))
                || occurrences(variable, left) > 1
                || rule.condition()
                        .filter(term -> occurrences(variable, term) > 0)
                        .isPresent()) {
            return false;
        }
        Term right = rule.right();
        List<Term> kept = right.tag() == left.tag() ? right.arguments() : List.of(right);
        boolean staysInPlace = occurrences(variable, right) == 1
                && (left.operation().isCommutative()
                        ? kept.contains(variable)
                        : kept.get(index == 0 ? 0 : kept.size() - 1).equals(variable));
        // With a unit an equation may have matches that change nothing, and those must not hide the others.
        return staysInPlace
                || rule.kind() != Rule.Kind.TRANSITION
                        && left.operation().unit().isEmpty();
    }

    private static int occurrences(Variable variable, Term term) {
        return term.equals(variable)
                ? 1
                : term.arguments().stream()
                        .mapToInt(part -> occurrences(variable, part))
                        .sum();
    }

    /** Forgets the results of repeated calls, which belong to one match. */
    void forgetCalls(Bindings bindings) {
        Arrays.fill(bindings.values(), left.size(), slots, null);
    }
}
