package org.tempi.ide.theories;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.lang.tempi.TheoryCheck;
import org.tempi.lang.tempi.TheoryEquation;
import org.tempi.lang.tempi.TheoryMember;
import org.tempi.lang.tempi.TheoryReduction;
import org.tempi.lang.theories.Theories;
import org.tempi.rewriting.match.Matcher;
import org.tempi.rewriting.match.Redex;
import org.tempi.rewriting.reduce.Reducer;
import org.tempi.rewriting.reduce.Step;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.Theory;

/** What the equations of a theory make of the term at one place. The rule that the place is in is never used. */
final class Rewrites {
    private static final int MOST_MATCHES = 50;
    private static final int MOST_TRACED = 10_000;
    /** One reduction that never ends must leave time for the other proposals. */
    private static final long EFFORT = 300_000;

    private record Reduction(Term result, List<Step> steps) {}

    private final Place place;
    private final Theory theory;
    private final Budget budget;
    private final Optional<Rule> own;

    Rewrites(Place place, Budget budget) {
        this.place = place;
        this.budget = budget;
        theory = place.theory();
        own = place.member() instanceof TheoryEquation equation ? ruleOf(equation) : Optional.empty();
    }

    /** A theory's own equations are its last, in the order of the text. */
    private Optional<Rule> ruleOf(TheoryEquation equation) {
        List<TheoryMember> members = Theories.blockOf(equation).getMembers();
        long fromEnd = members.subList(members.indexOf(equation), members.size()).stream()
                .filter(TheoryEquation.class::isInstance)
                .count();
        return Optional.of(theory.equations().get(theory.equations().size() - (int) fromEnd));
    }

    private boolean isOwn(Rule equation) {
        return own.filter(rule -> rule == equation).isPresent();
    }

    /** The term after one step at its top. */
    Optional<Term> by(Rule equation) {
        if (isOwn(equation) || equation.kind() == Rule.Kind.BEHAVIOURAL && !place.needsOnlyBehaviour()) {
            return Optional.empty();
        }
        List<Redex> matches = attempt(() -> Matcher.atTop(equation.left(), place.term(), MOST_MATCHES, budget))
                .orElse(List.of());
        if (equation.otherwise()) {
            return matches.isEmpty() ? Optional.empty() : asTheReducerWould(equation);
        }
        return matches.stream()
                .filter(match -> equation.condition()
                        .map(condition -> isTrue(Terms.substitute(condition, match.values())))
                        .orElse(true))
                .map(match -> match.plug(Terms.substitute(equation.right(), match.values())))
                .filter(result -> !result.equals(place.term()))
                .findFirst();
    }

    private Optional<Term> asTheReducerWould(Rule equation) {
        Reducer reducer = new Reducer(theory, budget);
        reducer.startTrace(MOST_TRACED);
        // Only the first step counts, however the reduction goes on.
        attempt(() -> reducer.normalise(place.term()));
        List<Step> steps = reducer.trace();
        int first = (int) steps.stream().takeWhile(step -> step.depth() > 0).count();
        return steps.stream()
                .skip(first)
                .findFirst()
                .filter(step ->
                        step.equation().orElse(null) == equation && step.redex().equals(place.term()))
                .filter(step -> areAllowed(steps.subList(0, first)))
                .map(Step::result);
    }

    private boolean isTrue(Term condition) {
        return reduce(condition).filter(done -> done.result().is(Builtin.TRUE)).isPresent();
    }

    /** Nothing if the term is one already. */
    Optional<Term> normalForm() {
        return reduce(place.term())
                .filter(done -> !usesBehaviour(done.steps())
                        || place.needsOnlyBehaviour() && !Terms.contains(done.result(), this::comparesHidden))
                .map(Reduction::result)
                .filter(result -> !result.equals(place.term()));
    }

    private Optional<Reduction> reduce(Term term) {
        // In a check a variable stands for itself, but elsewhere the text must keep its meaning for each value.
        boolean isLiteral = place.member() instanceof TheoryReduction
                || place.member() instanceof TheoryCheck check && !check.isSearch();
        Reducer reducer = isLiteral ? new Reducer(theory, budget) : Reducer.forAllInstances(theory, budget);
        boolean watched =
                own.isPresent() || theory.equations().stream().anyMatch(rule -> rule.kind() == Rule.Kind.BEHAVIOURAL);
        if (watched) {
            reducer.startTrace(MOST_TRACED);
        }
        return attempt(() -> reducer.normalise(term))
                .map(result -> new Reduction(result, reducer.trace()))
                .filter(done -> !reducer.isTraceCutShort() && areAllowed(done.steps()));
    }

    /** States that only behave alike must not be taken for equal. */
    private boolean areAllowed(List<Step> steps) {
        return steps.stream().flatMap(step -> step.equation().stream()).noneMatch(this::isOwn)
                && !(usesBehaviour(steps) && steps.stream().map(Step::redex).anyMatch(this::comparesHidden));
    }

    private static boolean usesBehaviour(List<Step> steps) {
        return steps.stream()
                .flatMap(step -> step.equation().stream())
                .anyMatch(rule -> rule.kind() == Rule.Kind.BEHAVIOURAL);
    }

    private boolean comparesHidden(Term term) {
        return term.is(Builtin.EQUAL)
                && theory.signature().sortOf(term.arguments().get(0)).isHidden();
    }

    private <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return budget.attempt(EFFORT, work);
        } catch (LimitReached limit) {
            if (limit.kind() != LimitReached.Kind.SHAPE) {
                throw limit;
            }
            return Optional.empty();
        }
    }
}
