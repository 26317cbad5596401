package org.tempi.rewriting.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Limited;
import org.tempi.rewriting.match.Matcher;
import org.tempi.rewriting.match.Redex;
import org.tempi.rewriting.reduce.Reducer;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Precedence;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.TermPrinter;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.theory.Constructors;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.RuleIndex;
import org.tempi.rewriting.theory.Theory;

/** Says why a normal form is no value. */
final class Obstacle {
    private final Theory theory;
    private final Reducer reducer;
    private final Budget budget;

    Obstacle(Theory theory, Reducer reducer, Budget budget) {
        this.theory = theory;
        this.reducer = reducer;
        this.budget = budget;
    }

    /** A clause that starts with a semicolon and names the innermost stuck part, or nothing. */
    String in(Term... normalForms) {
        return Limited.optional(() -> Arrays.stream(normalForms)
                                .flatMap(term -> innermost(term).stream())
                                .findFirst()
                                .map(part -> "; stuck at " + part + ": " + reason(part)))
                        .orElse("")
                + Limited.optional(() -> lackOfIntegers(normalForms)).orElse("");
    }

    /** A first try is often {@code theory T { reduce 1 + 1; }}. */
    private Optional<String> lackOfIntegers(Term... normalForms) {
        if (!theory.signature().isUnsorted() || !theory.equations().isEmpty()) {
            return Optional.empty();
        }
        return Arrays.stream(normalForms)
                .flatMap(term -> Terms.find(term, Obstacle::joinsNumerals).stream())
                .findFirst()
                .map(part ->
                        "; a theory that declares no sort, type or operation has no integers, and so does not compute "
                                + part);
    }

    private static boolean joinsNumerals(Term term) {
        return term.arguments().size() == 2
                && Precedence.of(term) != Precedence.ATOM
                && term.arguments().stream()
                        .allMatch(part -> part instanceof Application constant
                                && constant.operation().name().matches("[0-9]+"));
    }

    private Optional<Application> innermost(Term term) {
        Optional<Application> found = Optional.empty();
        List<Term> within = List.of(term);
        while (true) {
            Optional<Application> deeper = within.stream()
                    .flatMap(part -> Terms.find(part, this::isStuck).stream())
                    .map(Application.class::cast)
                    .findFirst();
            if (deeper.isEmpty()) {
                return found;
            }
            found = deeper;
            // The branches of a stuck conditional have not been reduced.
            within = deeper.get().is(Builtin.IF)
                    ? List.of(deeper.get().first())
                    : deeper.get().arguments();
        }
    }

    private boolean isStuck(Term part) {
        budget.spend(1);
        Constructors constructors = reducer.constructors();
        return part instanceof Application call
                && !call.isConstructor()
                && (constructors.isOpaque(call)
                                && (call.arity() > 0
                                        || theory.signature().bool().holds(call))
                        || constructors.isDefined(call.operation())
                                && !call.operation().isAssociative());
    }

    private String reason(Application part) {
        Operation operation = part.operation();
        List<Rule> equations = new RuleIndex(theory.signature(), theory.equations()).rulesFor(operation);
        for (Rule equation : equations) {
            for (Redex redex : Matcher.atTop(equation.left(), part, 1, budget)) {
                Optional<Term> truth = equation.condition()
                        .map(condition -> reducer.normalise(Terms.substitute(condition, redex.values())));
                if (truth.isPresent()
                        && !truth.get().is(Builtin.FALSE)
                        && !truth.get().is(Builtin.TRUE)) {
                    return "the condition of " + equation.name() + " comes to " + truth.get();
                }
            }
        }
        if (part.is(Builtin.EQUAL)) {
            return "its sides are not the same, and no free constructors tell them apart";
        }
        if ((part.is(Builtin.DIVIDE) || part.is(Builtin.REMAINDER))
                && part.second().equals(Numeral.of(0))) {
            return "it divides by zero";
        }
        if (operation.builtin().isPresent()) {
            return "an operand has no value";
        }
        List<Rule> matching = equations.stream()
                .filter(equation ->
                        !Matcher.atTop(equation.left(), part, 1, budget).isEmpty())
                .toList();
        if (matching.stream().anyMatch(Rule::otherwise)) {
            return "another equation may yet apply, so the one with otherwise does not";
        }
        if (!matching.isEmpty() && matching.get(0).condition().isPresent()) {
            return "the condition of " + matching.get(0).name() + " is false, and no other equation applies";
        }
        return equations.isEmpty()
                ? TermPrinter.spell(operation.name()) + " has no equation, and is no constructor"
                : "no equation matches it";
    }
}
