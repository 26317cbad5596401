package org.tempi.process.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tempi.core.result.Syntax;

/**
 * A process as the user wrote it. Names are spelled out here, because a binder around a call captures the free names
 * of the definition by their spelling. The states that terms compile to have no spelling for bound names.
 */
public sealed interface Term extends Syntax {
    Term NIL = new Nil();

    record Nil() implements Term {}

    record Prefix(Action action, Term body) implements Term {}

    record Sum(List<Term> operands) implements Term {}

    record Parallel(List<Term> operands) implements Term {}

    record Call(String name, List<Expr> arguments) implements Term {}

    /** The variable of a {@code rec}. */
    record Variable(String name) implements Term {}

    /** A process variable of a law. A binder around it captures the free names of whatever it stands for. */
    record ProcessVariable(String name) implements Term, LawVariable {}

    record Delay(Expr ticks, Term body) implements Term {}

    /** {@code t[from..to].body}, which means {@code sum(i = from..to) tau.t[i].body}. Like a prefix, it guards its body. */
    record Interval(Expr from, Expr to, Term body) implements Term {}

    record Timeout(Term body, Term fallback, Expr ticks) implements Term {}

    record Restrict(Term body, ChannelSet channels) implements Term {}

    record Relabel(Term body, List<Renaming> pairs) implements Term {}

    record Rec(String variable, Term body) implements Term {}

    /** {@code sum} or {@code par} over a range. */
    record Indexed(boolean parallel, String variable, Expr from, Expr to, Term body) implements Term {}

    /** {@code sum} or {@code par} over a finite type. */
    record Each(boolean parallel, String variable, Type type, Term body) implements Term {}

    record If(Condition condition, Term consequence, Term alternative) implements Term {}

    record New(List<String> names, Term body) implements Term {}

    record Replicate(Term body) implements Term {}

    record Match(boolean equal, Expr left, Expr right, Term body) implements Term {}

    /** One {@code new/old} of a relabelling. */
    record Renaming(Channel replacement, Channel original) {}

    static Term sum(List<Term> operands) {
        return operands.size() > 1 ? new Sum(List.copyOf(operands)) : operands.isEmpty() ? NIL : operands.get(0);
    }

    static Term parallel(List<Term> operands) {
        return operands.size() > 1 ? new Parallel(List.copyOf(operands)) : operands.isEmpty() ? NIL : operands.get(0);
    }

    /** The direct subterms, in the order of the text. */
    default List<Term> children() {
        if (this instanceof Prefix prefix) {
            return List.of(prefix.body());
        }
        if (this instanceof Sum sum) {
            return sum.operands();
        }
        if (this instanceof Parallel parallel) {
            return parallel.operands();
        }
        if (this instanceof Delay delay) {
            return List.of(delay.body());
        }
        if (this instanceof Interval interval) {
            return List.of(interval.body());
        }
        if (this instanceof Timeout timeout) {
            return List.of(timeout.body(), timeout.fallback());
        }
        if (this instanceof Restrict restrict) {
            return List.of(restrict.body());
        }
        if (this instanceof Relabel relabel) {
            return List.of(relabel.body());
        }
        if (this instanceof Rec rec) {
            return List.of(rec.body());
        }
        if (this instanceof Indexed indexed) {
            return List.of(indexed.body());
        }
        if (this instanceof Each each) {
            return List.of(each.body());
        }
        if (this instanceof If choice) {
            return List.of(choice.consequence(), choice.alternative());
        }
        if (this instanceof New scope) {
            return List.of(scope.body());
        }
        if (this instanceof Replicate replicate) {
            return List.of(replicate.body());
        }
        return this instanceof Match match ? List.of(match.body()) : List.of();
    }

    /** The same operator over other subterms. */
    default Term withChildren(List<Term> children) {
        if (this instanceof Sum) {
            return sum(children);
        }
        if (this instanceof Parallel) {
            return parallel(children);
        }
        if (children.isEmpty()) {
            return this;
        }
        Term body = children.get(0);
        if (this instanceof Prefix prefix) {
            return new Prefix(prefix.action(), body);
        }
        if (this instanceof Delay delay) {
            return new Delay(delay.ticks(), body);
        }
        if (this instanceof Interval interval) {
            return new Interval(interval.from(), interval.to(), body);
        }
        if (this instanceof Timeout timeout) {
            return new Timeout(body, children.get(1), timeout.ticks());
        }
        if (this instanceof Restrict restrict) {
            return new Restrict(body, restrict.channels());
        }
        if (this instanceof Relabel relabel) {
            return new Relabel(body, relabel.pairs());
        }
        if (this instanceof Rec rec) {
            return new Rec(rec.variable(), body);
        }
        if (this instanceof Indexed indexed) {
            return new Indexed(indexed.parallel(), indexed.variable(), indexed.from(), indexed.to(), body);
        }
        if (this instanceof Each each) {
            return new Each(each.parallel(), each.variable(), each.type(), body);
        }
        if (this instanceof If choice) {
            return new If(choice.condition(), body, children.get(1));
        }
        if (this instanceof New scope) {
            return new New(scope.names(), body);
        }
        return this instanceof Match match
                ? new Match(match.equal(), match.left(), match.right(), body)
                : new Replicate(body);
    }

