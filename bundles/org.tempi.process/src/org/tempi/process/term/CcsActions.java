package org.tempi.process.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.core.result.ModelError;

/** Follows a channel from the top of a CCS term down through its restrictions and relabellings, in search of a prefix. */
record CcsActions(Program program, Term process) implements PossibleActions {
    private static final int MOST_VISITS = 20_000;

    /** The index of a family's member that is not known. */
    private static final Expr SOME = new Expr.Variable("..");

    /** A term, with those of its variables that are known. */
    private record Place(Term term, Valuation values, Map<String, Place> recs) {
        Expr known(Expr expression) {
            try {
                return expression.isArithmetic() && expression.variables().allMatch(values.values()::containsKey)
                        ? Expr.of(values.of(expression))
                        : SOME;
            } catch (ModelError faulty) {
                return SOME;
            }
        }
    }

    private record Question(Place place, Channel wanted) {}

    @Override
    public boolean mayMatch(Message pattern, Set<String> unknown) {
        // A parameter may count for ever, so the search that follows values comes second.
        return finds(pattern, false) && (pattern.channel().index().isEmpty() || finds(pattern, true));
    }

    @Override
    public boolean isWritten(Message pattern) {
        return program.subtermsFrom(List.of(process))
                .anyMatch(term -> mayAct(term, pattern.output())
                        && term.usedChannels()
                                .anyMatch(channel -> channel.index().stream().allMatch(Expr::isClosed)
                                        && mayBe(channel, pattern.channel())));
    }

    private boolean finds(Message pattern, boolean followsValues) {
        Place top = new Place(process, Valuation.EMPTY, Map.of());
        Deque<Question> pending =
                new ArrayDeque<>(List.of(new Question(top, pattern.channel().mapIndex(top::known))));
        Map<Term.Call, Set<Channel>> askedOfCalls = new HashMap<>();
        // A place holds all the recs around it, so comparing two could take exponential time.
        Map<Place, Set<Channel>> askedOfRecs = new IdentityHashMap<>();
        for (int visits = 0; !pending.isEmpty(); visits++) {
            Question question = pending.remove();
            Place place = question.place();
            Term term = place.term().mapExpressions(place::known);
            if (visits + pending.size() > MOST_VISITS
                    || mayAct(place.term(), pattern.output())
                            && usedBy(place).anyMatch(channel -> mayBe(channel, question.wanted()))) {
                return true;
            }
            Set<Channel> asked = term instanceof Term.Call call
                    ? askedOfCalls.computeIfAbsent(
                            followsValues ? call : new Term.Call(call.name(), List.of()), unseen -> new HashSet<>())
                    : term instanceof Term.Rec
                            ? askedOfRecs.computeIfAbsent(place, unseen -> new HashSet<>())
                            : new HashSet<>();
            if (!asked.add(question.wanted())) {
                continue;
            }
            for (Place part : parts(term, place, followsValues)) {
                within(term, question.wanted()).forEach(wanted -> pending.add(new Question(part, wanted)));
            }
        }
        return false;
    }

    /** A channel that is passed counts as used where it is written, in either direction. */
    private static boolean mayAct(Term term, boolean output) {
        return term instanceof Term.Call
                || term instanceof Term.Prefix prefix && prefix.action() instanceof Action.Output == output;
    }

    private static Stream<Channel> usedBy(Place place) {
        return place.term().usedChannels().map(channel -> channel.mapIndex(place::known));
    }

    /** The channels of an operand that can show as the wanted one. */
    private static Stream<Channel> within(Term operator, Channel wanted) {
        if (operator instanceof Term.Restrict restrict) {
            return Stream.of(wanted)
                    .filter(channel ->
                            restrict.channels().ranges().stream().noneMatch(range -> surelyIn(channel, range)));
        }
        List<Term.Renaming> pairs = operator instanceof Term.Relabel relabel ? relabel.pairs() : List.of();
        return Stream.concat(
                Stream.of(wanted)
                        .filter(channel -> pairs.stream()
                                .noneMatch(pair ->
                                        surelyIn(channel, new ChannelSet.Range(pair.original(), Optional.empty())))),
                pairs.stream().filter(pair -> mayBe(pair.replacement(), wanted)).map(Term.Renaming::original));
    }

    private static boolean mayBe(Channel one, Channel other) {
        return (!one.isGiven() || other.isGiven()) && new ChannelSet.Range(one, Optional.empty()).mayContain(other);
    }

    private static boolean surelyIn(Channel channel, ChannelSet.Range range) {
        if (range.first().isFamily()) {
            return !channel.isGiven() && range.mayContain(channel);
        }
        return range.mayContain(channel)
                && !channel.isFamily()
                && Stream.of(channel.index(), range.first().index(), range.last())
                        .noneMatch(Optional.of(SOME)::equals);
    }

    private List<Place> parts(Term term, Place place, boolean followsValues) {
        if (term instanceof Term.Call call) {
            Program.Procedure definition = program.definitionOf(call);
            Map<String, Integer> passed = new HashMap<>();
            for (int i = 0; followsValues && i < call.arguments().size(); i++) {
                if (call.arguments().get(i) instanceof Expr.Literal literal) {
                    passed.put(definition.parameters().get(i), literal.value());
                }
            }
            return List.of(new Place(definition.body(), Valuation.ofIntegers(passed), Map.of()));
        }
        if (term instanceof Term.Variable variable) {
            return List.of(place.recs().get(variable.name()));
        }
        if (term instanceof Term.Rec rec) {
            Map<String, Place> recs = new HashMap<>(place.recs());
            recs.put(rec.variable(), place);
            return List.of(new Place(rec.body(), place.values(), recs));
        }
        if (term instanceof Term.Indexed range) {
            if (followsValues
                    && range.from() instanceof Expr.Literal from
                    && range.to() instanceof Expr.Literal to
                    && (long) to.value() - from.value() < 1_000) {
                return IntStream.rangeClosed(from.value(), to.value())
                        .mapToObj(index ->
                                new Place(range.body(), place.values().with(range.variable(), index), place.recs()))
                        .toList();
            }
        }
        Valuation inner =
                term.boundNames().isEmpty() ? place.values() : place.values().without(term.boundNames());
        return term.children().stream()
                .map(child -> new Place(child, inner, place.recs()))
                .toList();
    }
}
