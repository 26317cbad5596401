package org.tempi.algebra.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.process.term.Action;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Term;

/**
 * Numbers terms so that two get one number only if they are the same up to bound names, the order and units of {@code +} and
 * {@code |}, and numbers that the assumptions make equal.
 */
final class Forms {
    static final int NIL = 0;

    private record Form(String operator, List<Value> values, List<Integer> parts) {}

    private final boolean passesNames;
    private final Mentions mentions;
    private final Assumptions assumptions;
    private final Budget budget;
    private final List<Form> forms = new ArrayList<>();
    private final Map<Form, Integer> numbers = new HashMap<>();
    private final Map<Term, Integer> outermost = new IdentityHashMap<>();
    private final Map<Value.Amount, Value.Amount> equals = new HashMap<>();
    private final List<Value.Amount> distinct = new ArrayList<>();

    Forms(Calculus calculus, Mentions mentions, Assumptions assumptions, Budget budget) {
        passesNames = calculus.passesNames();
        this.mentions = mentions;
        this.assumptions = assumptions;
        this.budget = budget;
        form("0", List.of(), List.of());
    }

    boolean same(Term one, Term other) {
        return of(one) == of(other);
    }

    int of(Term term) {
        return of(term, Scope.EMPTY);
    }

    int of(Term term, Scope scope) {
        if (scope != Scope.EMPTY) {
            return read(term, scope);
        }
        if (!outermost.containsKey(term)) {
            outermost.put(term, read(term, scope));
        }
        return outermost.get(term);
    }

    int sum(List<Integer> operands) {
        return bag("+", operands);
    }

    int parallel(List<Integer> operands) {
        return bag("|", operands);
    }

    int timeout(int body, int fallback, Value ticks) {
        return form("timeout", List.of(ticks), List.of(body, fallback));
    }

    /** @param body the form of what follows, given the scope under the prefix */
    int prefix(Action action, Scope scope, ToIntFunction<Scope> body) {
        if (action instanceof Action.Variable variable) {
            return form("action " + variable.name(), captured(scope, name -> true), List.of(body.applyAsInt(scope)));
        }
        List<Value> values = new ArrayList<>(
                action.subject().map(channel -> channel(channel, scope)).orElse(List.of()));
        if (action instanceof Action.Input input) {
            return form(
                    "input " + input.names().size(), values, List.of(body.applyAsInt(scope.binding(input.names()))));
        }
        if (action instanceof Action.Output output) {
            output.values().forEach(value -> values.add(scope.value(value)));
        }
        return form(action instanceof Action.Output ? "output" : "tau", values, List.of(body.applyAsInt(scope)));
    }

    private int read(Term term, Scope scope) {
        if (term instanceof Term.Prefix prefix) {
            return prefix(prefix.action(), scope, inner -> of(prefix.body(), inner));
        }
        if (term instanceof Term.Call call) {
            return form(
                    "call " + call.name(),
                    values(passesNames ? mentions.given(call) : call.arguments(), scope),
                    List.of());
        }
        if (term instanceof Term.ProcessVariable variable) {
            Predicate<String> mayUse = name -> !assumptions.imply(new Condition.Fresh(Channel.of(name), variable));
            return form("process " + variable.name(), captured(scope, mayUse), List.of());
        }
        if (term instanceof Term.Variable variable) {
            return scope.recs()
                    .getOrDefault(variable.name(), depth -> form("free " + variable.name(), List.of(), List.of()))
                    .applyAsInt(scope.depth());
        }
        Scope inner = under(term, scope);
        List<Integer> parts = new ArrayList<>();
        for (Term child : term.children()) {
            parts.add(of(child, inner));
        }
        return operator(term, scope, parts);
    }

    private Scope under(Term term, Scope scope) {
        if (term instanceof Term.Rec rec) {
            int variable = form("bound", List.of(new Value.Bound(scope.depth())), List.of());
            return scope.withRec(rec.variable(), depth -> variable).deeper(1);
        }
        return term instanceof Term.Indexed
                ? scope.with(term.boundNames(), List.of(Value.Amount.of(new Value.Index(scope.depth()))))
                        .deeper(1)
                : scope.binding(term.boundNames());
    }

