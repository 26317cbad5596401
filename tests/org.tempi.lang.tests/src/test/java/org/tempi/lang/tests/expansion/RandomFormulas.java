package org.tempi.lang.tests.expansion;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Formulas with values, wildcards and typed quantifiers, each with its expansion. */
final class RandomFormulas {
    record Both(String text, Function<Map<String, Datum>, String> expanded) {
        static Both of(String text) {
            return new Both(text, values -> text);
        }

        Both map(UnaryOperator<String> context) {
            return new Both(context.apply(text), values -> context.apply(expanded.apply(values)));
        }

        Both join(String between, Both other) {
            return new Both(
                    text + between + other.text,
                    values -> expanded.apply(values) + between + other.expanded.apply(values));
        }
    }

    private final Dice dice;
    private final List<Wire> wires;
    private final boolean timed;
    private final Expansion expansion;
    private final RandomExpressions expressions;

    RandomFormulas(Dice dice, List<Wire> wires, boolean timed, Expansion expansion) {
        this.dice = dice;
        this.wires = wires.stream().filter(wire -> wire.use != Wire.Use.PRIVATE).toList();
        this.timed = timed;
        this.expansion = expansion;
        expressions = new RandomExpressions(dice, false);
    }

    Both formula() {
        Both body = formula(Map.of(), 1 + dice.roll(3));
        String start = dice.pick(List.of("", "always ", "always ", "possibly "));
        return body.map(text -> start + text);
    }

    private Both formula(Map<String, Domain> scope, int depth) {
        if (depth == 0) {
            return dice.oneIn(12) ? Both.of("deadlock_free") : modality(scope, dice.roll(4), Optional.empty());
        }
        return switch (dice.roll(10)) {
            case 0, 1, 2 -> quantified(scope, depth);
            case 3, 4 ->
                formula(scope, depth - 1)
                        .join(dice.pick(List.of(" and ", " or ", " implies ")), formula(scope, depth - 1))
                        .map(text -> "(" + text + ")");
            case 5 -> {
                String word = dice.pick(List.of(
                        "not ",
                        "always ",
                        "possibly ",
                        "eventually ",
                        timed ? "within[" + dice.roll(4) + "] " : "not "));
                yield formula(scope, depth - 1).map(text -> word + text);
            }
            case 6 -> {
                String form = dice.pick(List.of("(max Z. %s and ", "(min Z. %s or "));
                yield formula(scope, depth - 1)
                        .map(form::formatted)
                        .join("", modality(scope, dice.roll(4), Optional.of(Both.of("Z)"))));
            }
            default -> modality(scope, dice.roll(4), Optional.of(formula(scope, depth - 1)));
        };
    }

    private Both quantified(Map<String, Domain> scope, int depth) {
        Wire wire = dice.pick(wires);
        Domain domain = dice.pick(
                Stream.concat(Stream.concat(wire.carries.stream(), wire.indices.stream()), Stream.of(Domain.BIT))
                        .toList());
        String name = dice.pick(List.of("x", "y"));
        boolean all = dice.oneIn(2);
        Map<String, Domain> inner = new HashMap<>(scope);
        inner.put(name, domain);
        Both body = formula(inner, depth - 1);
        return new Both(
                (all ? "forall(" : "exists(") + name + ": " + domain + ") " + body.text(),
                values -> domain.members().stream()
                        .map(value -> {
                            Map<String, Datum> more = new HashMap<>(values);
                            more.put(name, value);
                            return body.expanded().apply(more);
                        })
                        .collect(Collectors.joining(all ? " and " : " or ", "(", ")")));
    }

    private Both modality(Map<String, Domain> scope, int kind, Optional<Both> body) {
        String form = List.of("<%s>", "[%s]", "<<%s>>", "[[%s]]").get(kind);
        Both actions =
                switch (dice.roll(10)) {
                    case 0 -> Both.of(dice.pick(List.of("tau", "-", timed ? "tick" : "-")));
                    case 1 -> action(scope).map(text -> "- except " + text);
                    case 2 -> action(scope).join(", ", action(scope));
                    default -> action(scope);
                };
        return actions.map(form::formatted).join("", body.orElse(Both.of(kind % 2 == 0 ? "tt" : "ff")));
    }

    private Both action(Map<String, Domain> scope) {
        Wire wire = dice.pick(wires);
        boolean output = dice.oneIn(2);
        boolean family = !wire.indices.isEmpty() && dice.oneIn(3);
        List<Expression> indices = expressions.of(wire.indices, scope);
        List<Optional<Expression>> parts = dice.oneIn(6)
                ? List.of()
                : wire.carries.stream()
                        .map(domain ->
                                Optional.of(expressions.of(domain, scope)).filter(given -> !dice.oneIn(4)))
                        .toList();
        String mark = output ? "'" : "";
        String text = mark
                + (family ? new Proc.Family(wire) : new Proc.Member(wire, indices))
                + Datum.within(
                        output ? "<" : "(",
                        parts.stream()
                                .map(part -> part.map(String::valueOf).orElse("-"))
                                .toList(),
                        output ? ">" : ")");
        return new Both(
                text,
                values -> Expansion.lines(wire).stream()
                        .filter(line -> family
                                ? !line.indices().isEmpty()
                                : line.indices().equals(Expression.values(indices, values)))
                        .flatMap(line -> wire.messages().stream()
                                .filter(message -> IntStream.range(0, parts.size())
                                        .allMatch(i -> parts.get(i)
                                                .map(part -> part.value(values).equals(message.get(i)))
                                                .orElse(true)))
                                .map(message -> mark + expansion.word(line, message)))
                        .collect(Collectors.joining(", ")));
    }
}
