package org.tempi.lang.data;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.tempi.core.text.Phrases;
import org.tempi.lang.scoping.DataScopes;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.tempi.ActionVariable;
import org.tempi.lang.tempi.AnyArgument;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.ChannelList;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.Expression;
import org.tempi.lang.tempi.FamilyMember;
import org.tempi.lang.tempi.FormulaReference;
import org.tempi.lang.tempi.IgnoredPattern;
import org.tempi.lang.tempi.Indexed;
import org.tempi.lang.tempi.Input;
import org.tempi.lang.tempi.InputPattern;
import org.tempi.lang.tempi.MessagePattern;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.Output;
import org.tempi.lang.tempi.Postfix;
import org.tempi.lang.tempi.PostfixOperator;
import org.tempi.lang.tempi.Quantifier;
import org.tempi.lang.tempi.RelabelPair;
import org.tempi.lang.tempi.Relabelling;
import org.tempi.lang.tempi.Restriction;
import org.tempi.lang.tempi.TypeForm;
import org.tempi.lang.tempi.ValueArgument;

/** Infers what the channels of processes and formulas carry. A restriction makes a channel another one, which may carry other things. */
final class ChannelTyping {
    /** A call, with the channels around it. */
    record Link(EObject call, Declaration target, List<Expression> arguments, Ports around) {}

    private static final Ports.Key HIDDEN = new Ports.Key(Ports.Kind.HIDDEN, "");

    private final ValueTyping values;
    private final Consumer<Link> calls;

    ChannelTyping(ValueTyping values, Consumer<Link> calls) {
        this.values = values;
        this.calls = calls;
    }

    void visit(EObject element, Ports ports) {
        if (element instanceof Expression expression) {
            values.expect(expression, DataForms.wantsCondition(expression) ? Inferred.BOOL : Inferred.INT);
        } else if (element instanceof Input input) {
            if (!(Scopes.channel(input.getChannel()).orElse(null) instanceof ActionVariable)) {
                Ports.Port port = message(input, input.getChannel(), input.getPatterns(), ports);
                if (leavesOpen(input.getPatterns())) {
                    port.add(new OpenListener(input, input.getChannel().getName(), Optional.empty()));
                }
            }
        } else if (element instanceof Output output) {
            message(output, output.getChannel(), output.getValues(), ports);
        } else if (element instanceof MessagePattern pattern) {
            if (pattern.getArguments().isEmpty()) {
                port(pattern.getChannel(), ports);
            } else {
                message(pattern, pattern.getChannel(), pattern.getArguments(), ports);
            }
        } else if (element instanceof ChannelName channel) {
            port(channel, ports);
        } else if (element instanceof Call call) {
            calls.accept(new Link(call, call.getTarget(), call.getArguments(), ports));
        } else if (element instanceof FormulaReference reference) {
            calls.accept(new Link(reference, reference.getTarget(), reference.getArguments(), ports));
        } else if (element instanceof Postfix postfix) {
            Ports inner = ports;
            for (PostfixOperator operator : Lists.reverse(postfix.getOperators())) {
                inner = operator instanceof Restriction restriction
                        ? within(restriction, inner)
                        : within((Relabelling) operator, inner);
            }
            visit(postfix.getBody(), inner);
        } else {
            if (element instanceof Indexed indexed) {
                bind(indexed.getVariable(), indexed.getType());
            } else if (element instanceof Quantifier quantifier) {
                bind(quantifier.getVariable(), quantifier.getType());
            }
            element.eContents().forEach(part -> visit(part, ports));
        }
    }

    private void bind(Binder variable, TypeForm type) {
        values.of(variable).unify(type == null ? Inferred.INT : values.of(type));
    }

    private static boolean leavesOpen(List<InputPattern> patterns) {
        return patterns.stream()
                .anyMatch(pattern -> pattern instanceof IgnoredPattern
                        || pattern instanceof Binder binder && DataScopes.binds(binder)
                        || leavesOpen(DataScopes.partsOf(pattern)));
    }

    private Ports.Port message(EObject action, ChannelName channel, List<? extends EObject> parts, Ports ports) {
        Ports.Port port = port(channel, ports);
        List<Inferred> types = Inferred.unknowns(parts.size());
        if (!Inferred.row(types).unify(port.message())) {
            throw ValueTyping.mismatch(
                    action,
                    channel.getName() + " carries " + port.message() + ", but here it has "
                            + (parts.isEmpty() ? "no value" : Phrases.count(parts.size(), "value")));
        }
        for (int i = 0; i < parts.size(); i++) {
            if (!(parts.get(i) instanceof AnyArgument)) {
                values.expect(
                        parts.get(i) instanceof ValueArgument argument ? argument.getValue() : parts.get(i),
                        types.get(i));
            }
        }
        return port;
    }

