package org.tempi.lang.processes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.result.ModelError;
import org.tempi.core.value.Value;
import org.tempi.lang.data.DataRules;
import org.tempi.lang.lowering.Broken;
import org.tempi.lang.lowering.ExpressionLowering;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.DataScopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.syntax.StrictParser;
import org.tempi.lang.tempi.ActionPattern;
import org.tempi.lang.tempi.AnyPattern;
import org.tempi.lang.tempi.Argument;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Deadline;
import org.tempi.lang.tempi.Expression;
import org.tempi.lang.tempi.FixedPoint;
import org.tempi.lang.tempi.FormulaAnd;
import org.tempi.lang.tempi.FormulaConstant;
import org.tempi.lang.tempi.FormulaDefinition;
import org.tempi.lang.tempi.FormulaImplies;
import org.tempi.lang.tempi.FormulaNot;
import org.tempi.lang.tempi.FormulaOr;
import org.tempi.lang.tempi.FormulaReference;
import org.tempi.lang.tempi.FormulaTerm;
import org.tempi.lang.tempi.MessagePattern;
import org.tempi.lang.tempi.Modality;
import org.tempi.lang.tempi.NewArgument;
import org.tempi.lang.tempi.Quantifier;
import org.tempi.lang.tempi.RangeType;
import org.tempi.lang.tempi.SetPattern;
import org.tempi.lang.tempi.SilentPattern;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.Temporal;
import org.tempi.lang.tempi.TickPattern;
import org.tempi.lang.tempi.TypeReference;
import org.tempi.lang.tempi.ValueArgument;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.system.Names;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Expr;
import org.tempi.process.term.ExprPrinter;
import org.tempi.process.term.Message;
import org.tempi.process.term.Pattern;
import org.tempi.process.term.Transfer;
import org.tempi.process.term.Type;
import org.tempi.process.term.Valuation;

/** Lowers one valid formula, writing out {@code implies}, quantifiers, named formulas, sets and ranges of channels. */
final class FormulaLowering {
    static final int DEEPEST = StrictParser.DEEPEST_NESTING;
    static final String TOO_DEEP = String.format(
            Locale.ROOT, "written out, this formula is nested deeper than the limit of %,d levels", DEEPEST);

    /** How many operators and actions may come of named formulas, quantifiers, sets and ranges. */
    private static final int MOST_PARTS = 100_000;

    /**
     * What the names stand for at one place.
     *
     * @param call the outermost use of a named formula that this place is within
     * @param expanded whether the place is within such a use or a quantifier, and so counts towards the limit
     */
    private record Frame(Map<Expr.Symbol, Expr> values, Optional<FormulaReference> call, boolean expanded) {
        Frame with(Binder binder, Expr value) {
            Map<Expr.Symbol, Expr> extended = new HashMap<>(values);
            extended.put(new Expr.Variable(binder.getName()), value);
            extended.put(new Expr.Name(binder.getName()), value);
            return new Frame(extended, call, expanded);
        }
    }

    private final NamedFormulas named;
    private final ExpressionLowering expressions;
    private final Origins origins;
    private final FormulaTerm root;
    private long parts;
    private int depth;

    FormulaLowering(NamedFormulas named, ExpressionLowering expressions, Origins origins, FormulaTerm root) {
        this.named = named;
        this.expressions = expressions;
        this.origins = origins;
        this.root = root;
    }

    Formula lower() {
        return formula(root, new Frame(Map.of(), Optional.empty(), false));
    }

    private Formula formula(FormulaTerm formula, Frame frame) {
        count(frame.expanded() ? 1 : 0);
        if (++depth > DEEPEST && frame.call().isPresent()) {
            throw fault(frame.call().get(), Code.FORMULA_TOO_LARGE, TOO_DEEP);
        }
        Formula lowered = translate(formula, frame);
        depth--;
        return lowered;
    }

    private void count(long more) {
        parts += more;
        if (parts > MOST_PARTS) {
            throw fault(
                    root,
                    Code.FORMULA_TOO_LARGE,
                    String.format(
                            Locale.ROOT,
                            "written out, this formula has more than the limit of %,d operators and actions",
                            MOST_PARTS));
        }
    }

    private static Broken fault(EObject place, Code code, String message) {
        Unit.of(place).report(place, code, message);
        return new Broken();
    }