    private int operator(Term term, Scope scope, List<Integer> parts) {
        if (term instanceof Term.Sum || term instanceof Term.Nil) {
            return sum(parts);
        }
        if (term instanceof Term.Parallel) {
            return parallel(parts);
        }
        if (term instanceof Term.Timeout timeout) {
            return timeout(parts.get(0), parts.get(1), scope.value(timeout.ticks()));
        }
        if (term instanceof Term.Restrict restrict) {
            return listing(
                    "restrict",
                    parts.get(0),
                    restrict.channels().ranges().stream()
                            .map(range -> entry(
                                    range.first(),
                                    new Channel(
                                            range.first().name(), range.last().or(range.first()::index)),
                                    scope)));
        }
        if (term instanceof Term.Relabel relabel) {
            return listing(
                    "relabel",
                    parts.get(0),
                    relabel.pairs().stream().map(pair -> entry(pair.replacement(), pair.original(), scope)));
        }
        String detail = term instanceof Term.If choice
                ? choice.condition().mapExpressions(value -> Expr.of(0)).toString()
                : term instanceof Term.Match match && match.equal()
                                || term instanceof Term.Indexed range && range.parallel()
                        ? "+"
                        : "-";
        return form(
                term.getClass().getSimpleName() + detail + term.boundNames().size(),
                values(term.expressions(), scope),
                parts);
    }

    /** A variable may use any name in sight, so it keeps the spelling of each, with what that means. */
    private List<Value> captured(Scope scope, Predicate<String> mayUse) {
        return scope.values().keySet().stream()
                .filter(name ->
                        passesNames && mayUse.test(name) && !scope.name(name).equals(new Value.Free(name)))
                .sorted()
                .flatMap(name -> Stream.of(new Value.Free(name), scope.name(name)))
                .toList();
    }

    private List<Value> channel(Channel channel, Scope scope) {
        return passesNames
                ? List.of(scope.name(channel.name()))
                : Stream.<Value>concat(
                                Stream.of(new Value.Free(channel.name())), channel.index().map(scope::value).stream())
                        .toList();
    }

    private static List<Value> values(List<Expr> expressions, Scope scope) {
        return expressions.stream().map(scope::value).toList();
    }

    private int entry(Channel first, Channel second, Scope scope) {
        return form(
                "entry",
                Stream.concat(channel(first, scope).stream(), channel(second, scope).stream())
                        .toList(),
                List.of());
    }

    private int listing(String operator, int body, Stream<Integer> entries) {
        return form(
                operator,
                List.of(),
                Stream.concat(Stream.of(body), entries.distinct().sorted()).toList());
    }

    private int bag(String operator, List<Integer> operands) {
        List<Integer> members = new ArrayList<>();
        for (int operand : operands) {
            Form form = forms.get(operand);
            members.addAll(operand == NIL || form.operator().equals(operator) ? form.parts() : List.of(operand));
        }
        Collections.sort(members);
        return members.size() > 1 ? form(operator, List.of(), members) : members.isEmpty() ? NIL : members.get(0);
    }

    private int form(String operator, List<Value> values, List<Integer> parts) {
        budget.spend(1 + parts.size());
        Form form = new Form(
                operator,
                values.stream()
                        .map(value -> value instanceof Value.Amount amount ? firstEqualTo(amount) : value)
                        .toList(),
                parts);
        return numbers.computeIfAbsent(form, unseen -> {
            forms.add(form);
            return forms.size() - 1;
        });
    }

    private Value.Amount firstEqualTo(Value.Amount amount) {
        return equals.computeIfAbsent(amount, unseen -> {
            for (Value.Amount other : distinct) {
                if (!(amount.isKnown() && other.isKnown()) && assumptions.implyEqual(amount, other)) {
                    return other;
                }
            }
            distinct.add(amount);
            return amount;
        });
    }
}
