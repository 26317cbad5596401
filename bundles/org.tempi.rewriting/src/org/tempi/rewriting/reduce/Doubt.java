package org.tempi.rewriting.reduce;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.tempi.core.budget.Budget;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Constructors;

/** Whether a left side that does not match a term might, were the values of the term's stuck parts known. */
final class Doubt {
    private enum Fit {
        SURE,
        UNSURE,
        IMPOSSIBLE;

        Fit and(Fit other) {
            return compareTo(other) > 0 ? this : other;
        }
    }

    private final Constructors constructors;
    private final Budget budget;

    Doubt(Constructors constructors, Budget budget) {
        this.constructors = constructors;
        this.budget = budget;
    }

    boolean about(Term left, Term subject) {
        return (left instanceof Application top && top.operation().hasAxioms()
                ? subject.arguments().stream().anyMatch(this::hasOpaquePart)
                        || left.arguments().stream().anyMatch(part -> Terms.contains(part, Doubt::computes))
                : fitArguments(left, subject, new HashMap<>(4)) == Fit.UNSURE);
    }

    private Fit fitArguments(Term pattern, Term subject, Map<Variable, Term> values) {
        Fit fit = Fit.SURE;
        if (pattern instanceof Application top) {
            for (int i = 0; i < top.arity() && fit != Fit.IMPOSSIBLE; i++) {
                fit = fit.and(fit(top.argument(i), ((Application) subject).argument(i), values));
            }
        }
        return fit;
    }

    private Fit fit(Term pattern, Term subject, Map<Variable, Term> values) {
        if (pattern instanceof Variable variable) {
            Term earlier = values.putIfAbsent(variable, subject);
            if (earlier != null && !earlier.equals(subject)) {
                return constructors.clash(earlier, subject) ? Fit.IMPOSSIBLE : unsureOf(earlier, subject);
            }
            return variable.sort().isGreatest() || variable.sort().holds(subject) ? Fit.SURE : unsureOf(subject);
        }
        if (pattern instanceof Application top && top.operation().hasAxioms()) {
            // What its variables would be is not followed, so any stuck part of their other occurrences counts too.
            boolean unsure = hasOpaquePart(subject) || Terms.contains(pattern, Doubt::computes);
            for (Variable variable : Terms.variables(pattern)) {
                Term earlier = values.putIfAbsent(variable, subject);
                unsure |= earlier != null && hasOpaquePart(earlier);
                values.put(variable, subject);
            }
            return unsure ? Fit.UNSURE : Fit.SURE;
        }
        if (pattern.equals(subject) && Terms.isGround(pattern)) {
            return Fit.SURE;
        }
        if (pattern.tag() == subject.tag() && pattern instanceof Application) {
            Fit fit = fitArguments(pattern, subject, values);
            return fit == Fit.IMPOSSIBLE && constructors.isOpaque(subject) ? Fit.UNSURE : fit;
        }
        // Matching does not solve n + 1 = 3.
        boolean mayChangeTop = constructors.isOpaque(subject)
                || computes(pattern)
                || subject instanceof Application top
                        && (top.operation().unit().isPresent() || constructors.isDefined(top.operation()))
                        && hasOpaquePart(subject);
        return mayChangeTop ? Fit.UNSURE : Fit.IMPOSSIBLE;
    }

    private static boolean computes(Term pattern) {
        return pattern instanceof Application call
                && call.arity() > 0
                && call.operation().builtin().isPresent();
    }

    private Fit unsureOf(Term... terms) {
        return Arrays.stream(terms).anyMatch(this::hasOpaquePart) ? Fit.UNSURE : Fit.IMPOSSIBLE;
    }

    private boolean hasOpaquePart(Term term) {
        return Terms.contains(term, part -> {
            budget.spend(1);
            return constructors.isOpaque(part);
        });
    }
}
