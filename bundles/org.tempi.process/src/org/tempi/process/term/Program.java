package org.tempi.process.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.core.value.Value;

/** The definitions that a check can call. */
public record Program(Calculus calculus, Map<String, Procedure> definitions, Data data) {
    /** A named process with its parameters, and the types that are written for them. */
    public record Procedure(String name, List<String> parameters, Map<String, Type> types, Term body) {
        public Procedure(String name, List<String> parameters, Term body) {
            this(name, parameters, Map.of(), body);
        }

        /** The values of the parameters in a CCS call. */
        public Valuation valuation(Term.Call call, Valuation caller) {
            return caller.only(parameters, arguments(call, caller));
        }

        public List<Value> arguments(Term.Call call, Valuation caller) {
            List<Value> values = caller.values(call.arguments());
            caller.requireArguments(name, parameters, types, call.arguments(), values);
            return values;
        }

        /** What a CCS call unfolds to: the body, unless a {@link Countdown} has run out. */
        public Term bodyFor(Valuation values) {
            return Countdown.of(this)
                            .filter(countdown -> countdown.isSpent(values))
                            .isPresent()
                    ? Term.NIL
                    : body;
        }
    }

    public static Program of(Calculus calculus, List<Procedure> definitions) {
        return of(calculus, definitions, Data.NONE);
    }

    public static Program of(Calculus calculus, List<Procedure> definitions, Data data) {
        Map<String, Procedure> byName = new LinkedHashMap<>();
        definitions.forEach(definition -> byName.put(definition.name(), definition));
        return new Program(calculus, byName, data);
    }

    public Procedure definitionOf(Term.Call call) {
        return definitions.get(call.name());
    }

    /** The program cut down to what the given terms can reach. */
    public Program reachableFrom(List<Term> roots) {
        Map<String, Procedure> reached = new LinkedHashMap<>();
        Deque<Term> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            for (Term term : pending.remove().subterms()) {
                if (term instanceof Term.Call call && reached.putIfAbsent(call.name(), definitionOf(call)) == null) {
                    pending.add(definitionOf(call).body());
                }
            }
        }
        return new Program(calculus, reached, data);
    }

    /** The same, and without the declarations of data that those terms cannot need. */
    public Program neededBy(List<Term> roots) {
        Program reached = reachableFrom(roots);
        return new Program(calculus, reached.definitions, NeededData.of(reached, roots));
    }

    /** Whether some terms call a definition, directly or not. */
    public boolean reaches(List<Term> roots, String definition) {
        return reachableFrom(roots).definitions().containsKey(definition);
    }

    /** Every subterm of the given terms and of the definitions that they reach. */
    public Stream<Term> subtermsFrom(List<Term> roots) {
        Stream<Term> bodies =
                reachableFrom(roots).definitions().values().stream().map(Procedure::body);
        return Stream.concat(roots.stream(), bodies).flatMap(term -> term.subterms().stream());
    }

    /** Whether a π term can start with a delay. Such a term must not be replicated. */
    public boolean canStartWithDelay(Term term) {
        return canStartWithDelay(term, new HashSet<>());
    }

    private boolean canStartWithDelay(Term term, Set<String> visited) {
        if (term instanceof Term.Delay delay && !(delay.ticks().isClosed() && Valuation.EMPTY.of(delay.ticks()) == 0)) {
            return true;
        }
        if (term instanceof Term.Call call) {
            return visited.add(call.name())
                    && canStartWithDelay(definitionOf(call).body(), visited);
        }
        return !(term instanceof Term.Prefix || term instanceof Term.Interval)
                && term.children().stream().anyMatch(child -> canStartWithDelay(child, visited));
    }

    /** The entries of a restriction that surely restrict nothing. */
    public List<ChannelSet.Range> unusedIn(Term.Restrict restrict) {
        if (restrict.body().hasUnknownParts()) {
            return List.of();
        }
        Map<String, List<Channel>> used = subtermsFrom(List.of(restrict.body()))
                .flatMap(Term::usedChannels)
                .filter(channel -> !channel.isGiven())
                .distinct()
                .collect(Collectors.groupingBy(Channel::name));
        return restrict.channels().ranges().stream()
                .filter(range -> !range.first().isGiven())
                .filter(range -> used.getOrDefault(range.first().name(), List.of()).stream()
                        .noneMatch(range::mayContain))
                .toList();
    }
}
