package org.tempi.process.ccs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tempi.core.value.Value;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.DataUse;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** A channel that a parameter holds is not the one of the same name that a restriction binds, so it gets past under an alias. */
final class Aliases {
    private Aliases() {}

    /** The alias of each of some variables that needs one. */
    static Map<String, Value.Link> within(ChannelSet set, Collection<String> variables, Valuation values) {
        Map<String, Value.Link> aliases = new LinkedHashMap<>();
        for (String name : variables) {
            if (values.values().get(name) instanceof Value.Link link && captures(set, link, values)) {
                Value.Link alias = link;
                while (values.values().containsValue(alias)) {
                    alias = new Value.Link(alias.name() + ChannelTypes.ALIAS, link.indices());
                }
                aliases.put(name, alias);
            }
        }
        return aliases;
    }

    static boolean captures(ChannelSet set, Value.Link link, Valuation values) {
        Channel channel = channel(link);
        List<ChannelSet.Range> holding = set.ranges().stream()
                .filter(range -> range.first().isFamily()
                        ? range.first().name().equals(link.name())
                                && !link.indices().isEmpty()
                        : values.of(new ChannelSet(Optional.empty(), List.of(range)))
                                .anyMatch(channel::equals))
                .toList();
        return !holding.isEmpty()
                && holding.stream().noneMatch(range -> range.first().isGiven());
    }

    static Channel channel(Value link) {
        return Channel.given(Expr.of(link));
    }

    /** The channel that an alias stands for, or else the channel itself. */
    static Channel original(Channel channel) {
        return new Channel(channel.name().replace(ChannelTypes.ALIAS, ""), channel.index());
    }

    /** Spells out the aliases of a term, so that no restriction in it captures a channel once the values are written in. */
    static Term spelledOut(Term term, Valuation values) {
        if (!(term instanceof Term.Restrict restrict)) {
            Valuation inner = values.without(term.boundNames());
            return term.mapChildren(child -> spelledOut(child, inner));
        }
        ChannelSet set = restrict.channels();
        Map<String, Value.Link> aliases = within(
                new ChannelSet(
                        set.name(),
                        set.ranges().stream()
                                .map(range -> settled(range, values))
                                .toList()),
                DataUse.variablesOf(restrict.body()),
                values);
        Valuation inner = values;
        List<Term.Renaming> back = new ArrayList<>();
        for (Map.Entry<String, Value.Link> alias : aliases.entrySet()) {
            inner = inner.with(alias.getKey(), alias.getValue());
            back.add(new Term.Renaming(channel(values.values().get(alias.getKey())), channel(alias.getValue())));
        }
        Term body = values.only(List.copyOf(aliases.keySet()), List.copyOf(aliases.values()))
                .applyTo(spelledOut(restrict.body(), inner));
        Term restricted = new Term.Restrict(body, set);
        return back.isEmpty()
                ? restricted
                : new Term.Relabel(restricted, back.stream().distinct().toList());
    }

    /** A range whose indices have no values yet may turn out to hold any member of its family. */
    private static ChannelSet.Range settled(ChannelSet.Range range, Valuation values) {
        ChannelSet alone = new ChannelSet(Optional.empty(), List.of(range));
        ChannelSet.Range family =
                new ChannelSet.Range(Channel.family(range.first().name()), Optional.empty());
        if (!values.values().keySet().containsAll(DataUse.variablesOf(new Term.Restrict(Term.NIL, alone)))) {
            return family;
        }
        return Faults.recovering(
                () -> values.of(alone).findAny().map(member -> range).orElse(range), undefined -> family);
    }
}