    default Term mapChildren(UnaryOperator<Term> mapping) {
        List<Term> mapped = new ArrayList<>();
        for (Term child : children()) {
            mapped.add(mapping.apply(child));
        }
        return withChildren(mapped);
    }

    /** This term and all below it, in the order of the text. Calls are not followed. */
    default List<Term> subterms() {
        List<Term> all = new ArrayList<>();
        Deque<Term> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            all.add(pending.pop());
            List<Term> children = all.get(all.size() - 1).children();
            for (int i = children.size() - 1; i >= 0; i--) {
                pending.push(children.get(i));
            }
        }
        return all;
    }

    /** The names or variables that this operator binds in its subterms. */
    default List<String> boundNames() {
        if (this instanceof Prefix prefix && prefix.action() instanceof Action.Input input) {
            return input.names();
        }
        if (this instanceof Prefix prefix && prefix.action() instanceof Action.Receive receive) {
            return Pattern.names(receive.patterns());
        }
        if (this instanceof Each each) {
            return List.of(each.variable());
        }
        if (this instanceof New scope) {
            return scope.names();
        }
        return this instanceof Indexed indexed ? List.of(indexed.variable()) : List.of();
    }

    /** Maps the expressions of this operator itself, not those of its subterms. */
    default Term mapExpressions(UnaryOperator<Expr> mapping) {
        if (this instanceof Prefix prefix) {
            Action action = prefix.action().mapSubject(channel -> channel.mapIndex(mapping));
            if (action instanceof Action.Output output) {
                action = new Action.Output(
                        output.channel(), output.values().stream().map(mapping).toList());
            } else if (action instanceof Action.Receive receive) {
                action = new Action.Receive(
                        receive.channel(),
                        Pattern.mapLeaves(
                                receive.patterns(),
                                leaf -> leaf instanceof Pattern.Equal equal
                                        ? new Pattern.Equal(mapping.apply(equal.value()))
                                        : leaf));
            }
            return new Prefix(action, prefix.body());
        }
        if (this instanceof Call call) {
            return new Call(call.name(), call.arguments().stream().map(mapping).toList());
        }
        if (this instanceof Delay delay) {
            return new Delay(mapping.apply(delay.ticks()), delay.body());
        }
        if (this instanceof Interval interval) {
            return new Interval(mapping.apply(interval.from()), mapping.apply(interval.to()), interval.body());
        }
        if (this instanceof Timeout timeout) {
            return new Timeout(timeout.body(), timeout.fallback(), mapping.apply(timeout.ticks()));
        }
        if (this instanceof Restrict restrict) {
            return new Restrict(restrict.body(), restrict.channels().mapIndices(mapping));
        }
        if (this instanceof Relabel relabel) {
            return new Relabel(
                    relabel.body(),
                    relabel.pairs().stream()
                            .map(pair -> new Renaming(
                                    pair.replacement().mapIndex(mapping),
                                    pair.original().mapIndex(mapping)))
                            .toList());
        }
        if (this instanceof Indexed indexed) {
            return new Indexed(
                    indexed.parallel(),
                    indexed.variable(),
                    mapping.apply(indexed.from()),
                    mapping.apply(indexed.to()),
                    indexed.body());
        }
        if (this instanceof If choice) {
            return new If(choice.condition().mapExpressions(mapping), choice.consequence(), choice.alternative());
        }
        return this instanceof Match match
                ? new Match(match.equal(), mapping.apply(match.left()), mapping.apply(match.right()), match.body())
                : this;
    }

    /** The expressions of this operator itself. */
    default List<Expr> expressions() {
        List<Expr> found = new ArrayList<>();
        mapExpressions(expression -> {
            found.add(expression);
            return expression;
        });
        return found;
    }

    /** The channels that this operator itself acts on, relabels or passes. */
    default Stream<Channel> usedChannels() {
        if (this instanceof Call call) {
            return call.arguments().stream()
                    .filter(Expr.ChannelOf.class::isInstance)
                    .map(argument -> ((Expr.ChannelOf) argument).channel());
        }
        if (this instanceof Relabel relabel) {
            return relabel.pairs().stream().flatMap(pair -> Stream.of(pair.replacement(), pair.original()));
        }
        return this instanceof Prefix prefix ? prefix.action().subject().stream() : Stream.empty();
    }

    /** The variables of a law in this term, with repeats. */
    default Stream<LawVariable> lawVariables() {
        return subterms().stream().flatMap(term -> {
            if (term instanceof Prefix prefix && prefix.action() instanceof Action.Variable variable) {
                return Stream.of(variable);
            }
            return term instanceof ProcessVariable variable
                    ? Stream.of(variable)
                    : term.expressions().stream().flatMap(value -> value.symbols(Expr.TimeVariable.class));
        });
    }

    /** Whether some process or action in this term is not written out, and so may use any channel. */
    default boolean hasUnknownParts() {
        return !freeVariables().isEmpty() || lawVariables().anyMatch(variable -> !(variable instanceof Expr));
    }

    /** The {@code rec} variables that nothing within this term binds. */
    default Set<String> freeVariables() {
        if (this instanceof Variable variable) {
            return Set.of(variable.name());
        }
        Set<String> free = new LinkedHashSet<>();
        for (Term child : children()) {
            free.addAll(child.freeVariables());
        }
        if (this instanceof Rec rec) {
            free.remove(rec.variable());
        }
        return free;
    }
}
