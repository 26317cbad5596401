package org.tempi.lts.logic;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.List;
import java.util.Optional;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.Tuple;

/** Matches labels against the patterns of a modality. */
public final class PatternMatcher {
    private final Alphabet alphabet;
    private final Long2ObjectMap<Tuple[]> withoutNames = new Long2ObjectOpenHashMap<>();

    PatternMatcher(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    /**
     * Whether a pattern matches a label where no names are bound. A run of ticks is taken for the tick, whatever its length, so
     * counting is left to the caller.
     */
    public static boolean matches(Formula.Pattern pattern, int label, Alphabet alphabet) {
        return new PatternMatcher(alphabet)
                .match(pattern, label, List.of(), Tuple.EMPTY)
                .isPresent();
    }

    /** The ways in which the modality of a goal binds its names to a label; none if it does not speak of the label. */
    Tuple[] matches(Goal goal, int label, Tuple bound) {
        long key = Steps.of(goal.number(), label);
        Tuple[] found = bound.size() == 0 ? withoutNames.get(key) : null;
        if (found == null) {
            found = goal.modality().actions().stream()
                    .flatMap(pattern -> match(pattern, label, goal.boundNames(), bound).stream())
                    .distinct()
                    .toArray(Tuple[]::new);
            if (bound.size() == 0) {
                withoutNames.put(key, found);
            }
        }
        return found;
    }

    /** The values of the bound names after the label, if the pattern matches it. */
    private Optional<Tuple> match(Formula.Pattern pattern, int labelNumber, List<String> boundNames, Tuple bound) {
        if (pattern instanceof Formula.Visible visible) {
            return visible.match(alphabet, alphabet.label(labelNumber), boundNames, bound);
        }
        if (pattern instanceof Formula.Except except
                && except.excluded().stream()
                        .anyMatch(excluded ->
                                match(excluded, labelNumber, boundNames, bound).isPresent())) {
            return Optional.empty();
        }
        boolean matches = pattern instanceof Formula.Ticks || pattern instanceof Formula.TickRange
                ? labelNumber == Label.TICK
                : pattern instanceof Formula.Tau ? labelNumber == Label.TAU : labelNumber != Label.TICK;
        return matches ? Optional.of(bound) : Optional.empty();
    }
}
