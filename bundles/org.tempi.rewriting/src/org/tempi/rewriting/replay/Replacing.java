package org.tempi.rewriting.replay;

import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;

/** Substitution. */
final class Replacing {
    private Replacing() {}

    static Term in(Term term, UnaryOperator<Term> leaves) {
        if (!(term instanceof Application application)) {
            return leaves.apply(term);
        }
        Term[] arguments = application.toArray();
        Arrays.setAll(arguments, i -> in(application.argument(i), leaves));
        return application.operation().apply(arguments);
    }

    static Statement in(Statement statement, Map<Variable, Term> values) {
        return statement.map(term -> in(term, values));
    }

    static Term in(Term term, Map<Variable, Term> values) {
        return in(term, leaf -> values.getOrDefault(leaf, leaf));
    }

    /** For all values of all its variables. */
    static Statement quantified(Statement statement) {
        return statement.map(Replacing::bound);
    }

    static Term bound(Term term) {
        return in(term, leaf -> leaf instanceof Variable variable ? Names.bound(variable) : leaf);
    }

    static void checkValues(Map<Variable, Term> values) {
        values.forEach((variable, value) -> {
            Rejected.unless(variable.sort().holds(value), "a value is not of its variable's sort");
            Rejected.unless(!Terms.contains(value, Names::isBound), "a value holds a bound variable");
        });
    }
}