    /** A fault that depends on the arguments of a named formula belongs to the check that passed them. */
    private static Broken fault(EObject place, Frame frame, Code code, String message) {
        FormulaDefinition home = EcoreUtil2.getContainerOfType(place, FormulaDefinition.class);
        return frame.call()
                .map(call -> fault(call, code, "in " + home.getName() + ", " + message))
                .orElseGet(() -> fault(place, code, message));
    }

    private Formula translate(FormulaTerm formula, Frame frame) {
        if (formula instanceof FormulaOr or) {
            return new Formula.Junction(false, formulas(or.getOperands(), frame));
        }
        if (formula instanceof FormulaAnd and) {
            return new Formula.Junction(true, formulas(and.getOperands(), frame));
        }
        if (formula instanceof FormulaImplies implies) {
            List<Formula> operands = formulas(implies.getOperands(), frame);
            operands.subList(0, operands.size() - 1).replaceAll(Formula.Not::new);
            return new Formula.Junction(false, operands);
        }
        if (formula instanceof FormulaNot not) {
            return new Formula.Not(formula(not.getBody(), frame));
        }
        if (formula instanceof FixedPoint fixed) {
            return new Formula.Fixpoint(
                    fixed.isGreatest(), fixed.getVariable().getName(), formula(fixed.getBody(), frame));
        }
        if (formula instanceof Temporal temporal) {
            Formula body = formula(temporal.getBody(), frame);
            return temporal.getOperator().equals("eventually")
                    ? new Formula.Eventually(body)
                    : new Formula.Reach(temporal.getOperator().equals("always"), body);
        }
        if (formula instanceof Deadline deadline) {
            return new Formula.Within(ticks(deadline.getTicks(), frame), formula(deadline.getBody(), frame));
        }
        if (formula instanceof Quantifier quantifier) {
            return instances(quantifier, frame);
        }
        if (formula instanceof FormulaReference reference) {
            return reference.getTarget() instanceof FormulaDefinition definition
                    ? call(reference, definition, frame)
                    : new Formula.Variable(reference.getTarget().getName());
        }
        return formula instanceof Modality modality
                ? modal(modality, frame)
                : Formula.Atom.named(((FormulaConstant) formula).getName()).orElseThrow();
    }

    private List<Formula> formulas(List<FormulaTerm> operands, Frame frame) {
        List<Formula> lowered = new ArrayList<>();
        for (FormulaTerm operand : operands) {
            lowered.add(formula(operand, frame));
        }
        return lowered;
    }

    private Formula instances(Quantifier quantifier, Frame frame) {
        Frame inner = new Frame(frame.values(), frame.call(), true);
        List<Formula> operands = new ArrayList<>();
        for (Value value : (Iterable<Value>) valuesOf(quantifier, frame)::iterator) {
            operands.add(formula(quantifier.getBody(), inner.with(quantifier.getVariable(), Expr.of(value))));
        }
        return Formula.junction(quantifier.isUniversal(), operands);
    }

    private Stream<Value> valuesOf(Quantifier quantifier, Frame frame) {
        if (quantifier.getType() instanceof TypeReference reference) {
            Type type = expressions.finiteType(reference);
            return expressions
                    .evaluation()
                    .at(reference, interpreter -> interpreter.domains().valuesOf(type))
                    .stream();
        }
        RangeType range = (RangeType) quantifier.getType();
        int last = number(range == null ? quantifier.getTo() : range.getTo(), frame);
        return IntStream.rangeClosed(number(range == null ? quantifier.getFrom() : range.getFrom(), frame), last)
                .mapToObj(Value::of);
    }

    /** The body has no free fixed-point variable, so none around the call can capture one. */
    private Formula call(FormulaReference call, FormulaDefinition definition, Frame frame) {
        named.requireSound(definition);
        Frame inner = new Frame(Map.of(), frame.call().or(() -> Optional.of(call)), true);
        for (int i = 0; i < call.getArguments().size(); i++) {
            Expression argument = call.getArguments().get(i);
            Binder parameter = definition.getParameters().get(i);
            Optional<Type> type = Optional.ofNullable(parameter.getType()).map(expressions::type);
            Expr value = value(argument, frame);
            inner = inner.with(
                    parameter,
                    value instanceof Expr.Name
                            ? value
                            : evaluate(argument, frame, (scope, source) -> {
                                Value given = scope.value(source);
                                type.ifPresent(wanted -> scope.interpretation()
                                        .require(
                                                wanted,
                                                given,
                                                source,
                                                scope,
                                                () -> definition.getName() + "'s parameter " + parameter.getName()));
                                return Expr.of(given);
                            }));
        }
        return formula(definition.getBody(), inner);
    }

