package org.tempi.lang.tests.expansion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes processes without data. A channel with a message becomes a member of the family {@code w}, an input becomes a sum, and what
 * follows a prefix becomes one definition for each value of its variables. An error becomes an output on {@code bad}.
 */
final class Expansion {
    static final String FAULT = "'fault";
    private static final String ERROR = "'bad";

    /** @param alias above 0 for the name under which an argument gets past a restriction of its own name */
    record Line(Wire wire, List<Datum> indices, int alias) {}

    private record Scope(Map<String, Datum> values, Map<String, Line> channels, Map<String, String> recs) {
        static final Scope EMPTY = new Scope(Map.of(), Map.of(), Map.of());

        Scope only(Set<String> names) {
            Scope kept = new Scope(new HashMap<>(values), new HashMap<>(channels), new HashMap<>(recs));
            Stream.of(kept.values, kept.channels, kept.recs)
                    .forEach(map -> map.keySet().retainAll(names));
            return kept;
        }
    }

    private record Instance(Proc body, Scope scope) {}

    private final Map<Proc.Heading, Proc> bodies = new HashMap<>();
    private final Map<Instance, String> names = new HashMap<>();
    private final Deque<Instance> pending = new ArrayDeque<>();
    private final Map<String, String> words = new HashMap<>();
    private final StringBuilder text = new StringBuilder("Partner = hid.Partner + 'hid.Partner;\n");

    /** Defines a name as the expansion of a model, which can do {@link #FAULT} after an error. */
    void define(String name, Model model) {
        bodies.putAll(model.definitions());
        text.append(name + " = (" + expand(model.whole(), Scope.EMPTY) + " | bad." + FAULT + ") \\ {bad};\n");
        while (!pending.isEmpty()) {
            Instance next = pending.remove();
            Proc body = next.body();
            Scope scope = next.scope();
            if (body instanceof Proc.Rec rec) {
                body = rec.body();
                scope = new Scope(
                        scope.values(), scope.channels(), with(scope.recs(), rec.variable(), names.get(next)));
            }
            text.append(names.get(next) + " = " + expand(body, scope) + ";\n");
        }
    }

    /** Whether an argument has met a restriction of its own name. */
    boolean hasAliases() {
        return words.keySet().stream().anyMatch(message -> message.contains("'"));
    }

    /** Whether some place is at fault, be it reached or not. */
    boolean hasErrors() {
        return text.indexOf(ERROR) >= 0 || text.indexOf("bad/") >= 0;
    }

    int definitions() {
        return names.size();
    }

    /** The channel that stands for a message, given as {@code name[indices][values]}. */
    String word(String message) {
        return words.computeIfAbsent(message, unseen -> "w[" + words.size() + "]");
    }

    String word(Line line, List<Datum> message) {
        return word(line.wire() + "'".repeat(line.alias()) + line.indices() + message);
    }

