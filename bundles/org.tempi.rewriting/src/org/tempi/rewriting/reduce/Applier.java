package org.tempi.rewriting.reduce;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.tempi.core.budget.Budget;
import org.tempi.rewriting.match.Bindings;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/** Applies one rule in every way that it matches. */
public final class Applier {
    private final Reducer reducer;
    private final Machine machine;
    private final Clause clause;
    private final Budget budget;
    private Term stuckCondition;

    Applier(Reducer reducer, Machine machine, Clause clause, Budget budget) {
        this.reducer = reducer;
        this.machine = machine;
        this.clause = clause;
        this.budget = budget;
    }

    /** Offers the normal form of each result until one is accepted. The same result may come more than once. */
    public boolean anyResult(Term subject, Predicate<Term> accept) {
        Bindings bindings = new Bindings(clause.slots(), budget);
        return clause.left().match(subject, bindings, () -> {
            Term result = reducer.guarded(() -> holds(bindings) ? result(subject, bindings) : null);
            clause.forgetCalls(bindings);
            return result != null && accept.test(result);
        });
    }

    /** The values of the variables in the first match whose condition holds. */
    public Optional<Map<Variable, Term>> firstMatch(Term subject) {
        Bindings bindings = new Bindings(clause.slots(), budget);
        boolean found = clause.left().match(subject, bindings, () -> {
            Term matched = reducer.guarded(() -> holds(bindings) ? subject : null);
            clause.forgetCalls(bindings);
            return matched != null;
        });
        return found ? Optional.of(clause.left().valuesIn(bindings)) : Optional.empty();
    }

    private boolean holds(Bindings bindings) {
        if (clause.condition() == null) {
            return true;
        }
        Term truth = machine.evaluate(clause.condition(), bindings.values());
        if (truth != machine.builtins.yes && truth != machine.builtins.no && stuckCondition == null) {
            stuckCondition = truth;
        }
        return truth == machine.builtins.yes;
    }

    private Term result(Term subject, Bindings bindings) {
        Term right = machine.evaluate(clause.right(), bindings.values());
        return bindings.isPartial()
                ? machine.apply(((Application) subject).operation(), bindings.around(right))
                : right;
    }

    /** The first instance of its condition that came to neither {@code true} nor {@code false}. */
    public Optional<Term> stuckCondition() {
        return Optional.ofNullable(stuckCondition);
    }
}
