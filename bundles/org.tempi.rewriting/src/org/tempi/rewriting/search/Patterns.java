package org.tempi.rewriting.search;

import java.util.Optional;
import org.tempi.rewriting.reduce.Reducer;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;

/** Makes left sides fit to be matched against normal forms, and notes where that may miss an instance. */
final class Patterns {
    private final Reducer reducer;
    private String doubt;

    Patterns(Reducer reducer) {
        this.reducer = reducer;
    }

    /** The same rule, with its left side reduced if that loses no variable. */
    Rule prepare(Rule rule) {
        Term reduced = reducer.normalise(rule.left());
        boolean usable = Terms.variables(reduced).equals(Terms.variables(rule.left()))
                && (!(reduced instanceof Variable) || reduced.equals(rule.left()));
        Term left = usable ? reduced : rule.left();
        Optional<Term> call = usable ? Terms.find(left, this::mayComputeAway) : Optional.of(left);
        call.ifPresent(
                part -> note("matching cannot tell which states are instances of " + part + ", since it computes"));
        return new Rule(rule.kind(), rule.label(), left, rule.right(), rule.condition(), false);
    }

    private boolean mayComputeAway(Term part) {
        return part instanceof Application call
                && !call.isConstructor()
                && (call.operation().builtin().isPresent()
                        || reducer.constructors().isDefined(call.operation())
                                && (!call.operation().hasAxioms()
                                        || reducer.constructors().isOpaque(call)))
                && !Terms.isGround(call);
    }

    void note(String reason) {
        doubt = doubt == null ? reason : doubt;
    }

    Optional<String> doubt() {
        return Optional.ofNullable(doubt);
    }
}
