package org.tempi.rewriting.replay;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tempi.rewriting.proof.Goal;
import org.tempi.rewriting.proof.Inference;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;

/** What remains to be shown after cases and induction. Values are ordered by the size of their least construction. */
final class Inductions {
    private final Signature signature;
    private final Data data;

    Inductions(Signature signature, Data data) {
        this.signature = signature;
        this.data = data;
    }

    List<Goal> cases(Goal goal, Inference.Cases cases) {
        Term subject = cases.subject();
        Sort sort = signature.sortOf(subject);
        Rejected.unless(sort.holds(subject), "the subject of cases has no sort");
        Set<Variable> used = goal.variables();
        used.addAll(Terms.variables(subject));
        data.checkCover(sort, cases.patterns(), used);
        List<Goal> goals = new ArrayList<>();
        for (Term pattern : cases.patterns()) {
            goals.add(
                    subject instanceof Variable variable
                            ? substituted(goal, variable, pattern, true)
                            : goal.with(goal.statement().assuming(signature.equal(subject, pattern))));
        }
        return goals;
    }

    /** @param least whether the value is taken to be the least construction of the variable */
    Goal substituted(Goal goal, Variable variable, Term value, boolean least) {
        Map<Variable, Term> values = Map.of(variable, value);
        Replacing.checkValues(values);
        Rejected.unless(!Names.isBound(variable), "a bound variable is replaced");
        List<Statement> hypotheses = new ArrayList<>();
        goal.hypotheses().forEach(hypothesis -> hypotheses.add(Replacing.in(hypothesis, values)));
        List<Goal.Descent> descents = new ArrayList<>();
        for (Goal.Descent descent : goal.descents()) {
            Set<Variable> smaller = new HashSet<>(descent.smaller());
            if (smaller.remove(variable) && least) {
                smaller.addAll(parts(value));
                assume(descent, List.of(value), hypotheses);
                assume(descent, parts(value), hypotheses);
            }
            descents.add(new Goal.Descent(descent.statement(), descent.variable(), smaller));
        }
        return new Goal(Replacing.in(goal.statement(), values), hypotheses, descents);
    }

    private static Set<Variable> parts(Term pattern) {
        return pattern instanceof Variable ? Set.of() : Terms.variables(pattern);
    }

    private static void assume(Goal.Descent descent, Collection<? extends Term> smaller, List<Statement> hypotheses) {
        smaller.stream()
                .filter(descent.variable().sort()::holds)
                .forEach(part -> hypotheses.add(Replacing.in(descent.statement(), Map.of(descent.variable(), part))));
    }

    /** Only the outer inductions for which the variable is smaller are kept, since they hold for its parts as well. */
    List<Goal> structural(Goal goal, Inference.Induction induction) {
        Variable variable = induction.variable();
        data.checkCover(variable.sort(), induction.patterns(), goal.variables());
        List<Goal.Descent> outer = goal.descents().stream()
                .filter(descent -> descent.smaller().contains(variable))
                .map(descent -> new Goal.Descent(descent.statement(), descent.variable(), Set.of(variable)))
                .toList();
        List<Goal> goals = new ArrayList<>();
        for (Term pattern : induction.patterns()) {
            Goal inner = substituted(new Goal(goal.statement(), List.of(), outer), variable, pattern, true);
            Goal.Descent own =
                    new Goal.Descent(Replacing.quantified(goal.statement()), Names.bound(variable), parts(pattern));
            List<Statement> hypotheses = new ArrayList<>(inner.hypotheses());
            assume(own, own.smaller(), hypotheses);
            List<Goal.Descent> descents = new ArrayList<>(inner.descents());
            descents.add(own);
            goals.add(new Goal(inner.statement(), hypotheses, descents));
        }
        return goals;
    }

    Goal measured(Statement statement, Term integer) {
        Rejected.unless(
                signature.integer().holds(integer) && statement.variables().containsAll(Terms.variables(integer)),
                "a measure is no integer over the variables of the goal");
        Statement hypothesis = Replacing.quantified(statement)
                .assuming(signature.operation(Builtin.LESS).apply(Replacing.bound(integer), integer))
                .assuming(signature.operation(Builtin.AT_LEAST).apply(integer, Numeral.of(0)));
        return new Goal(statement, List.of(hypothesis), List.of());
    }
}
