package org.tempi.lang.lowering;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.tempi.core.number.Order;
import org.tempi.core.value.Value;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.DataScopes;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.And;
import org.tempi.lang.tempi.Arithmetic;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Constant;
import org.tempi.lang.tempi.Constructor;
import org.tempi.lang.tempi.DataDeclaration;
import org.tempi.lang.tempi.DataType;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.EqualPattern;
import org.tempi.lang.tempi.Expression;
import org.tempi.lang.tempi.FamilyMember;
import org.tempi.lang.tempi.Freshness;
import org.tempi.lang.tempi.Inequality;
import org.tempi.lang.tempi.InputPattern;
import org.tempi.lang.tempi.Invocation;
import org.tempi.lang.tempi.ListPattern;
import org.tempi.lang.tempi.ListValue;
import org.tempi.lang.tempi.Minus;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.Not;
import org.tempi.lang.tempi.Numeral;
import org.tempi.lang.tempi.Or;
import org.tempi.lang.tempi.RangeType;
import org.tempi.lang.tempi.Selection;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.TimeVariable;
import org.tempi.lang.tempi.TypeForm;
import org.tempi.lang.tempi.TypeReference;
import org.tempi.lang.tempi.ValueDeclaration;
import org.tempi.process.term.Callee;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Pattern;
import org.tempi.process.term.Term;
import org.tempi.process.term.Type;
import org.tempi.process.term.Valuation;

/** Lowers expressions, conditions, types and channels, and evaluates constants. */
public final class ExpressionLowering {
    private final Origins origins;
    private final Set<Statement> broken;
    private final Map<String, Integer> overrides;
    private final Evaluation evaluation;
    private final Operations operations;
    private final Map<Constant, Value> values = new HashMap<>();
    private final Set<Constant> evaluating = new LinkedHashSet<>();

    public ExpressionLowering(
            Origins origins,
            Set<Statement> broken,
            Map<String, Integer> overrides,
            Evaluation evaluation,
            Operations operations) {
        this.evaluation = evaluation;
        this.operations = operations;
        this.origins = origins;
        this.broken = broken;
        this.overrides = overrides;
    }

    public Evaluation evaluation() {
        return evaluation;
    }

    /** @param use where a number is needed */
    public int number(Constant constant, EObject use) {
        if (constant(constant) instanceof Value.Int number) {
            return number.value();
        }
        Unit.of(use)
                .report(
                        use,
                        Code.TYPE_MISMATCH,
                        "expected a number here, but " + constant.getName() + " is " + constant(constant));
        throw new Broken();
    }

