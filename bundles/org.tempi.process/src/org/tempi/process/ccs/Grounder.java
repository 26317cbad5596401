package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.ModelError;
import org.tempi.core.value.Value;
import org.tempi.lts.system.Alphabet;
import org.tempi.process.data.Domains;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Pattern;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** Evaluates terms to nodes, as far as their calls and their inputs of values. */
final class Grounder {
    private final NodeTable nodes;
    private final Templates templates;
    private final ChannelTypes types;
    private final Domains domains;
    private final Alphabet alphabet;
    private final Budget budget;

    Grounder(
            NodeTable nodes,
            Templates templates,
            ChannelTypes types,
            Domains domains,
            Alphabet alphabet,
            Budget budget) {
        this.nodes = nodes;
        this.templates = templates;
        this.types = types;
        this.domains = domains;
        this.alphabet = alphabet;
        this.budget = budget;
    }

    /** For a term that may never be reached. If it is at fault, that shows when it is. */
    int guarded(Term term, Valuation values, Map<String, Integer> variables) {
        return Faults.recovering(
                () -> ground(term, values, variables), fault -> nodes.number(templates.part(term, values, variables)));
    }

    /** @param variables the nodes of the {@code rec} variables */
    int ground(Term term, Valuation values, Map<String, Integer> variables) {
        if (term instanceof Term.Prefix prefix) {
            return prefix(prefix, values, variables);
        }
        if (term instanceof Term.Call call) {
            return nodes.number(templates.call(call, values));
        }
        if (term instanceof Term.Sum || term instanceof Term.Parallel) {
            IntList operands = new IntArrayList();
            for (Term operand : term.children()) {
                operands.add(ground(operand, values, variables));
            }
            return term instanceof Term.Sum ? nodes.choice(operands) : nodes.parallel(operands);
        }
        if (term instanceof Term.Indexed indexed) {
            IntList operands = new IntArrayList();
            int last = values.of(indexed.to());
            for (long i = values.of(indexed.from()); i <= last; i++) {
                budget.spend(1);
                operands.add(ground(indexed.body(), values.with(indexed.variable(), (int) i), variables));
            }
            return indexed.parallel() ? nodes.parallel(operands) : nodes.choice(operands);
        }
        if (term instanceof Term.Each each) {
            IntList operands = new IntArrayList();
            for (Value value : domains.valuesOf(each.type())) {
                budget.spend(1);
                operands.add(ground(each.body(), values.with(each.variable(), value), variables));
            }
            return each.parallel() ? nodes.parallel(operands) : nodes.choice(operands);
        }
        if (term instanceof Term.If choice) {
            return ground(
                    values.holds(choice.condition()) ? choice.consequence() : choice.alternative(), values, variables);
        }
        if (term instanceof Term.Restrict restrict) {
            return restriction(restrict, values, variables);
        }
        if (term instanceof Term.Relabel relabel) {
            return nodes.mapped(
                    nodes.maps().relabelling(values.of(relabel)), ground(relabel.body(), values, variables));
        }
        if (term instanceof Term.Rec rec) {
            return nodes.number(templates.recursion(rec, values, variables));
        }
        return term instanceof Term.Variable variable ? variables.get(variable.name()) : timer(term, values, variables);
    }

    private int timer(Term term, Valuation values, Map<String, Integer> variables) {
        if (term instanceof Term.Delay delay) {
            int ticks = values.duration(delay.ticks());
            return ticks == 0
                    ? ground(delay.body(), values, variables)
                    : nodes.number(new Node.Delay(ticks, guarded(delay.body(), values, variables)));
        }
        if (term instanceof Term.Interval interval) {
            return nodes.number(new Node.Interval(
                    values.least(interval), values.of(interval.to()), guarded(interval.body(), values, variables)));
        }
        if (term instanceof Term.Timeout timeout) {
            int ticks = values.duration(timeout.ticks());
            if (ticks == 0) {
                return ground(timeout.fallback(), values, variables);
            }
            int fallback = guarded(timeout.fallback(), values, variables);
            return nodes.number(new Node.Timeout(ground(timeout.body(), values, variables), fallback, ticks));
        }
        return NodeTable.NIL;
    }

    private int prefix(Term.Prefix prefix, Valuation values, Map<String, Integer> variables) {
        int action = Actions.TAU;
        if (prefix.action().subject().isPresent()) {
            int word = alphabet.name(values.of(prefix.action().subject().get()).word());
            if (prefix.action() instanceof Action.Output output) {
                word = alphabet.carrying(word, values.values(output.values()));
            } else if (prefix.action() instanceof Action.Receive receive) {
                if (Pattern.leaveOpen(receive.patterns())) {
                    return nodes.number(new Node.Receive(word, templates.part(prefix, values, variables)));
                }
                List<Value> message = Pattern.onlyMatch(receive.patterns(), values);
                word = alphabet.carrying(word, message);
                if (!domains.isWellBuilt(receive.patterns(), message) || !types.admit(word)) {
                    return NodeTable.NIL;
                }
            }
            types.require(word, prefix, values);
            action = Actions.of(word, prefix.action() instanceof Action.Output);
        }
        return nodes.number(new Node.Prefix(action, guarded(prefix.body(), values, variables)));
    }

    private int restriction(Term.Restrict restrict, Valuation values, Map<String, Integer> variables) {
        ChannelSet set = restrict.channels();
        Map<Channel, Channel> aliases = new HashMap<>();
        Valuation inner = values;
        for (Map.Entry<String, Value.Link> alias : Aliases.within(set, templates.variablesOf(restrict.body()), values)
                .entrySet()) {
            aliases.put(
                    Aliases.channel(alias.getValue()),
                    Aliases.channel(values.values().get(alias.getKey())));
            inner = inner.with(alias.getKey(), alias.getValue());
        }
        templates
                .recsOf(restrict.body())
                .forEach(name -> requireUncaptured(restrict, values, name, variables.get(name)));
        int map = nodes.maps()
                .restriction(
                        values.of(set).peek(channel -> budget.spend(1)), set.mapIndices(values::evaluated), aliases);
        return nodes.mapped(map, ground(restrict.body(), inner, variables));
    }

    /** A {@code rec} variable is a node already, in which no channel can be given an alias. */
    private void requireUncaptured(Term.Restrict restrict, Valuation values, String variable, int node) {
        Node.Call call = (Node.Call) nodes.get(node);
        Templates.Template rec = templates.of(call);
        for (String name : templates.variablesOf(rec.source())) {
            if (templates.valuation(call).values().get(name) instanceof Value.Link link
                    && Aliases.captures(restrict.channels(), link, values)) {
                throw new ModelError(
                        ModelError.Kind.CAPTURED_CHANNEL,
                        restrict,
                        name + " is " + link + ", which this restriction would capture in " + variable
                                + "; give the restricted channel another name");
            }
        }
        templates
                .recsOf(rec.source())
                .forEach(name -> requireUncaptured(
                        restrict, values, variable, rec.enclosing().get(name)));
    }
}
