package org.tempi.process.structure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.tempi.process.term.Action;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Pattern;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** Writes the inputs of CCS so that those which differ only in the names of their variables are equal. */
final class Inputs {
    private Inputs() {}

    /** With the values written in, and each bound variable named after its depth. */
    static Term canonical(Term input, Valuation values) {
        Map<Expr.Variable, Expr> meanings = new HashMap<>();
        values.values().forEach((name, value) -> meanings.put(new Expr.Variable(name), Expr.of(value)));
        return renamed(input, meanings, 0);
    }

    private static Term renamed(Term term, Map<Expr.Variable, Expr> outer, int depth) {
        Map<Expr.Variable, Expr> inner = new HashMap<>(outer);
        int[] next = {depth};
        UnaryOperator<String> bind = name -> {
            String canonical = "#" + next[0]++;
            inner.put(new Expr.Variable(name), new Expr.Variable(canonical));
            return canonical;
        };
        Term top = term.mapExpressions(expression -> expression.substitute(outer));
        if (term instanceof Term.Prefix prefix && prefix.action() instanceof Action.Receive receive) {
            List<Pattern> patterns = Pattern.mapLeaves(receive.patterns(), leaf -> {
                if (leaf instanceof Pattern.Bind variable) {
                    return new Pattern.Bind(bind.apply(variable.name()));
                }
                return leaf instanceof Pattern.Equal equal
                        ? new Pattern.Equal(equal.value().substitute(inner))
                        : leaf;
            });
            top = new Term.Prefix(
                    new Action.Receive(top.usedChannels().findFirst().orElseThrow(), patterns), prefix.body());
        } else if (top instanceof Term.Each each) {
            top = new Term.Each(each.parallel(), bind.apply(each.variable()), each.type(), each.body());
        } else if (top instanceof Term.Indexed range) {
            top = new Term.Indexed(
                    range.parallel(), bind.apply(range.variable()), range.from(), range.to(), range.body());
        }
        return top.mapChildren(child -> renamed(child, inner, next[0]));
    }
}