    public Value constant(Constant constant) {
        if (broken.contains(constant)) {
            throw new Broken();
        }
        Value known = overrides.containsKey(constant.getName())
                ? Value.of(overrides.get(constant.getName()))
                : values.get(constant);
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
            values.put(constant, evaluate(constant.getValue(), Valuation::value));
            return values.get(constant);
        } catch (Broken dependency) {
            broken.add(constant);
            throw dependency;
        } finally {
            evaluating.remove(constant);
        }
    }

    /** Evaluates an expression without variables. */
    public <T> T evaluate(Expression expression, BiFunction<Valuation, Expr, T> meaning) {
        Expr lowered = lower(expression);
        return evaluation.at(expression, interpreter -> meaning.apply(interpreter.valuation(), lowered));
    }

    public Expr lower(Expression expression) {
        if (DataScopes.isChannelArgument(expression)) {
            return origins.record(channelArgument(expression), expression);
        }
        Optional<Callee> callee = expression instanceof Arithmetic || expression instanceof Inequality
                ? Optional.empty()
                : callee(expression);
        if (callee.isPresent()) {
            List<Expr> arguments = expression.eContents().stream()
                    .map(argument -> lower((Expression) argument))
                    .toList();
            return origins.record(new Expr.Apply(callee.get(), arguments), expression);
        }
        if (expression instanceof Selection choice) {
            return origins.record(
                    new Expr.Choose(
                            condition(choice.getCondition()),
                            lower(choice.getConsequence()),
                            lower(choice.getAlternative())),
                    choice);
        }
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
        return expression instanceof Arithmetic chain
                ? arithmetic(chain)
                : origins.record(new Expr.Test(condition(expression)), expression);
    }

    private Expr arithmetic(Arithmetic chain) {
        Expr result = lower(chain.getOperands().get(0));
        for (int i = 0; i < chain.getOperators().size(); i++) {
            String symbol = chain.getOperators().get(i);
            Expr right = lower(chain.getOperands().get(i + 1));
            Optional<Callee> callee =
                    operations.at(chain, i).map(Callee.class::cast).or(() -> Callee.Builtin.spelled(symbol));
            result = origins.record(
                    callee.isPresent()
                            ? new Expr.Apply(callee.get(), List.of(result, right))
                            : new Expr.Binary(Expr.Operator.spelled(symbol), result, right),
                    chain);
        }
        return result;
    }

    /** What an expression or a pattern applies, or is as a constant. */
    public Optional<Callee> callee(EObject element) {
        if (element instanceof ListValue || element instanceof ListPattern) {
            return Optional.of(Callee.Builtin.LIST);
        }
        if (operations.at(element, 0).isPresent()) {
            return Optional.of(operations.at(element, 0).get());
        }
        Declaration own = DataScopes.operators(element).stream().findFirst().orElse(null);
        if (own instanceof DataDeclaration) {
            return Optional.of(
                    own instanceof Constructor constructor
                            ? constructor(constructor)
                            : new Callee.Defined(own.getName()));
        }
        return element instanceof Invocation call
                ? Callee.Builtin.spelled(call.getName()).map(Callee.class::cast)
                : Optional.empty();
    }

    public Callee.Constructor constructor(Constructor constructor) {
        return new Callee.Constructor(
                constructor.getName(),
                constructor.getArguments().stream().map(this::type).toList());
    }

    public Type type(TypeForm form) {
        if (form instanceof RangeType range) {
            return new Type.Range(evaluate(range.getFrom(), Valuation::of), evaluate(range.getTo(), Valuation::of));
        }
        TypeReference reference = (TypeReference) form;
        return switch (reference.getName()) {
            case "Int" -> Type.Basic.INT;
            case "Bool" -> Type.Basic.BOOL;
            case "List" -> new Type.ListOf(type(reference.getElement()));
            default ->
                DataScopes.type(reference).orElseThrow() instanceof DataType
                        ? new Type.Named(reference.getName())
                        : new Type.Sort(reference.getName());
        };
    }

    /** A type whose values can be gone through. */
    public Type finiteType(TypeForm form) {
        Type type = type(form);
        if (!evaluation.at(form, interpreter -> interpreter.domains().isFinite(type))) {
            Unit.of(form)
                    .report(form, Code.INFINITE_TYPE, type + " is not finite, so its values cannot be gone through");
            throw new Broken();
        }
        return type;
    }

    /** Those that are written. */
    public Map<String, Type> types(List<Binder> parameters) {
        return parameters.stream()
                .filter(parameter -> parameter.getType() != null)
                .collect(Collectors.toMap(Binder::getName, parameter -> type(parameter.getType())));
    }

    private Expr channelArgument(Expression argument) {
        if (argument instanceof FamilyMember member) {
            return new Expr.ChannelOf(Channel.of(member.getName(), lower(member.getIndices())));
        }
        String name = ((NameReference) argument).getName();
        return DataScopes.channelParameter(argument, name).isPresent()
                ? new Expr.Variable(name)
                : new Expr.ChannelOf(Channel.of(name));
    }

    private Expr symbol(NameReference reference) {
        String name = reference.getName();
        ValueDeclaration declaration = Scopes.value(reference).orElse(null);
        if (declaration instanceof Constant constant) {
            Value value = constant(constant);
            return value instanceof Value.Int number
                    ? new Expr.Named(name, number.value())
                    : new Expr.Datum(Optional.of(name), value);
        }
        if (declaration == null && !Unit.of(reference).calculus().passesNames()) {
            return Expr.of(Value.of(name.equals("true")));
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
        if (expression instanceof NameReference truth && DataScopes.isTruthValue(truth.getName())) {
            return truth.getName().equals("true") ? Condition.TRUE : Condition.FALSE;
        }
        if (!(expression instanceof Inequality chain)) {
            return new Condition.Truth(lower(expression));
        }
        List<Expr> operands = lower(chain.getOperands());
        List<Condition> links = IntStream.range(0, chain.getOperators().size())
                .mapToObj(i -> operations
                        .at(chain, i)
                        .<Condition>map(operation -> new Condition.Truth(
                                origins.record(new Expr.Apply(operation, operands.subList(i, i + 2)), chain)))
                        .orElseGet(() -> new Condition.Compare(
                                Order.of(chain.getOperators().get(i)), operands.get(i), operands.get(i + 1))))
                .toList();
        return links.size() == 1 ? links.get(0) : new Condition.All(links);
    }

    public Channel channel(ChannelName channel) {
        if (DataScopes.channelParameter(channel, channel.getName()).isPresent()) {
            return Channel.given(origins.record(new Expr.Variable(channel.getName()), channel));
        }
        return DataScopes.isFamily(channel)
                ? Channel.family(channel.getName())
                : Channel.of(channel.getName(), lower(channel.getIndices()));
    }

    public Pattern pattern(InputPattern pattern) {
        if (pattern instanceof EqualPattern equal) {
            return new Pattern.Equal(lower(equal.getValue()));
        }
        if (pattern instanceof Binder binder) {
            return DataScopes.binds(binder)
                    ? new Pattern.Bind(binder.getName())
                    : new Pattern.Equal(origins.record(
                            callee(binder)
                                    .<Expr>map(constant -> new Expr.Apply(constant, List.of()))
                                    .orElseGet(() ->
                                            Expr.of(Value.of(binder.getName().equals("true")))),
                            binder));
        }
        return callee(pattern)
                .<Pattern>map(builder -> new Pattern.Parts(
                        builder,
                        DataScopes.partsOf(pattern).stream().map(this::pattern).toList()))
                .orElse(Pattern.ANY);
    }
}
