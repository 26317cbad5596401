package org.tempi.algebra.replay;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** Runs a closed RtCCS term that is left alone, to see whether a silent step stops the clock. */
final class Waiting {
    private static final long NEVER = Long.MAX_VALUE / 2;

    /** The actions on offer, and for how many ticks they stay the same. */
    private record Offer(Set<Action> actions, long lasts) {
        static final Offer NOTHING = new Offer(Set.of(), NEVER);
    }

    /** A term with the values of its variables. */
    private record Closure(Term term, Valuation values, Map<String, Closure> recs) {
        Closure with(Term other) {
            return new Closure(other, values, recs);
        }
    }

    private final Program program;
    private final Budget budget;

    Waiting(Program program, Budget budget) {
        this.program = program;
        this.budget = budget;
    }

    boolean stopsBefore(Term term, int ticks) {
        long time = 0;
        while (time < ticks) {
            Offer offer = after(new Closure(term, Valuation.EMPTY, Map.of()), time);
            if (offer.actions().contains(Action.TAU)) {
                return true;
            }
            time += offer.lasts();
        }
        return false;
    }

    private Offer after(Closure closure, long time) {
        budget.spend(1);
        Term term = closure.term();
        Valuation values = closure.values();
        if (term instanceof Term.Prefix prefix) {
            return new Offer(Set.of(prefix.action().mapSubject(values::of)), NEVER);
        }
        if (term instanceof Term.Delay || term instanceof Term.Timeout) {
            int ticks = values.duration(term.expressions().get(0));
            if (time >= ticks) {
                return after(closure.with(term.children().get(term.children().size() - 1)), time - ticks);
            }
            Offer meanwhile =
                    term instanceof Term.Timeout timeout ? after(closure.with(timeout.body()), time) : Offer.NOTHING;
            return new Offer(meanwhile.actions(), Math.min(meanwhile.lasts(), ticks - time));
        }
        boolean parallel = term instanceof Term.Parallel || term instanceof Term.Indexed range && range.parallel();
        Set<Action> actions = new HashSet<>();
        long lasts = NEVER;
        for (Closure part : parts(closure)) {
            Offer offer = after(part, time);
            if (parallel && offer.actions().stream().anyMatch(action -> actions.contains(partnerOf(action)))) {
                actions.add(Action.TAU);
            }
            actions.addAll(offer.actions());
            lasts = Math.min(lasts, offer.lasts());
        }
        if (term instanceof Term.Restrict restrict) {
            actions.removeIf(action -> action.subject()
                    .filter(channel -> values.of(restrict.channels()).anyMatch(channel::equals))
                    .isPresent());
        }
        Map<Channel, Channel> renaming = term instanceof Term.Relabel relabel ? values.of(relabel) : Map.of();
        return new Offer(
                actions.stream()
                        .map(action -> action.mapSubject(channel -> renaming.getOrDefault(channel, channel)))
                        .collect(Collectors.toSet()),
                lasts);
    }

    private static Action partnerOf(Action action) {
        return action.subject()
                .map(channel -> action instanceof Action.Input ? Action.output(channel) : Action.input(channel))
                .orElse(action);
    }

    private List<Closure> parts(Closure closure) {
        Term term = closure.term();
        Valuation values = closure.values();
        if (term instanceof Term.Call call) {
            Program.Procedure definition = program.definitionOf(call);
            Valuation passed = definition.valuation(call, values);
            return List.of(new Closure(definition.bodyFor(passed), passed, Map.of()));
        }
        if (term instanceof Term.Rec rec) {
            Map<String, Closure> recs = new HashMap<>(closure.recs());
            recs.put(rec.variable(), closure);
            return List.of(new Closure(rec.body(), values, recs));
        }
        if (term instanceof Term.Variable variable) {
            return List.of(closure.recs().get(variable.name()));
        }
        if (term instanceof Term.Indexed range) {
            return IntStream.rangeClosed(values.of(range.from()), values.of(range.to()))
                    .mapToObj(index -> new Closure(range.body(), values.with(range.variable(), index), closure.recs()))
                    .toList();
        }
        return term instanceof Term.If choice
                ? List.of(closure.with(values.holds(choice.condition()) ? choice.consequence() : choice.alternative()))
                : term.children().stream().map(closure::with).toList();
    }
}
