package org.tempi.lang.processes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tempi.lang.lowering.Broken;
import org.tempi.lang.lowering.ExpressionLowering;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.scoping.DataScopes;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.ActionVariable;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.Choice;
import org.tempi.lang.tempi.Conditional;
import org.tempi.lang.tempi.Delay;
import org.tempi.lang.tempi.Group;
import org.tempi.lang.tempi.Indexed;
import org.tempi.lang.tempi.Input;
import org.tempi.lang.tempi.Match;
import org.tempi.lang.tempi.New;
import org.tempi.lang.tempi.Output;
import org.tempi.lang.tempi.Parallel;
import org.tempi.lang.tempi.Postfix;
import org.tempi.lang.tempi.PostfixOperator;
import org.tempi.lang.tempi.Prefix;
import org.tempi.lang.tempi.PrefixAction;
import org.tempi.lang.tempi.ProcessTerm;
import org.tempi.lang.tempi.ProcessVariable;
import org.tempi.lang.tempi.RangeType;
import org.tempi.lang.tempi.Rec;
import org.tempi.lang.tempi.Relabelling;
import org.tempi.lang.tempi.Replication;
import org.tempi.lang.tempi.Restriction;
import org.tempi.lang.tempi.SetDefinition;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.Timeout;
import org.tempi.lang.tempi.TypeReference;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Term;

/** Lowers valid processes to terms. */
final class TermLowering {
    private final Origins origins;
    private final ExpressionLowering expressions;
    private final Set<Statement> broken;

    TermLowering(Origins origins, ExpressionLowering expressions, Set<Statement> broken) {
        this.origins = origins;
        this.expressions = expressions;
        this.broken = broken;
    }

    Term lower(ProcessTerm process) {
        return origins.record(translate(process), process);
    }

    private Term translate(ProcessTerm process) {
        if (process instanceof Prefix prefix) {
            Term body = prefix.getBody() == null ? Term.NIL : lower(prefix.getBody());
            if (prefix.getAction() instanceof Delay delay && delay.getMost() != null) {
                return new Term.Interval(expressions.lower(delay.getTicks()), expressions.lower(delay.getMost()), body);
            }
            return prefix.getAction() instanceof Delay delay
                    ? new Term.Delay(expressions.lower(delay.getTicks()), body)
                    : new Term.Prefix(action(prefix.getAction()), body);
        }
        if (process instanceof Choice choice) {
            return new Term.Sum(lowerAll(choice.getOperands()));
        }
        if (process instanceof Parallel parallel) {
            return new Term.Parallel(lowerAll(parallel.getOperands()));
        }
        if (process instanceof Group group) {
            return lower(group.getBody());
        }
        if (process instanceof Call call) {
            return call(call);
        }
        if (process instanceof Timeout timeout) {
            return new Term.Timeout(
                    lower(timeout.getBody()), lower(timeout.getFallback()), expressions.lower(timeout.getTicks()));
        }
        if (process instanceof Postfix postfix) {
            Term term = lower(postfix.getBody());
            for (PostfixOperator operator : postfix.getOperators()) {
                term = origins.record(apply(operator, term), operator);
            }
            return term;
        }
        if (process instanceof New scope) {
            return new Term.New(names(scope.getNames()), lower(scope.getBody()));
        }
        if (process instanceof Rec rec) {
            return new Term.Rec(rec.getVariable().getName(), lower(rec.getBody()));
        }
        if (process instanceof Replication replication) {
            return new Term.Replicate(lower(replication.getBody()));
        }
        if (process instanceof Match match) {
            return new Term.Match(
                    !match.isNegated(),
                    expressions.lower(match.getLeft()),
                    expressions.lower(match.getRight()),
                    lower(match.getBody()));
        }
        if (process instanceof Conditional choice) {
            return new Term.If(
                    expressions.condition(choice.getCondition()),
                    lower(choice.getConsequence()),
                    choice.getAlternative() == null ? Term.NIL : lower(choice.getAlternative()));
        }
        if (process instanceof Indexed indexed) {
            return indexed(indexed);
        }
        return new Term.Nil();
    }

    private Term indexed(Indexed indexed) {
        String variable = indexed.getVariable().getName();
        if (indexed.getType() instanceof TypeReference type) {
            return new Term.Each(
                    indexed.isParallel(), variable, expressions.finiteType(type), lower(indexed.getBody()));
        }
        RangeType range = (RangeType) indexed.getType();
        return new Term.Indexed(
                indexed.isParallel(),
                variable,
                expressions.lower(range == null ? indexed.getFrom() : range.getFrom()),
                expressions.lower(range == null ? indexed.getTo() : range.getTo()),
                lower(indexed.getBody()));
    }

    private List<Term> lowerAll(List<ProcessTerm> operands) {
        List<Term> terms = new ArrayList<>();
        for (ProcessTerm operand : operands) {
            terms.add(lower(operand));
        }
        return terms;
    }

    private Term call(Call call) {
        String name = call.getTarget().getName();
        if (call.getTarget() instanceof ProcessVariable variable) {
            return variable.eContainer() instanceof Rec ? new Term.Variable(name) : new Term.ProcessVariable(name);
        }
        return new Term.Call(name, expressions.lower(call.getArguments()));
    }

    private Action action(PrefixAction action) {
        if (action instanceof Output output) {
            return new Action.Output(expressions.channel(output.getChannel()), expressions.lower(output.getValues()));
        }
        if (!(action instanceof Input input)) {
            return Action.TAU;
        }
        if (!input.getPatterns().isEmpty() && !Unit.of(input).calculus().passesNames()) {
            return new Action.Receive(
                    expressions.channel(input.getChannel()),
                    input.getPatterns().stream().map(expressions::pattern).toList());
        }
        return Scopes.channel(input.getChannel()).orElse(null) instanceof ActionVariable variable
                ? new Action.Variable(variable.getName())
                : new Action.Input(
                        expressions.channel(input.getChannel()), names(DataScopes.binders(input.getPatterns())));
    }

    private Term apply(PostfixOperator operator, Term body) {
        if (operator instanceof Relabelling relabelling) {
            return new Term.Relabel(
                    body,
                    relabelling.getPairs().stream()
                            .map(pair -> new Term.Renaming(
                                    pair.getReplacement() == null
                                            ? Channel.SILENT
                                            : expressions.channel(pair.getReplacement()),
                                    expressions.channel(pair.getOriginal())))
                            .toList());
        }
        Restriction restriction = (Restriction) operator;
        Optional<SetDefinition> set = Optional.ofNullable(restriction.getSet());
        if (set.filter(broken::contains).isPresent()) {
            throw new Broken();
        }
        List<ChannelSet.Range> ranges =
                set.map(SetDefinition::getChannels).orElse(restriction.getChannels()).getChannels().stream()
                        .map(channel -> new ChannelSet.Range(
                                expressions.channel(channel),
                                Optional.ofNullable(channel.getLastIndex()).map(expressions::lower)))
                        .toList();
        return new Term.Restrict(body, new ChannelSet(set.map(SetDefinition::getName), ranges));
    }

    private static List<String> names(List<Binder> binders) {
        return binders.stream().map(Binder::getName).toList();
    }
}
