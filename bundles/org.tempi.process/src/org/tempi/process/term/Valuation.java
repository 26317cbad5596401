package org.tempi.process.term;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.core.result.ModelError;

/** Values for integer variables, and the arithmetic of the language over them. */
public record Valuation(Map<String, Integer> values) {
    public static final Valuation EMPTY = new Valuation(Map.of());

    public Valuation with(String name, int value) {
        Map<String, Integer> extended = new HashMap<>(values);
        extended.put(name, value);
        return new Valuation(extended);
    }

    public int of(Expr expression) {
        if (expression instanceof Expr.Literal literal) {
            return literal.value();
        }
        if (expression instanceof Expr.Named named) {
            return named.value();
        }
        if (expression instanceof Expr.Variable variable) {
            return values.get(variable.name());
        }
        if (!(expression instanceof Expr.Binary binary)) {
            throw new IllegalArgumentException(ExprPrinter.print(expression) + " has no value");
        }
        long left = of(binary.left());
        long right = of(binary.right());
        if (binary.operator() == Expr.Operator.MODULO && right == 0) {
            throw new ModelError(
                    ModelError.Kind.DIVISION_BY_ZERO,
                    binary,
                    ExprPrinter.print(binary) + " divides by zero" + context(binary));
        }
        long result =
                switch (binary.operator()) {
                    case PLUS -> left + right;
                    case MINUS -> left - right;
                    case TIMES -> left * right;
                    case MODULO -> Math.floorMod(left, Math.abs(right));
                };
        if (result != (int) result) {
            throw new ModelError(
                    ModelError.Kind.OVERFLOW,
                    binary,
                    "integer overflow: " + ExprPrinter.print(binary) + " is " + result + context(binary)
                            + ", which does not fit in 32 bits");
        }
        return (int) result;
    }

    /** The value of an expression that stands for a number of ticks. */
    public int duration(Expr expression) {
        int ticks = of(expression);
        if (ticks < 0) {
            String written = ExprPrinter.print(expression);
            String value = written.equals(Integer.toString(ticks)) ? written : written + " is " + ticks;
            throw new ModelError(
                    ModelError.Kind.NEGATIVE_DELAY, expression, "negative delay: " + value + context(expression));
        }
        return ticks;
    }

    /** The shortest wait of an interval, which must not be empty. */
    public int least(Term.Interval interval) {
        int least = duration(interval.from());
        int most = duration(interval.to());
        if (least > most) {
            Expr both = new Expr.Binary(Expr.Operator.MINUS, interval.from(), interval.to());
            throw ModelError.emptyInterval(interval, least, most, context(both));
        }
        return least;
    }

    public Channel of(Channel channel) {
        return channel.mapIndex(index -> Expr.of(of(index)));
    }

    /** The channels of a set, lazily, since a range can be long. */
    public Stream<Channel> of(ChannelSet set) {
        return set.ranges().stream()
                .flatMap(range -> range.last()
                        .map(last -> IntStream.rangeClosed(
                                        of(range.first().index().orElseThrow()), of(last))
                                .mapToObj(index -> Channel.of(range.first().name(), index)))
                        .orElseGet(() -> Stream.of(of(range.first()))));
    }

    /** A relabelling as a map from old channels to new ones. */
    public Map<Channel, Channel> of(Term.Relabel relabel) {
        Map<Channel, Channel> mapping = new LinkedHashMap<>();
        for (Term.Renaming pair : relabel.pairs()) {
            Channel replacement = of(pair.replacement());
            Channel earlier = mapping.put(of(pair.original()), replacement);
            if (earlier != null && !earlier.equals(replacement)) {
                throw new ModelError(
                        ModelError.Kind.AMBIGUOUS_RELABELLING,
                        relabel,
                        of(pair.original()) + " is relabelled twice, to " + earlier + " and to " + replacement);
            }
        }
        return mapping;
    }

    public boolean holds(Condition condition) {
        return holds(condition, fresh -> true);
    }

    public boolean holds(Condition condition, Predicate<Condition.Fresh> freshness) {
        if (condition instanceof Condition.Compare compare) {
            return compare.order().accepts(Integer.compare(of(compare.left()), of(compare.right())));
        }
        if (condition instanceof Condition.All all) {
            return all.operands().stream().allMatch(operand -> holds(operand, freshness));
        }
        if (condition instanceof Condition.Any any) {
            return any.operands().stream().anyMatch(operand -> holds(operand, freshness));
        }
        return condition instanceof Condition.Negated negated
                ? !holds(negated.operand(), freshness)
                : freshness.test((Condition.Fresh) condition);
    }

    /** Writes the values into a term, in place of their variables. */
    public Term applyTo(Term term) {
        Map<Expr.Variable, Expr> literals = new HashMap<>();
        values.forEach((name, value) -> literals.put(new Expr.Variable(name), Expr.of(value)));
        return substitute(term, literals, UnaryOperator.identity());
    }

    /** Writes expressions into a CCS term, in place of its free variables. A range of the term captures theirs. */
    public static Term substitute(Term term, Map<Expr.Variable, Expr> values, UnaryOperator<Expr> tidy) {
        Map<Expr.Variable, Expr> inner = new HashMap<>(values);
        term.boundNames().forEach(name -> inner.remove(new Expr.Variable(name)));
        return term.mapExpressions(expression -> tidy.apply(expression.substitute(values)))
                .mapChildren(child -> substitute(child, inner, tidy));
    }

    private String context(Expr expression) {
        String bindings = expression
                .variables()
                .distinct()
                .map(name -> name + " = " + values.get(name))
                .collect(Collectors.joining(", "));
        return bindings.isEmpty() ? "" : " when " + bindings;
    }
}
