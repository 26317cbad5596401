package org.tempi.algebra.replay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tempi.process.term.Expr;

/**
 * What the spellings mean at some place. To substitute is to read a term in another scope, which cannot capture anything.
 *
 * @param values the names of the π-calculus, or the integer variables of CCS
 * @param recs for each {@code rec} variable, its form at a given depth
 * @param depth how many things are bound further out
 */
record Scope(Map<String, Value> values, Map<String, IntUnaryOperator> recs, int depth) {
    static final Scope EMPTY = at(0);

    /** Under so many binders, all out of sight. */
    static Scope at(int depth) {
        return new Scope(Map.of(), Map.of(), depth);
    }

    Scope with(List<String> spellings, List<? extends Value> meanings) {
        Map<String, Value> extended = new HashMap<>(values);
        for (int i = 0; i < spellings.size(); i++) {
            extended.put(spellings.get(i), meanings.get(i));
        }
        return new Scope(extended, recs, depth);
    }

    Scope withRec(String variable, IntUnaryOperator form) {
        Map<String, IntUnaryOperator> extended = new HashMap<>(recs);
        extended.put(variable, form);
        return new Scope(values, extended, depth);
    }

    Scope deeper(int levels) {
        return new Scope(values, recs, depth + levels);
    }

    /** Under an input or a {@code new}. */
    Scope binding(List<String> names) {
        return names.isEmpty()
                ? this
                : with(
                                names,
                                IntStream.range(depth, depth + names.size())
                                        .mapToObj(Value.Bound::new)
                                        .toList())
                        .deeper(names.size());
    }

    /** A name of the π-calculus. A numeral that has arrived in the place of a channel is spelled in digits. */
    Value name(String spelling) {
        return spelling.matches("-?[0-9]+")
                ? Value.Amount.of(Long.parseLong(spelling))
                : values.getOrDefault(spelling, new Value.Free(spelling));
    }

    Value value(Expr expression) {
        return expression instanceof Expr.Name name ? name(name.name()) : amount(expression);
    }

    Value.Amount amount(Expr expression) {
        if (expression instanceof Expr.Binary binary) {
            return Value.Amount.of(binary.operator(), amount(binary.left()), amount(binary.right()));
        }
        if (expression instanceof Expr.TimeVariable time) {
            return Value.Amount.of(new Value.Time(time));
        }
        if (expression instanceof Expr.Variable variable) {
            return (Value.Amount) values.getOrDefault(variable.name(), Value.Amount.of(new Value.Parameter(variable)));
        }
        return Value.Amount.of(
                expression instanceof Expr.Named named ? named.value() : ((Expr.Literal) expression).value());
    }
}
