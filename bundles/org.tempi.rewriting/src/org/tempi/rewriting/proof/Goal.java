package org.tempi.rewriting.proof;

import java.util.List;
import java.util.Set;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/**
 * What is to be shown, for all values of its variables.
 *
 * @param hypotheses each holds for all values of its {@linkplain Names#isBound bound} variables
 */
public record Goal(Statement statement, List<Statement> hypotheses, List<Descent> descents) {
    /** An induction under way: the statement holds wherever {@code variable} is one of {@code smaller}, or a part of one. */
    public record Descent(Statement statement, Variable variable, Set<Variable> smaller) {
        public Descent {
            smaller = Set.copyOf(smaller);
        }
    }

    public Goal {
        hypotheses = List.copyOf(hypotheses);
        descents = List.copyOf(descents);
    }

    public static Goal of(Statement statement) {
        return new Goal(statement, List.of(), List.of());
    }

    public Goal with(Statement other) {
        return new Goal(other, hypotheses, descents);
    }

    public List<Term> facts() {
        return statement.facts();
    }

    public Set<Variable> variables() {
        Set<Variable> variables = statement.variables();
        hypotheses.forEach(hypothesis -> variables.addAll(hypothesis.variables()));
        descents.forEach(descent -> variables.addAll(descent.smaller()));
        return variables;
    }
}