    /** A relabelling that forgets the messages, since a barb shows only the channel. */
    String barbs(List<Wire> wires) {
        return wires.stream()
                .distinct()
                .flatMap(wire -> lines(wire).stream())
                .flatMap(line -> line.wire().messages().stream()
                        .map(message -> word(line.toString()) + "/" + word(line, message)))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** The channel of that name and the members of the family. */
    static List<Line> lines(Wire wire) {
        return Stream.concat(Stream.of(List.<Datum>of()), Domain.product(wire.indices).stream())
                .distinct()
                .map(indices -> new Line(wire, indices, 0))
                .toList();
    }

    private static <T> Map<String, T> with(Map<String, T> map, String name, T value) {
        Map<String, T> more = new HashMap<>(map);
        more.put(name, value);
        return more;
    }

    private String named(Proc body, Scope scope) {
        if (body instanceof Proc.Word
                || body instanceof Proc.Call && scope.recs().isEmpty()) {
            return expand(body, scope);
        }
        Instance instance = new Instance(
                body, scope.only(new HashSet<>(List.of(body.toString().split("\\W+")))));
        return names.computeIfAbsent(instance, unseen -> {
            pending.add(instance);
            return "E" + names.size();
        });
    }

    private String expand(Proc process, Scope scope) {
        try {
            return attempt(process, scope);
        } catch (Expression.Undefined error) {
            return ERROR;
        }
    }

    private String attempt(Proc process, Scope scope) {
        Map<String, Datum> values = scope.values();
        if (process instanceof Proc.Word word) {
            return scope.recs().getOrDefault(word.text(), word.text());
        } else if (process instanceof Proc.Silent silent) {
            return "tau." + named(silent.next(), scope);
        } else if (process instanceof Proc.Output output) {
            Line line = line(output.port(), scope);
            List<Datum> message = Expression.values(output.values(), values);
            Expression.Undefined.unless(line.wire().messages().contains(message));
            return "'" + word(line, message) + "." + named(output.next(), scope);
        } else if (process instanceof Proc.Input input) {
            return input(input, scope);
        } else if (process instanceof Proc.Both both) {
            return join(both.parallel(), List.of(expand(both.left(), scope), expand(both.right(), scope)));
        } else if (process instanceof Proc.Each each) {
            return join(
                    each.parallel(),
                    each.domain().members().stream()
                            .map(value -> expand(
                                    each.body(),
                                    new Scope(with(values, each.variable(), value), scope.channels(), scope.recs())))
                            .toList());
        } else if (process instanceof Proc.If choice) {
            return expand(choice.condition().value(values).isTrue() ? choice.then() : choice.otherwise(), scope);
        } else if (process instanceof Proc.Call call) {
            return call(call, scope);
        } else if (process instanceof Proc.Restrict restrict) {
            return restrict(restrict, scope);
        } else if (process instanceof Proc.Relabel relabel) {
            return relabel(relabel, scope);
        } else if (process instanceof Proc.Wait wait) {
            List<Datum> bounds = Expression.values(wait.bounds(), values);
            int least = bounds.get(0).number();
            int most = bounds.get(bounds.size() - 1).number();
            Expression.Undefined.unless(0 <= least && least <= most);
            return (bounds.size() == 1 ? "(t[" + least : "(sum(i = " + least + ".." + most + ") tau.t[i") + "]."
                    + named(wait.next(), scope) + ")";
        } else if (process instanceof Proc.Timeout timeout) {
            int ticks = timeout.ticks().value(values).number();
            Expression.Undefined.unless(ticks >= 0);
            return "<" + named(timeout.body(), scope) + ", " + named(timeout.fallback(), scope) + ">[" + ticks + "]";
        }
        return named(process, scope);
    }

    private static String join(boolean parallel, List<String> operands) {
        return operands.isEmpty() ? "0" : "(" + String.join(parallel ? " | " : " + ", operands) + ")";
    }

    private static Line line(Proc.Port port, Scope scope) {
        return port instanceof Proc.Member member
                ? new Line(member.wire(), Expression.values(member.indices(), scope.values()), 0)
                : scope.channels().get(((Proc.Passed) port).name());
    }

    private static List<Line> lines(Proc.Port port, Scope scope) {
        return port instanceof Proc.Family family
                ? lines(family.wire()).stream()
                        .filter(line -> !line.indices().isEmpty())
                        .toList()
                : List.of(line(port, scope));
    }

    private String input(Proc.Input input, Scope scope) {
        Line line = line(input.port(), scope);
        List<String> cases = new ArrayList<>();
        for (List<Datum> message : line.wire().messages()) {
            Map<String, Datum> values = new HashMap<>(scope.values());
            if (Shape.match(input.shapes(), message, values)) {
                cases.add(word(line, message) + "."
                        + named(input.next(), new Scope(values, scope.channels(), scope.recs())));
            }
        }
        return join(false, cases);
    }

    private String call(Proc.Call call, Scope scope) {
        Scope inner = new Scope(new HashMap<>(), new HashMap<>(), Map.of());
        for (int i = 0; i < call.channels().size(); i++) {
            inner.channels()
                    .put(call.heading().channels().get(i), line(call.channels().get(i), scope));
        }
        for (int i = 0; i < call.arguments().size(); i++) {
            Proc.Parameter parameter = call.heading().parameters().get(i);
            Datum value = call.arguments().get(i).value(scope.values());
            Expression.Undefined.unless(parameter.domain().members().contains(value));
            inner.values().put(parameter.name(), value);
        }
        return named(bodies.get(call.heading()), inner);
    }

    private String restrict(Proc.Restrict restrict, Scope scope) {
        Set<Line> blocked = new LinkedHashSet<>();
        restrict.ports().forEach(port -> blocked.addAll(lines(port, scope)));
        Set<Line> spared = new LinkedHashSet<>(blocked);
        spared.retainAll(scope.channels().values());
        restrict.ports().stream()
                .filter(Proc.Passed.class::isInstance)
                .forEach(port -> spared.remove(line(port, scope)));
        Map<String, Line> channels = new HashMap<>(scope.channels());
        List<String> back = new ArrayList<>();
        for (Line line : spared) {
            Line alias = IntStream.iterate(1, level -> level + 1)
                    .mapToObj(level -> new Line(line.wire(), line.indices(), level))
                    .filter(fresh -> !channels.containsValue(fresh))
                    .findFirst()
                    .orElseThrow();
            channels.replaceAll((name, held) -> held.equals(line) ? alias : held);
            line.wire().messages().forEach(message -> back.add(word(line, message) + "/" + word(alias, message)));
        }
        List<String> set = blocked.stream()
                .flatMap(line -> line.wire().messages().stream().map(message -> word(line, message)))
                .toList();
        return "((" + expand(restrict.body(), new Scope(scope.values(), channels, scope.recs())) + ") \\ {"
                + Datum.commas(set) + "})" + Datum.within("[", back, "]");
    }

    /** A message that its new channel does not carry goes to {@code bad}, where no one sends, and a hidden one to a partner. */
    private String relabel(Proc.Relabel relabel, Scope scope) {
        Map<String, String> images = new TreeMap<>();
        for (Proc.Renaming pair : relabel.pairs()) {
            for (Line line : lines(pair.original(), scope)) {
                Optional<Line> image = pair.replacement()
                        .map(port -> port instanceof Proc.Family family
                                ? new Line(family.wire(), line.indices(), 0)
                                : line(port, scope));
                for (List<Datum> message : line.wire().messages()) {
                    String word = image.map(target ->
                                    target.wire().messages().contains(message) ? word(target, message) : "bad")
                            .orElse("hid");
                    images.merge(
                            word(line, message),
                            word,
                            (earlier, later) -> pair.original() instanceof Proc.Family ? earlier : later);
                }
            }
        }
        String moved = "(" + expand(relabel.body(), scope) + ")["
                + Datum.commas(images.keySet().stream()
                        .map(word -> images.get(word) + "/" + word)
                        .toList()) + "]";
        return images.containsValue("hid") ? "(" + moved + " | Partner) \\ {hid}" : moved;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
