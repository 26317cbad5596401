package org.tempi.rewriting.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.core.text.Phrases;
import org.tempi.rewriting.reduce.Reducer;
import org.tempi.rewriting.reduce.Step;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.TermPrinter;
import org.tempi.rewriting.theory.Theory;

/** Decides the claims that are about normal forms. */
final class ReductionReport {
    private static final int FIRST_STEPS = 20;
    private static final int MOST_STEPS = 5000;
    private static final int STEP_WIDTH = 160;
    private static final int DEEPEST_INDENT = 8;
    private static final int SHOWN_WIDTH = 1000;

    /** Up to this length, the value that reports hold reads back as the term. */
    private static final int EXACT_WIDTH = 1_000_000;

    private final Reducer reducer;
    private final Obstacle obstacle;

    ReductionReport(Theory theory, Options options, Budget budget) {
        reducer = new Reducer(theory, budget);
        obstacle = new Obstacle(theory, reducer, budget);
        if (options.detail() != Options.Detail.STATUS) {
            reducer.startTrace(options.listsSteps() ? MOST_STEPS : FIRST_STEPS);
        }
    }

    Verdict equal(Term left, Term right) {
        return of(List.of(left, right), forms -> {
            Term one = forms.get(0);
            Term other = forms.get(1);
            if (reducer.areSame(one, other)) {
                return Verdict.of(
                        Status.HOLDS,
                        one.equals(other)
                                ? "both sides reduce to " + one
                                : "the sides reduce to " + one + " and " + other + ", which are logically equivalent");
            }
            return Verdict.of(
                    Status.FAILS,
                    "the left side reduces to " + one + ", and the right side to " + other + difference(one, other)
                            + obstacle.in(one, other));
        });
    }

    Verdict isTrue(Term term) {
        return of(
                List.of(term),
                forms -> Verdict.of(
                        forms.get(0).is(Builtin.TRUE) ? Status.HOLDS : Status.FAILS,
                        "it reduces to " + forms.get(0) + obstacle.in(forms.get(0))));
    }

    Verdict value(Term term) {
        return of(List.of(term), forms -> {
            Term value = forms.get(0);
            String shown = TermPrinter.brief(value, SHOWN_WIDTH);
            return Verdict.of(Status.HOLDS, "it reduces to " + shown + obstacle.in(value))
                    .withValue(TermPrinter.exact(value, EXACT_WIDTH).orElse(shown));
        });
    }

    /** An endless reduction lists its first steps too. */
    private Verdict of(List<Term> terms, Function<List<Term>, Verdict> judge) {
        List<Term> forms;
        try {
            forms = terms.stream().map(reducer::normalise).toList();
        } catch (LimitReached limit) {
            return Verdict.of(Status.UNKNOWN, limit.getMessage()).withPlay(steps());
        }
        List<String> steps = steps();
        return judge.apply(forms).withPlay(steps);
    }

    /** Where two terms part, if they are shown alike. */
    private static String difference(Term left, Term right) {
        if (!left.toString().equals(right.toString())) {
            return "";
        }
        Term one = left;
        Term other = right;
        while (one instanceof Application these
                && other instanceof Application those
                && one.tag() == other.tag()
                && these.arity() == those.arity()) {
            int index = 0;
            while (these.argument(index).equals(those.argument(index))) {
                index++;
            }
            one = these.argument(index);
            other = those.argument(index);
        }
        if (one.tag() != other.tag() && one.toString().equals(other.toString())) {
            return "; one has " + namesake(one) + " where the other has " + namesake(other);
        }
        return one == left ? "" : "; further in, one has " + one + " where the other has " + other;
    }

    /** A theory may hide a built-in constant that inherited equations still yield. */
    private static String namesake(Term term) {
        return term instanceof Application call && call.operation().builtin().isEmpty()
                ? "the declared " + term + " of sort " + call.operation().kind()
                : "the built-in " + term;
    }

    private List<String> steps() {
        List<String> lines = new ArrayList<>();
        for (Step step : reducer.trace()) {
            lines.add("  ".repeat(Math.min(step.depth(), DEEPEST_INDENT))
                    + (step.depth() > 0 ? "in a condition: " : "")
                    + TermPrinter.brief(step.redex(), STEP_WIDTH) + "  ->  "
                    + TermPrinter.brief(step.result(), STEP_WIDTH) + "  "
                    + step.equation().map(equation -> "by " + equation.name()).orElse("built in"));
        }
        if (reducer.isTraceCutShort()) {
            lines.add("(and so on; equations were applied " + Phrases.count(reducer.steps(), "time") + " in all)");
        }
        return lines;
    }
}
