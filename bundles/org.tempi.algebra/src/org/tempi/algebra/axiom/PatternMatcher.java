package org.tempi.algebra.axiom;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.core.number.Order;
import org.tempi.process.term.Action;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Term;

/**
 * Matches a side of an equation against a term, up to associativity and commutativity. Of the many ways to share out operands
 * among variables, it tries those in which all variables but one take a single operand.
 */
final class PatternMatcher {
    private static final int MOST_MATCHES = 6;

    /** @param rest the operands at the top of the term that the pattern leaves alone */
    record Match(Bindings bindings, List<Term> rest) {}

    /** A time in a pattern that must come out equal to one in the term. */
    private record Wanted(Expr pattern, Expr actual) {}

    private record State(Bindings bindings, List<Wanted> wanted) {
        State with(Bindings others) {
            return new State(others, wanted);
        }
    }

    private final Axiom.Equation equation;
    private final Facts facts;
    private final List<Match> found = new ArrayList<>();

    PatternMatcher(Axiom.Equation equation, Facts facts) {
        this.equation = equation;
        this.facts = facts;
    }

    List<Match> matches(boolean leftSide, Term term) {
        Term pattern = equation.side(leftSide);
        // A side that is a lone variable or 0 would match anywhere, and only make terms longer.
        if (pattern.getClass() != term.getClass()
                || pattern instanceof Term.ProcessVariable
                || pattern instanceof Term.Nil) {
            return found;
        }
        State start = new State(Bindings.NONE, List.of());
        BiConsumer<State, List<Term>> accept = (state, rest) -> solve(state)
                .filter(bindings -> bindsAll(bindings, equation.side(!leftSide)) && equation.admits(bindings, facts))
                .ifPresent(bindings -> found.add(new Match(bindings, rest)));
        if (pattern instanceof Term.Sum || pattern instanceof Term.Parallel) {
            operands(pattern, ordered(pattern), Shapes.operands(term, term), start, accept);
        } else {
            match(pattern, term, start, state -> accept.accept(state, List.of()));
        }
        return found;
    }

    private boolean bindsAll(Bindings bindings, Term side) {

        boolean operatorBound = !equation.generic()
                || bindings.operator().isPresent()
                || side.subterms().stream().noneMatch(PatternMatcher::isWildcard);
        return operatorBound
                && side.lawVariables().allMatch(bindings::binds)
                && bindings.times().keySet().containsAll(equation.times())
                && !bindings.areCapturedBy(side);
    }

    private static boolean isWildcard(Term term) {
        return term instanceof Term.Restrict
                || term instanceof Term.Relabel
                || term instanceof Term.New
                || term instanceof Term.Match;
    }

    private static List<Term> ordered(Term pattern) {
        return Shapes.operands(pattern, pattern).stream()
                .sorted(Comparator.comparing(operand -> operand instanceof Term.ProcessVariable))
                .toList();
    }

    private void match(Term pattern, Term term, State state, Consumer<State> next) {
        facts.budget().spend(1);
        Bindings bindings = state.bindings();
        if (pattern instanceof Term.ProcessVariable variable) {
            if (facts.shapes().same(bindings.processes().getOrDefault(variable, term), term)) {
                next.accept(state.with(bindings.with(variable, term)));
            }
        } else if (pattern.getClass() != term.getClass()) {
            return;
        } else if (pattern instanceof Term.Sum || pattern instanceof Term.Parallel) {
            operands(pattern, ordered(pattern), Shapes.operands(term, term), state, (matched, rest) -> {
                if (rest.isEmpty()) {
                    next.accept(matched);
                }
            });
        } else if (pattern instanceof Term.Rec || pattern instanceof Term.Indexed) {
            // What a variable stood for under these binders could not be taken out from under them.
            if (pattern.equals(term) && pattern.lawVariables().findAny().isEmpty()) {
                next.accept(state);
            }
        } else {
            operator(pattern, term, state)
                    .ifPresent(matched -> children(pattern.children(), term.children(), matched, next));
        }
    }

    private void children(List<Term> patterns, List<Term> terms, State state, Consumer<State> next) {
        if (patterns.isEmpty()) {
            next.accept(state);
        } else {
            match(
                    patterns.get(0),
                    terms.get(0),
                    state,
                    matched -> children(
                            patterns.subList(1, patterns.size()), terms.subList(1, terms.size()), matched, next));
        }
    }

