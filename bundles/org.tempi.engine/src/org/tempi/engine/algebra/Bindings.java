package org.tempi.engine.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.engine.term.Action;
import org.tempi.engine.term.Expr;
import org.tempi.engine.term.ExprPrinter;
import org.tempi.engine.term.Term;
import org.tempi.engine.term.TermPrinter;

/**
 * Values for the variables of an equation.
 *
 * @param operator what the restriction, relabelling or match of a built-in equation stands for
 */
public record Bindings(
        Map<String, Term> processes, Map<String, Action> actions, Map<String, Expr> times, Optional<Term> operator) {
    public static final Bindings NONE = new Bindings(Map.of(), Map.of(), Map.of(), Optional.empty());

    private static <T> Map<String, T> extended(Map<String, T> map, String name, T value) {
        Map<String, T> copy = new LinkedHashMap<>(map);
        copy.put(name, value);
        return copy;
    }

    public Bindings with(String name, Term process) {
        return new Bindings(extended(processes, name, process), actions, times, operator);
    }

    public Bindings with(String name, Action action) {
        return new Bindings(processes, extended(actions, name, action), times, operator);
    }

    public Bindings with(String name, Expr time) {
        return new Bindings(processes, actions, extended(times, name, time), operator);
    }

    public Bindings withOperator(Term term) {
        return new Bindings(processes, actions, times, Optional.of(term));
    }

    public Expr applyTo(Expr expression) {
        return expression.substitute(variable -> times.getOrDefault(variable.name(), variable));
    }

    /** Writes the values into a term as they are, so a binder of the term captures their free names. */
    public Term applyTo(Term pattern, UnaryOperator<Expr> tidy) {
        if (pattern instanceof Term.Variable variable) {
            return processes.getOrDefault(variable.name(), pattern);
        }
        Term term = operator.filter(bound -> bound.getClass() == pattern.getClass())
                .orElseGet(() -> pattern.mapExpressions(expression -> tidy.apply(applyTo(expression))));
        if (term instanceof Term.Prefix prefix && prefix.action() instanceof Action.Variable variable) {
            term = new Term.Prefix(actions.getOrDefault(variable.name(), variable), Term.NIL);
        }
        Bindings inner = within(pattern);
        List<Term> children = new ArrayList<>();
        for (Term child : pattern.children()) {
            children.add(inner.applyTo(child, tidy));
        }
        return term instanceof Term.Sum || term instanceof Term.Parallel
                ? Shapes.flat(term, children)
                : term.withChildren(children);
    }

    /** Without the variables that an operator binds anew. */
    private Bindings within(Term pattern) {
        if (!(pattern instanceof Term.Rec) && pattern.boundNames().isEmpty()) {
            return this;
        }
        Bindings inner = new Bindings(new HashMap<>(processes), actions, new HashMap<>(times), operator);
        inner.processes.remove(pattern instanceof Term.Rec rec ? rec.variable() : "");
        pattern.boundNames().forEach(inner.times::remove);
        return inner;
    }

    /** As in "P = a, n = 1". */
    @Override
    public String toString() {
        Stream<String> values = Stream.of(
                        processes.entrySet().stream()
                                .map(value -> value.getKey() + " = " + TermPrinter.print(value.getValue())),
                        actions.entrySet().stream()
                                .map(value -> value.getKey() + " = " + TermPrinter.print(value.getValue())),
                        times.entrySet().stream()
                                .map(value -> value.getKey() + " = " + ExprPrinter.print(value.getValue())))
                .flatMap(stream -> stream);
        return values.collect(Collectors.joining(", "));
    }
}