    private static Ports.Key key(EObject place, String name, boolean indexed) {
        return new Ports.Key(
                indexed
                        ? Ports.Kind.FAMILY
                        : DataScopes.channelParameter(place, name).isPresent()
                                ? Ports.Kind.PARAMETER
                                : Ports.Kind.PLAIN,
                name);
    }

    private static Ports.Key key(ChannelName channel) {
        return key(channel, channel.getName(), !channel.getIndices().isEmpty());
    }

    private Ports.Port port(ChannelName channel, Ports ports) {
        Ports.Port port = ports.get(key(channel));
        if (channel.getLastIndex() != null) {
            values.expect(channel.getLastIndex(), Inferred.INT);
            values.expect(channel.getIndices().get(0), Inferred.INT);
        }
        return DataScopes.isFamily(channel) && channel.getIndices().size() == 1
                ? port
                : indexed(channel, channel.getName(), channel.getIndices(), port);
    }

    /** The port of an argument that is a channel. */
    Ports.Port port(Expression argument, Ports ports) {
        return argument instanceof FamilyMember member
                ? indexed(member, member.getName(), member.getIndices(), ports.get(key(member, member.getName(), true)))
                : ports.get(key(argument, ((NameReference) argument).getName(), false));
    }

    private Ports.Port indexed(EObject place, String name, List<Expression> indices, Ports.Port port) {
        List<Inferred> types = Inferred.unknowns(indices.size());
        if (!indices.isEmpty() && !Inferred.row(types).unify(port.indices())) {
            throw ValueTyping.mismatch(
                    place, name + " is indexed by " + port.indices() + " elsewhere, but here it has " + indices.size());
        }
        IntStream.range(0, indices.size()).forEach(i -> values.expect(indices.get(i), types.get(i)));
        return port;
    }

    private Ports within(Restriction restriction, Ports outer) {
        Ports inner = outer.inner();
        ChannelList list =
                restriction.getChannels() == null ? restriction.getSet().getChannels() : restriction.getChannels();
        for (ChannelName channel : list.getChannels()) {
            if (isWhole(channel)) {
                inner.separate(key(channel), Optional.empty());
            } else {
                veil(channel, inner);
            }
            if (restriction.getChannels() != null) {
                port(channel, inner);
            }
        }
        return inner;
    }

    private static boolean isWhole(ChannelName channel) {
        return key(channel).kind() == Ports.Kind.PLAIN || DataScopes.isFamily(channel);
    }

    private static void veil(ChannelName channel, Ports inner) {
        inner.veil(key(channel));
        if (key(channel).kind() == Ports.Kind.PARAMETER) {
            inner.veilAll();
        }
    }

    private Ports within(Relabelling relabelling, Ports outer) {
        Ports inner = outer.inner();
        // A member that is singled out need not go where its family does.
        relabelling.getPairs().stream()
                .map(RelabelPair::getOriginal)
                .filter(channel -> !isWhole(channel))
                .forEach(channel -> veil(channel, inner));
        for (RelabelPair pair : relabelling.getPairs()) {
            ChannelName original = pair.getOriginal();
            Ports.Port image = pair.getReplacement() == null ? outer.get(HIDDEN) : port(pair.getReplacement(), outer);
            if (isWhole(original) && !inner.own().containsKey(key(original))) {
                inner.separate(key(original), Optional.of(image));
            }
            Ports.Port source = port(original, inner);
            if (pair.getReplacement() == null) {
                continue;
            }
            if (!source.message().unify(image.message())) {
                throw ValueTyping.mismatch(
                        pair,
                        original.getName() + " carries " + source.message() + ", but "
                                + pair.getReplacement().getName() + " carries " + image.message());
            }
            if (DataScopes.isFamily(pair.getReplacement()) && !source.indices().unify(image.indices())) {
                throw ValueTyping.mismatch(
                        pair,
                        original.getName() + " is indexed by " + source.indices() + ", but "
                                + pair.getReplacement().getName() + " by " + image.indices());
            }
        }
        return inner;
    }
}