    private Formula modal(Modality modality, Frame frame) {
        List<ActionPattern> written = modality.getActions().getPatterns();
        List<Formula.Pattern> patterns = patterns(written, frame);
        Frame inner = frame;
        if (written.get(0) instanceof MessagePattern message) {
            for (Argument argument : message.getArguments()) {
                inner = after(argument, inner);
            }
        }
        Formula body = formula(modality.getBody(), inner);
        // An empty set or range matches no step.
        return patterns.isEmpty()
                ? Formula.junction(modality.isUniversal(), List.of())
                : new Formula.Modal(modality.isUniversal(), modality.isWeak(), patterns, body);
    }

    private List<Formula.Pattern> patterns(List<ActionPattern> written, Frame frame) {
        List<Formula.Pattern> all = new ArrayList<>();
        for (ActionPattern element : written) {
            count(frame.expanded() ? 1 : 0);
            for (Formula.Pattern pattern : patterns(element, frame)) {
                all.add(origins.record(
                        pattern, frame.call().isPresent() ? frame.call().get() : element));
                named.noteWritten(pattern, element);
            }
        }
        return all;
    }

    private List<Formula.Pattern> patterns(ActionPattern pattern, Frame frame) {
        if (pattern instanceof TickPattern ticks) {
            return List.of(ticks(ticks, frame));
        }
        if (pattern instanceof MessagePattern message) {
            return messages(message.isOutput(), message.getChannel(), message.getArguments(), frame);
        }
        if (pattern instanceof SetPattern set) {
            named.requireSound(set.getSet());
            Frame outside = new Frame(Map.of(), Optional.empty(), true);
            count(set.getSet().getChannels().getChannels().size());
            return set.getSet().getChannels().getChannels().stream()
                    .flatMap(channel -> messages(set.isOutput(), channel, List.of(), outside).stream())
                    .toList();
        }
        if (pattern instanceof AnyPattern any) {
            List<Formula.Pattern> excluded = patterns(any.getExcluded(), frame);
            return List.of(excluded.isEmpty() ? new Formula.AnyAction() : new Formula.Except(excluded));
        }
        return pattern instanceof SilentPattern
                ? List.of(new Formula.Tau())
                : List.of(new Formula.AnyAction(), new Formula.Ticks(1));
    }

    private Formula.Pattern ticks(TickPattern pattern, Frame frame) {
        int least = pattern.getCount() == null ? 1 : ticks(pattern.getCount(), frame);
        int most = pattern.getMost() == null ? least : ticks(pattern.getMost(), frame);
        if (least > most) {
            throw fault(
                    pattern,
                    frame,
                    Code.EMPTY_INTERVAL,
                    ModelError.emptyInterval(new Formula.Ticks(least), least, most, "")
                            .getMessage());
        }
        return least == most ? new Formula.Ticks(least) : new Formula.TickRange(least, most);
    }

    private List<Formula.Pattern> messages(boolean output, ChannelName channel, List<Argument> arguments, Frame frame) {
        if (Unit.of(channel).calculus().passesNames()) {
            return List.of(new Message(output, name(channel, frame), arguments(arguments, frame)));
        }
        List<Pattern> values = arguments.stream()
                .map(argument ->
                        argument instanceof ValueArgument value ? pattern(value.getValue(), frame) : Pattern.ANY)
                .toList();
        if (channel.getIndices().stream().anyMatch(DataRules::hasWildcard)) {
            return List.of(new Transfer(
                    output,
                    channel.getName(),
                    channel.getIndices().stream()
                            .map(index -> pattern(index, frame))
                            .toList(),
                    values));
        }
        return channels(channel, frame)
                .<Formula.Pattern>map(member -> values.isEmpty()
                        ? new Message(output, member, List.of())
                        : new Transfer(
                                output,
                                member.name(),
                                member.indices().stream()
                                        .<Pattern>map(Pattern.Equal::new)
                                        .toList(),
                                values))
                .toList();
    }

    private Pattern pattern(Expression value, Frame frame) {
        if (!DataRules.hasWildcard(value)) {
            return new Pattern.Equal(evaluate(value, frame, Valuation::evaluated));
        }
        return expressions
                .callee(value)
                .<Pattern>map(builder -> new Pattern.Parts(
                        builder,
                        value.eContents().stream()
                                .map(part -> pattern((Expression) part, frame))
                                .toList()))
                .orElse(Pattern.ANY);
    }

