package org.tempi.algebra.axiom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.tempi.process.term.Action;
import org.tempi.process.term.Expr;
import org.tempi.process.term.ExprPrinter;
import org.tempi.process.term.LawVariable;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

/**
 * Values for the variables of an equation.
 *
 * @param operator what the restriction, relabelling or match of a built-in equation stands for
 */
public record Bindings(
        Map<Term.ProcessVariable, Term> processes,
        Map<Action.Variable, Action> actions,
        Map<Expr.TimeVariable, Expr> times,
        Optional<Term> operator) {
    public static final Bindings NONE = new Bindings(Map.of(), Map.of(), Map.of(), Optional.empty());

    private static <K, V> Map<K, V> extended(Map<K, V> map, K variable, V value) {
        Map<K, V> copy = new LinkedHashMap<>(map);
        copy.put(variable, value);
        return copy;
    }

    public Bindings with(Term.ProcessVariable variable, Term process) {
        return new Bindings(extended(processes, variable, process), actions, times, operator);
    }

    public Bindings with(Action.Variable variable, Action action) {
        return new Bindings(processes, extended(actions, variable, action), times, operator);
    }

    public Bindings with(Expr.TimeVariable variable, Expr time) {
        return new Bindings(processes, actions, extended(times, variable, time), operator);
    }

    public Bindings withOperator(Term term) {
        return new Bindings(processes, actions, times, Optional.of(term));
    }

    boolean binds(LawVariable variable) {
        return processes.containsKey(variable) || actions.containsKey(variable) || times.containsKey(variable);
    }

    public Expr applyTo(Expr expression) {
        return expression.substitute(times);
    }

    /** Writes the values into a term as they are, so a binder of the term captures their free names. */
    public Term applyTo(Term pattern, UnaryOperator<Expr> tidy) {
        if (pattern instanceof Term.ProcessVariable variable) {
            return processes.getOrDefault(variable, pattern);
        }
        Term term = operator.filter(bound -> bound.getClass() == pattern.getClass())
                .orElseGet(() -> pattern.mapExpressions(expression -> tidy.apply(applyTo(expression))));
        if (term instanceof Term.Prefix prefix && prefix.action() instanceof Action.Variable variable) {
            term = new Term.Prefix(actions.getOrDefault(variable, variable), Term.NIL);
        }
        List<Term> children = new ArrayList<>();
        for (Term child : pattern.children()) {
            children.add(applyTo(child, tidy));
        }
        return term instanceof Term.Sum || term instanceof Term.Parallel
                ? Shapes.flat(term, children)
                : term.withChildren(children);
    }

    /** Whether a {@code rec} or a range of a pattern could capture a variable of the values, which no law allows for. */
    boolean areCapturedBy(Term pattern) {
        return pattern.subterms().stream()
                .filter(binder -> binder instanceof Term.Rec || binder instanceof Term.Indexed)
                .anyMatch(binder ->
                        binder.lawVariables().map(this::asTerm).anyMatch(value -> Unfoldings.captures(binder, value)));
    }

    private Term asTerm(LawVariable variable) {
        if (variable instanceof Term.ProcessVariable process) {
            return processes.get(process);
        }
        return variable instanceof Action.Variable action
                ? new Term.Prefix(actions.get(action), Term.NIL)
                : new Term.Delay(times.get(variable), Term.NIL);
    }

    /** As in "P = a, n = 1". */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        processes.forEach((variable, value) -> text.add(variable.name() + " = " + TermPrinter.print(value)));
        actions.forEach((variable, value) -> text.add(variable.name() + " = " + TermPrinter.print(value)));
        times.forEach((variable, value) -> text.add(variable.name() + " = " + ExprPrinter.print(value)));
        return text.toString();
    }
}
