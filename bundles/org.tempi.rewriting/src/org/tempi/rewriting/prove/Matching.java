package org.tempi.rewriting.prove;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.tempi.rewriting.match.Matcher;
import org.tempi.rewriting.match.Redex;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.proof.Source;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;

/** Matches patterns in which some variables stand only for themselves. Those without axioms are matched directly, which is quicker. */
final class Matching {
    private static final int MOST = 12;

    private enum Outcome {
        MATCH,
        MISMATCH,
        AXIOMS
    }

    private final Effort effort;

    Matching(Effort effort) {
        this.effort = effort;
    }

    /** The variables that an instance gives values to. */
    static Predicate<Variable> quantifiedBy(Source source) {
        return source instanceof Source.Hypothesis ? Names::isBound : variable -> true;
    }

    List<Redex> at(Term pattern, Term subject, Predicate<Variable> quantified) {
        effort.spend(1);
        Map<Variable, Term> values = new HashMap<>();
        Outcome outcome = match(pattern, subject, quantified, values);
        if (outcome != Outcome.AXIOMS) {
            return outcome == Outcome.MATCH
                    ? List.of(new Redex(pattern, values, Optional.empty(), Optional.empty()))
                    : List.of();
        }
        effort.spend(4);
        boolean fixed = !Terms.variables(pattern).stream().allMatch(quantified);
        List<Redex> found = new ArrayList<>();
        for (Redex redex : Matcher.atTop(pattern, subject, fixed ? MOST * MOST : MOST, effort.budget())) {
            Map<Variable, Term> own = new HashMap<>(redex.values());
            own.entrySet()
                    .removeIf(entry ->
                            !quantified.test(entry.getKey()) && entry.getKey().equals(entry.getValue()));
            if (own.keySet().stream().allMatch(quantified)) {
                found.add(new Redex(pattern, own, redex.before(), redex.after()));
            }
        }
        return found;
    }

    private static Outcome match(
            Term pattern, Term subject, Predicate<Variable> quantified, Map<Variable, Term> values) {
        if (pattern instanceof Variable variable && quantified.test(variable)) {
            return variable.sort().holds(subject)
                            && values.computeIfAbsent(variable, unused -> subject)
                                    .equals(subject)
                    ? Outcome.MATCH
                    : Outcome.MISMATCH;
        }
        if (!(pattern instanceof Application these)) {
            return pattern.equals(subject) ? Outcome.MATCH : Outcome.MISMATCH;
        }
        if (pattern.tag() != subject.tag() && these.operation().unit().isEmpty()) {
            return Outcome.MISMATCH;
        }
        Outcome outcome = these.operation().hasAxioms() ? Outcome.AXIOMS : Outcome.MATCH;
        for (int i = 0; i < these.arity() && outcome == Outcome.MATCH; i++) {
            outcome = match(these.argument(i), ((Application) subject).argument(i), quantified, values);
        }
        return outcome;
    }
}