    private Optional<State> operator(Term pattern, Term term, State state) {
        Bindings bindings = state.bindings();
        if (pattern instanceof Term.Prefix prefix && prefix.action() instanceof Action.Variable variable) {
            Action action = ((Term.Prefix) term).action();
            return Optional.of(state.with(bindings.with(variable, action)))
                    .filter(bound ->
                            bindings.actions().getOrDefault(variable, action).equals(action));
        }
        if (pattern instanceof Term.Delay || pattern instanceof Term.Timeout) {
            Wanted time =
                    new Wanted(pattern.expressions().get(0), term.expressions().get(0));
            return Optional.of(new State(
                    bindings,
                    Stream.concat(state.wanted().stream(), Stream.of(time)).toList()));
        }
        boolean wildcard = equation.generic() && isWildcard(pattern);
        Term expected = wildcard ? bindings.operator().orElse(term) : pattern;
        boolean mentionsTime = !wildcard
                && pattern.expressions().stream()
                        .anyMatch(value ->
                                value.symbols(Expr.TimeVariable.class).findAny().isPresent());
        return Optional.of(wildcard ? state.with(bindings.withOperator(term)) : state)
                .filter(matched -> !mentionsTime
                        && facts.shapes()
                                .operator(expected)
                                .equals(facts.shapes().operator(term)));
    }

    private void operands(
            Term like, List<Term> patterns, List<Term> terms, State state, BiConsumer<State, List<Term>> next) {
        if (patterns.isEmpty()) {
            next.accept(state, terms);
            return;
        }
        List<Term> later = patterns.subList(1, patterns.size());
        if (patterns.get(0) instanceof Term.ProcessVariable variable) {
            Term bound = state.bindings().processes().get(variable);
            if (bound != null) {
                without(terms, Shapes.operands(like, bound))
                        .ifPresent(rest -> operands(like, later, rest, state, next));
                return;
            }
            if (later.isEmpty() && terms.size() > 1) {
                next.accept(state.with(state.bindings().with(variable, like.withChildren(terms))), List.of());
            }
        }
        for (int i = 0; i < terms.size() && found.size() < MOST_MATCHES; i++) {
            int taken = i;
            match(patterns.get(0), terms.get(i), state, matched -> {
                List<Term> rest = new ArrayList<>(terms);
                rest.remove(taken);
                operands(like, later, rest, matched, next);
            });
        }
    }

    private Optional<List<Term>> without(List<Term> terms, List<Term> removed) {
        List<Term> rest = new ArrayList<>(terms);
        for (Term term : removed) {
            facts.budget().spend(1 + rest.size() / 4);
            OptionalInt index = IntStream.range(0, rest.size())
                    .filter(i -> facts.shapes().same(rest.get(i), term))
                    .findFirst();
            if (index.isEmpty()) {
                return Optional.empty();
            }
            rest.remove(index.getAsInt());
        }
        return Optional.of(rest);
    }

    /** Values for the time variables, found one at a time from the times that mention just one more. */
    private Optional<Bindings> solve(State state) {
        Bindings bindings = state.bindings();
        for (int round = 0; round < equation.times().size(); round++) {
            for (Wanted time : state.wanted()) {
                List<Expr.TimeVariable> unbound = unboundIn(time.pattern(), bindings);
                BigInteger factor = unbound.size() == 1
                        ? facts.linear(time.pattern()).coefficient(unbound.get(0))
                        : BigInteger.ZERO;
                if (factor.abs().equals(BigInteger.ONE)) {
                    Linear others =
                            Linear.of(bindings.with(unbound.get(0), Expr.of(0)).applyTo(time.pattern()), false);
                    bindings = bindings.with(
                            unbound.get(0),
                            Linear.of(time.actual(), false)
                                    .minus(others)
                                    .times(factor)
                                    .toExpr()
                                    .orElse(time.actual()));
                }
            }
        }
        for (Wanted time : state.wanted()) {
            if (!unboundIn(time.pattern(), bindings).isEmpty()
                    || !facts.entails(
                            new Condition.Compare(Order.EQUAL, bindings.applyTo(time.pattern()), time.actual()))) {
                return Optional.empty();
            }
        }
        return Optional.of(bindings);
    }

    private static List<Expr.TimeVariable> unboundIn(Expr pattern, Bindings bindings) {
        return pattern.symbols(Expr.TimeVariable.class)
                .distinct()
                .filter(time -> !bindings.binds(time))
                .toList();
    }
}