    private Stream<Channel> channels(ChannelName channel, Frame frame) {
        if (DataScopes.channelParameter(channel, channel.getName()).isPresent()) {
            return Stream.of(Channel.given(frame.values().get(new Expr.Variable(channel.getName()))));
        }
        if (channel.getLastIndex() == null) {
            return Stream.of(Channel.of(
                    channel.getName(),
                    channel.getIndices().stream()
                            .map(index -> value(index, frame))
                            .toList()));
        }
        int first = number(channel.getIndices().get(0), frame);
        int last = number(channel.getLastIndex(), frame);
        count(Math.max(0, 1L + last - first));
        return IntStream.rangeClosed(first, last).mapToObj(index -> Channel.of(channel.getName(), index));
    }

    private Channel name(ChannelName channel, Frame frame) {
        Expr meant = new Expr.Name(channel.getName()).substitute(frame.values());
        if (meant instanceof Expr.Name name) {
            return Channel.of(name.name());
        }
        throw fault(
                channel,
                frame,
                Code.NUMERAL_AS_CHANNEL,
                channel.getName() + " is " + ExprPrinter.print(meant) + ", and a numeral cannot be a channel");
    }

    private List<Message.Argument> arguments(List<Argument> written, Frame frame) {
        List<Message.Argument> arguments = new ArrayList<>();
        Frame inner = frame;
        for (Argument argument : written) {
            if (argument instanceof NewArgument fresh) {
                arguments.add(new Message.NewName(spelling(fresh.getVariable(), inner)));
            } else {
                arguments.add(
                        argument instanceof ValueArgument value
                                ? new Message.Value(value(value.getValue(), inner))
                                : new Message.AnyValue());
            }
            inner = after(argument, inner);
        }
        return arguments;
    }

    private Frame after(Argument argument, Frame frame) {
        return argument instanceof NewArgument fresh
                ? frame.with(fresh.getVariable(), new Expr.Name(spelling(fresh.getVariable(), frame)))
                : frame;
    }

    /** A new name is respelled where it would capture an argument, or a free name of a named formula. */
    private String spelling(Binder binder, Frame frame) {
        String own = binder.getName();
        Statement statement = EcoreUtil2.getContainerOfType(binder, Statement.class);
        return Names.unused(
                own,
                name -> named.isFreeName(name)
                        || !name.equals(own) && named.isSpelledIn(statement, name)
                        || frame.values().entrySet().stream()
                                .anyMatch(entry -> entry.getValue().equals(new Expr.Name(name))
                                        && !entry.getKey().name().equals(own)));
    }

    /** A name, or an expression without variables. One that needs nothing of the frame stays as it is written. */
    private Expr value(Expression expression, Frame frame) {
        Expr lowered = expressions.lower(expression);
        if (lowered instanceof Expr.Symbol || lowered.isClosed()) {
            return lowered instanceof Expr.Symbol ? lowered.substitute(frame.values()) : lowered;
        }
        return evaluate(expression, frame, Valuation::evaluated);
    }

    private int number(Expression expression, Frame frame) {
        return evaluate(expression, frame, Valuation::of);
    }

    private int ticks(Expression expression, Frame frame) {
        return evaluate(expression, frame, Valuation::duration);
    }

    private <T> T evaluate(Expression expression, Frame frame, BiFunction<Valuation, Expr, T> meaning) {
        Expr lowered = expressions.lower(expression);
        if (lowered.isKnown()) {
            return expressions.evaluate(expression, meaning);
        }
        Expr closed = lowered.substitute(frame.values());
        if (closed.names().findAny().isPresent()) {
            throw fault(
                    expression,
                    frame,
                    Code.MISPLACED_FORM,
                    ExprPrinter.print(lowered) + " must be a number, and "
                            + closed.names().findFirst().orElseThrow() + " is a name");
        }
        try {
            return expressions.evaluation().run(interpreter -> meaning.apply(interpreter.valuation(), closed));
        } catch (ModelError error) {
            throw fault(expression, frame, Code.of(error), error.getMessage());
        } catch (LimitReached limit) {
            throw fault(expression, frame, Code.TOO_DEEP, limit.getMessage());
        }
    }
}
