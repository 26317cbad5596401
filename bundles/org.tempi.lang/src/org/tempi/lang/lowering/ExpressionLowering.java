package org.tempi.lang.lowering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tempi.core.number.Order;
import org.tempi.core.result.ModelError;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.And;
import org.tempi.lang.tempi.Arithmetic;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Constant;
import org.tempi.lang.tempi.Expression;
import org.tempi.lang.tempi.Freshness;
import org.tempi.lang.tempi.Inequality;
import org.tempi.lang.tempi.Minus;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.Not;
import org.tempi.lang.tempi.Numeral;
import org.tempi.lang.tempi.Or;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.TimeVariable;
import org.tempi.lang.tempi.ValueDeclaration;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** Lowers integer expressions, conditions and channels, and evaluates constants. */
public final class ExpressionLowering {
    private final Origins origins;
    private final Set<Statement> broken;
    private final Map<String, Integer> overrides;
    private final Map<Constant, Integer> values = new HashMap<>();
    private final Set<Constant> evaluating = new LinkedHashSet<>();

    public ExpressionLowering(Origins origins, Set<Statement> broken, Map<String, Integer> overrides) {
        this.origins = origins;
        this.broken = broken;
        this.overrides = overrides;
    }

    public int valueOf(Constant constant) {
        if (broken.contains(constant)) {
            throw new Broken();
        }
        Integer known = overrides.getOrDefault(constant.getName(), values.get(constant));
        if (known != null) {
            return known;
        }
        if (!evaluating.add(constant)) {
            String cycle = evaluating.stream()
                    .dropWhile(earlier -> earlier != constant)
                    .map(Constant::getName)
                    .collect(Collectors.joining(" -> "));
            Unit.of(constant)
                    .report(
                            constant,
                            TempiPackage.Literals.DECLARATION__NAME,
                            Code.CYCLIC_CONSTANT,
                            "a constant cannot depend on itself: " + cycle + " -> " + constant.getName());
            throw new Broken();
        }
        try {
            values.put(constant, evaluate(constant.getValue(), Valuation.EMPTY::of));
            return values.get(constant);
        } catch (Broken dependency) {
            broken.add(constant);
            throw dependency;
        } finally {
            evaluating.remove(constant);
        }
    }

    /** Evaluates an expression without variables. */
    public int evaluate(Expression expression, ToIntFunction<Expr> evaluation) {
        try {
            return evaluation.applyAsInt(lower(expression));
        } catch (ModelError error) {
            origins.report(error);
            throw new Broken();
        }
    }

    public Expr lower(Expression expression) {
        if (expression instanceof Numeral numeral) {
            return origins.record(Expr.of(Integer.parseInt(numeral.getText())), numeral);
        }
        if (expression instanceof NameReference reference) {
            return origins.record(symbol(reference), reference);
        }
        if (expression instanceof Minus minus) {
            // The least integer has no positive counterpart.
            if (minus.getOperand() instanceof Numeral digits) {
                return origins.record(Expr.of(Integer.parseInt("-" + digits.getText())), minus);
            }
            Expr operand = lower(minus.getOperand());
            return origins.record(
                    operand instanceof Expr.Literal literal && literal.value() != Integer.MIN_VALUE
                            ? Expr.of(-literal.value())
                            : new Expr.Binary(Expr.Operator.MINUS, Expr.of(0), operand),
                    minus);
        }
        Arithmetic arithmetic = (Arithmetic) expression;
        Expr result = lower(arithmetic.getOperands().get(0));
        for (int i = 0; i < arithmetic.getOperators().size(); i++) {
            String symbol = arithmetic.getOperators().get(i);
            Expr.Operator operator = Arrays.stream(Expr.Operator.values())
                    .filter(candidate -> candidate.toString().equals(symbol))
                    .findFirst()
                    .orElseThrow();
            result = origins.record(
                    new Expr.Binary(
                            operator, result, lower(arithmetic.getOperands().get(i + 1))),
                    arithmetic);
        }
        return result;
    }

    private Expr symbol(NameReference reference) {
        String name = reference.getName();
        ValueDeclaration declaration = Scopes.value(reference).orElse(null);
        if (declaration instanceof Constant constant) {
            return new Expr.Named(name, valueOf(constant));
        }
        if (declaration instanceof TimeVariable) {
            return new Expr.TimeVariable(name);
        }
        return Unit.of(reference).calculus().passesNames() ? new Expr.Name(name) : new Expr.Variable(name);
    }

    public List<Expr> lower(List<Expression> expressions) {
        return expressions.stream().map(this::lower).toList();
    }

    public Condition condition(Expression expression) {
        if (expression instanceof Or or) {
            return new Condition.Any(
                    or.getOperands().stream().map(this::condition).toList());
        }
        if (expression instanceof And and) {
            return new Condition.All(
                    and.getOperands().stream().map(this::condition).toList());
        }
        if (expression instanceof Not not) {
            return new Condition.Negated(condition(not.getOperand()));
        }
        if (expression instanceof Freshness freshness) {
            return new Condition.Fresh(
                    channel(freshness.getChannel()),
                    new Term.ProcessVariable(freshness.getProcess().getName()));
        }
        if (expression instanceof NameReference truth) {
            return truth.getName().equals("true") ? Condition.TRUE : Condition.FALSE;
        }
        Inequality chain = (Inequality) expression;
        List<Expr> operands = lower(chain.getOperands());
        List<Condition> links = IntStream.range(0, chain.getOperators().size())
                .<Condition>mapToObj(i -> new Condition.Compare(
                        Order.of(chain.getOperators().get(i)), operands.get(i), operands.get(i + 1)))
                .toList();
        return links.size() == 1 ? links.get(0) : new Condition.All(links);
    }

    public Channel channel(ChannelName channel) {
        return new Channel(
                channel.getName(), Optional.ofNullable(channel.getIndex()).map(this::lower));
    }
}
