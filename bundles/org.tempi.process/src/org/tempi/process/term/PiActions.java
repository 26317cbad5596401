package org.tempi.process.term;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Collects the prefixes of a π term, through its calls, with what each of their names can be. */
final class PiActions implements PossibleActions {
    private static final int MOST_CALLS = 5_000;

    private sealed interface Origin {}

    /** A free name or a numeral. */
    private record Written(String symbol) implements Origin {}

    private record Private(String spelling) implements Origin {}

    private record Received() implements Origin {}

    private record Use(boolean output, Origin channel, List<Origin> values) {}

    private record Visit(String definition, Map<String, Origin> names) {}

    private final Program program;
    private final NameUse freeNames;
    private final Set<Use> uses = new HashSet<>();
    private final Set<Visit> visits = new HashSet<>();
    private final Deque<Visit> pending = new ArrayDeque<>();
    private final Set<Origin> sent = new HashSet<>();
    private final boolean receivesFromOutside;

    PiActions(Program program, NameUse freeNames, Term process) {
        this.program = program;
        this.freeNames = freeNames;
        collect(process, Map.of());
        while (!pending.isEmpty() && visits.size() < MOST_CALLS) {
            Visit visit = pending.remove();
            collect(program.definitions().get(visit.definition()).body(), visit.names());
        }
        uses.stream().filter(Use::output).forEach(use -> sent.addAll(use.values()));
        receivesFromOutside = uses.stream()
                .anyMatch(use -> !use.output() && !use.values().isEmpty() && mayBeKnownOutside(use.channel()));
    }

    private boolean mayBeKnownOutside(Origin name) {
        return !(name instanceof Private) || sent.contains(name);
    }

    private void collect(Term term, Map<String, Origin> names) {
        Function<String, Origin> origin = symbol -> names.getOrDefault(symbol, new Written(symbol));
        if (term instanceof Term.Call call) {
            Map<String, Origin> passed = new HashMap<>(names);
            List<String> parameters = program.definitionOf(call).parameters();
            for (int i = 0; i < parameters.size(); i++) {
                passed.put(
                        parameters.get(i),
                        origin.apply(NameUse.symbol(call.arguments().get(i))));
            }
            passed.keySet().retainAll(freeNames.inDefinition(call.name()));
            Optional.of(new Visit(call.name(), passed)).filter(visits::add).ifPresent(pending::add);
        } else if (term instanceof Term.Prefix prefix
                && prefix.action().subject().isPresent()) {
            boolean output = prefix.action() instanceof Action.Output;
            uses.add(new Use(
                    output,
                    origin.apply(prefix.action().subject().get().name()),
                    output
                            ? term.expressions().stream()
                                    .map(NameUse::symbol)
                                    .map(origin)
                                    .toList()
                            : Collections.nCopies(term.boundNames().size(), new Received())));
        }
        Map<String, Origin> inner = term.boundNames().isEmpty() ? names : new HashMap<>(names);
        term.boundNames()
                .forEach(name -> inner.put(name, term instanceof Term.New ? new Private(name) : new Received()));
        term.children().forEach(child -> collect(child, inner));
    }

    @Override
    public boolean mayMatch(Message pattern, Set<String> unknown) {
        return !pending.isEmpty()
                || uses.stream()
                        .anyMatch(use -> hasShape(use, pattern)
                                && mayBe(use.channel(), pattern.channel().name(), unknown)
                                && (!use.output() || maySend(use, pattern, unknown)));
    }

    @Override
    public boolean isWritten(Message pattern) {
        return uses.stream()
                .anyMatch(use -> hasShape(use, pattern)
                        && use.channel().equals(new Private(pattern.channel().name())));
    }

    private static boolean hasShape(Use use, Message pattern) {
        return use.output() == pattern.output()
                && use.values().size() == pattern.arguments().size();
    }

    private boolean maySend(Use use, Message pattern, Set<String> outer) {
        Set<String> unknown = new HashSet<>(outer);
        for (int i = 0; i < use.values().size(); i++) {
            Message.Argument argument = pattern.arguments().get(i);
            if (argument instanceof Message.NewName && use.values().get(i) instanceof Written
                    || argument instanceof Message.Value value
                            && !mayBe(use.values().get(i), NameUse.symbol(value.value()), unknown)) {
                return false;
            }
            if (argument instanceof Message.NewName name) {
                unknown.add(name.name());
            }
        }
        return true;
    }

    private boolean mayBe(Origin name, String symbol, Set<String> unknown) {
        if (unknown.contains(symbol)) {
            return !(name instanceof Written);
        }
        return name instanceof Received
                ? receivesFromOutside || sent.contains(new Written(symbol))
                : name.equals(new Written(symbol));
    }
}
