package org.tempi.process.ccs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tempi.core.value.Value;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Tuple;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Pattern;
import org.tempi.process.term.Term;

/** Reads a node back as a term, with the user's definitions folded in where they fit. */
final class NodeReader {
    /** More copies of a component than this are written with {@code par}. */
    private static final int COPIES_SPELLED_OUT = 4;

    private final NodeTable nodes;
    private final Instantiator instantiator;
    private final Templates templates;
    private final Alphabet alphabet;

    NodeReader(Workshop workshop) {
        nodes = workshop.nodes();
        instantiator = workshop.instantiator();
        templates = workshop.templates();
        alphabet = workshop.alphabet();
    }

    Term term(int number) {
        Node node = nodes.get(instantiator.folded(number));
        if (node instanceof Node.Call || node instanceof Node.Receive) {
            Node.Call call = node instanceof Node.Receive receive ? receive.input() : (Node.Call) node;
            return close(templates.written(call), templates.of(call).enclosing());
        }
        if (node instanceof Node.Fault fault) {
            return term(fault.cause());
        }
        if (node instanceof Node.Prefix prefix) {
            return new Term.Prefix(action(prefix.action()), term(prefix.next()));
        }
        if (node instanceof Node.Delay delay) {
            return new Term.Delay(Expr.of(delay.ticks()), term(delay.next()));
        }
        if (node instanceof Node.Interval interval) {
            return new Term.Interval(Expr.of(interval.least()), Expr.of(interval.most()), term(interval.next()));
        }
        if (node instanceof Node.Timeout timeout) {
            return new Term.Timeout(term(timeout.body()), term(timeout.fallback()), Expr.of(timeout.ticks()));
        }
        if (node instanceof Node.Choice choice) {
            return Term.sum(Arrays.stream(choice.alternatives().values())
                    .mapToObj(this::term)
                    .toList());
        }
        return node instanceof Node.Mapped mapped ? mapped(mapped) : parallel(((Node.Parallel) node).counted());
    }

    /** Writes out the outer {@code rec}s that an inner one refers to. */
    private Term close(Term term, Map<String, Integer> enclosing) {
        if (term instanceof Term.Variable variable && enclosing.containsKey(variable.name())) {
            return term(enclosing.get(variable.name()));
        }
        Map<String, Integer> visible = new HashMap<>(enclosing);
        if (term instanceof Term.Rec rec) {
            visible.remove(rec.variable());
        }
        return visible.isEmpty() ? term : term.mapChildren(child -> close(child, visible));
    }

    private Term parallel(Tuple counted) {
        List<Term> components = new ArrayList<>();
        for (int i = 0; i < counted.size(); i += 2) {
            Term component = term(counted.get(i));
            int copies = counted.get(i + 1);
            if (copies > COPIES_SPELLED_OUT) {
                components.add(new Term.Indexed(true, "copy", Expr.of(1), Expr.of(copies), component));
            } else {
                components.addAll(Collections.nCopies(copies, component));
            }
        }
        return Term.parallel(components);
    }

    private Term mapped(Node.Mapped mapped) {
        ChannelMap map = nodes.maps().get(mapped.map());
        Map<Channel, Optional<Channel>> images = new LinkedHashMap<>();
        map.changes()
                .keySet()
                .intStream()
                .sorted()
                .forEach(channel ->
                        images.put(channel(channel), image(map.changes().get(channel))));
        new TreeMap<>(map.families())
                .forEach((family, image) -> images.put(
                        Channel.family(family),
                        image(image.channel())
                                .map(channel -> image.keepsIndices() ? Channel.family(channel.name()) : channel)));
        List<Channel> blocked = new ArrayList<>();
        List<Term.Renaming> pairs = new ArrayList<>();
        images.forEach((channel, image) -> image.ifPresentOrElse(
                replacement -> pairs.add(new Term.Renaming(replacement, channel)), () -> blocked.add(channel)));
        Term term = term(mapped.body());
        if (!blocked.isEmpty()) {
            term = new Term.Restrict(
                    term, nodes.maps().writtenSet(mapped.map()).orElseGet(() -> ChannelSet.of(blocked)));
        }
        return relabelled(term, pairs, blocked);
    }

    /** When it is read, an alias has no declared type. So where it can, it takes its own name back before it takes another. */
    private static Term relabelled(Term body, List<Term.Renaming> pairs, List<Channel> blocked) {
        Map<Channel, Channel> returning = new LinkedHashMap<>();
        List<Term.Renaming> later = new ArrayList<>();
        for (Term.Renaming pair : pairs) {
            Channel own = Aliases.original(pair.original());
            boolean vacant =
                    blocked.contains(own) || own.index().isPresent() && blocked.contains(Channel.family(own.name()));
            boolean returns = vacant
                    && !own.equals(pair.original())
                    && !own.equals(pair.replacement())
                    && returning.putIfAbsent(own, pair.original()) == null;
            later.add(returns ? new Term.Renaming(pair.replacement(), own) : pair);
        }
        List<Term.Renaming> first = returning.keySet().stream()
                .map(own -> new Term.Renaming(own, returning.get(own)))
                .toList();
        Term inner = first.isEmpty() ? body : new Term.Relabel(body, first);
        return later.isEmpty() ? inner : new Term.Relabel(inner, later);
    }

    private Optional<Channel> image(int image) {
        return image == Actions.BLOCKED
                ? Optional.empty()
                : Optional.of(image == ChannelMap.SILENT ? Channel.SILENT : channel(image));
    }

    Action action(int action) {
        if (action == Actions.TAU) {
            return Action.TAU;
        }
        Channel channel = channel(Actions.channel(action));
        List<Value> message = alphabet.word(Actions.channel(action)).carried();
        if (Actions.isOutput(action)) {
            return new Action.Output(channel, message.stream().map(Expr::of).toList());
        }
        return message.isEmpty() ? Action.input(channel) : new Action.Receive(channel, Pattern.of(message));
    }

    private Channel channel(int name) {
        return Channel.of(alphabet.word(name));
    }
}
