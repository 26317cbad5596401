package org.tempi.rewriting.reduce;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.tempi.core.budget.Budget;
import org.tempi.rewriting.match.Bindings;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;

/** Applies one rule in every way that it matches, to one subject at a time. A search calls it millions of times, so it reuses its parts. */
public final class Applier {
    private final Reducer reducer;
    private final Machine machine;
    private final Clause clause;
    private final Bindings bindings;
    private final Supplier<Term> condition;
    private final Supplier<Term> result = this::result;
    private final BooleanSupplier test = this::holds;
    private final BooleanSupplier offer = this::offer;
    private Term subject;
    private BiPredicate<Rule, Term> accept;
    private Term stuckCondition;

    Applier(Reducer reducer, Machine machine, Clause clause, Budget budget) {
        this.reducer = reducer;
        this.machine = machine;
        this.clause = clause;
        bindings = new Bindings(clause.slots(), budget);
        condition = () -> machine.evaluate(clause.condition(), bindings.values());
    }

    /** Offers the rule with the normal form of each result, until one is accepted. The same result may come more than once. */
    public boolean anyResult(Term term, BiPredicate<Rule, Term> taker) {
        subject = term;
        accept = taker;
        bindings.clear();
        return clause.left().match(term, bindings, offer);
    }

    /** The values of the variables in the first match whose condition holds. */
    public Optional<Map<Variable, Term>> firstMatch(Term term) {
        bindings.clear();
        return clause.left().match(term, bindings, test)
                ? Optional.of(clause.left().valuesIn(bindings))
                : Optional.empty();
    }

    private boolean offer() {
        return holds() && accept.test(clause.rule(), reducer.guarded(result));
    }

    private boolean holds() {
        clause.forgetCalls(bindings);
        if (clause.condition() == null) {
            return true;
        }
        Term truth = reducer.guarded(condition);
        if (truth != machine.builtins.yes && truth != machine.builtins.no && stuckCondition == null) {
            stuckCondition = truth;
        }
        return truth == machine.builtins.yes;
    }

    private Term result() {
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
