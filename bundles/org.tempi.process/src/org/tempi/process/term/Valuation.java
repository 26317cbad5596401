package org.tempi.process.term;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.core.number.Order;
import org.tempi.core.result.ModelError;
import org.tempi.core.text.Phrases;
import org.tempi.core.value.Value;

/** Values for variables, and the evaluation of expressions over them. */
public record Valuation(Map<String, Value> values, Interpretation interpretation) {
    public static final Valuation EMPTY = new Valuation(Map.of(), Interpretation.NONE);

    private static final int VALUE_WIDTH = 200;

    public static Valuation ofIntegers(Map<String, Integer> numbers) {
        Map<String, Value> values = new HashMap<>();
        numbers.forEach((name, number) -> values.put(name, Value.of(number)));
        return new Valuation(values, Interpretation.NONE);
    }

    public Valuation with(String name, int value) {
        return with(name, Value.of(value));
    }

    public Valuation with(String name, Value value) {
        Map<String, Value> extended = new HashMap<>(values);
        extended.put(name, value);
        return new Valuation(extended, interpretation);
    }

    public Valuation without(List<String> names) {
        Map<String, Value> others = new HashMap<>(values);
        names.forEach(others::remove);
        return new Valuation(others, interpretation);
    }

    /** With these variables in place of its own. */
    public Valuation only(List<String> names, List<Value> given) {
        Map<String, Value> others = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            others.put(names.get(i), given.get(i));
        }
        return new Valuation(others, interpretation);
    }

    public List<Value> values(List<Expr> expressions) {
        Value[] found = new Value[expressions.size()];
        for (int i = 0; i < found.length; i++) {
            found[i] = value(expressions.get(i));
        }
        return List.of(found);
    }

    /** Checks the values of a call's arguments against the types that are written for the callee's parameters. */
    public void requireArguments(
            String callee, List<String> parameters, Map<String, Type> types, List<Expr> arguments, List<Value> given) {
        for (int i = 0; !types.isEmpty() && i < parameters.size(); i++) {
            String parameter = parameters.get(i);
            if (types.containsKey(parameter)) {
                interpretation.require(
                        types.get(parameter),
                        given.get(i),
                        arguments.get(i),
                        this,
                        () -> callee + "'s parameter " + parameter);
            }
        }
    }

    public Value value(Expr expression) {
        if (expression instanceof Expr.Variable variable) {
            return values.get(variable.name());
        }
        if (expression instanceof Expr.Datum datum) {
            return datum.value();
        }
        if (expression instanceof Expr.Apply call) {
            return interpretation.apply(call, values(call.arguments()), this);
        }
        if (expression instanceof Expr.Test test) {
            return Value.of(holds(test.condition()));
        }
        if (expression instanceof Expr.Choose choice) {
            return value(holds(choice.condition()) ? choice.consequence() : choice.alternative());
        }
        if (expression instanceof Expr.ChannelOf argument) {
            return new Value.Link(
                    argument.channel().name(), values(argument.channel().indices()));
        }
        if (expression instanceof Expr.Binary || expression.isClosed()) {
            return Value.of(of(expression));
        }
        throw new IllegalArgumentException(ExprPrinter.print(expression) + " has no value");
    }

    /** The value of an expression that stands for an integer. */
    public int of(Expr expression) {
        if (expression instanceof Expr.Literal literal) {
            return literal.value();
        }
        if (expression instanceof Expr.Named named) {
            return named.value();
        }
        return expression instanceof Expr.Binary binary
                ? compute(binary)
                : as(Value.Int.class, value(expression), expression, "an integer")
                        .value();
    }

    /** Types rule out any other kind of value, except where a sort of a theory holds integers among others. */
    public <T extends Value> T as(Class<T> kind, Value value, Expr source, String wanted) {
        if (!kind.isInstance(value)) {
            throw new ModelError(
                    ModelError.Kind.TYPE_MISMATCH, source, describe(source, value) + ", which is not " + wanted);
        }
        return kind.cast(value);
    }

    private int compute(Expr.Binary binary) {
        long left = of(binary.left());
        long right = of(binary.right());
        if ((binary.operator() == Expr.Operator.MODULO || binary.operator() == Expr.Operator.DIVIDE) && right == 0) {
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
                    case DIVIDE -> Math.floorDiv(left, right);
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
        return channel.mapIndex(this::evaluated);
    }

    /** The value of an expression or an index, as an expression. */
    public Expr evaluated(Expr expression) {
        return expression instanceof Expr.Indices
                ? expression.mapOperands(this::evaluated)
                : Expr.of(value(expression));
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
            Order order = compare.order();
            return order == Order.EQUAL || order == Order.UNEQUAL
                    ? value(compare.left()).equals(value(compare.right())) == (order == Order.EQUAL)
                    : order.accepts(Integer.compare(of(compare.left()), of(compare.right())));
        }
        if (condition instanceof Condition.Truth truth) {
            return as(Value.Truth.class, value(truth.value()), truth.value(), "true or false")
                    .value();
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

    /** Writes expressions into a CCS term, in place of its free variables. A binder of the term captures theirs. */
    public static Term substitute(Term term, Map<Expr.Variable, Expr> values, UnaryOperator<Expr> tidy) {
        Map<Expr.Variable, Expr> inner = new HashMap<>(values);
        term.boundNames().forEach(name -> inner.remove(new Expr.Variable(name)));
        Term outer = term instanceof Term.Prefix prefix && prefix.action() instanceof Action.Receive receive
                ? new Term.Prefix(substitute(receive, values, tidy), prefix.body())
                : term.mapExpressions(expression -> tidy.apply(expression.substitute(values)));
        return outer.mapChildren(child -> substitute(child, inner, tidy));
    }

    private static Action substitute(Action.Receive input, Map<Expr.Variable, Expr> values, UnaryOperator<Expr> tidy) {
        Map<Expr.Variable, Expr> visible = new HashMap<>(values);
        return new Action.Receive(
                input.channel().mapIndex(index -> tidy.apply(index.substitute(values))),
                Pattern.mapLeaves(input.patterns(), leaf -> {
                    if (leaf instanceof Pattern.Bind bind) {
                        visible.remove(new Expr.Variable(bind.name()));
                    }
                    return leaf instanceof Pattern.Equal equal
                            ? new Pattern.Equal(tidy.apply(equal.value().substitute(visible)))
                            : leaf;
                }));
    }

    /** An expression with its value, as in "n + 1 is 4 when n = 3". */
    public String describe(Expr expression, Value value) {
        String written = ExprPrinter.print(expression);
        return written.equals(value.toString())
                ? "the value is " + brief(value)
                : written + " is " + brief(value) + (expression instanceof Expr.Variable ? "" : context(expression));
    }

    private static String brief(Value value) {
        return Phrases.abbreviate(String.valueOf(value), VALUE_WIDTH);
    }

    /** The values that go into an expression, as in " when n = 3". */
    public String context(Expr expression) {
        String bindings = expression
                .variables()
                .distinct()
                .map(name -> name + " = " + brief(values.get(name)))
                .collect(Collectors.joining(", "));
        return bindings.isEmpty() ? "" : " when " + bindings;
    }
}
