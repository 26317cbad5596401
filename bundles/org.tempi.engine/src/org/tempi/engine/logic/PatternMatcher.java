package org.tempi.engine.logic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tempi.engine.system.Alphabet;
import org.tempi.engine.system.Label;
import org.tempi.engine.system.Steps;
import org.tempi.engine.system.Tuple;
import org.tempi.engine.term.Expr;
import org.tempi.engine.term.Formula;
import org.tempi.engine.term.Valuation;

/** Matches labels against the patterns of a modality. */
final class PatternMatcher {
    private final Alphabet alphabet;
    private final Long2ObjectMap<Tuple[]> withoutNames = new Long2ObjectOpenHashMap<>();

    PatternMatcher(Alphabet alphabet) {
        this.alphabet = alphabet;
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
        if (!(pattern instanceof Formula.Message message)) {
            boolean matches = pattern instanceof Formula.Ticks
                    ? labelNumber == Label.TICK
                    : pattern instanceof Formula.Tau ? labelNumber == Label.TAU : labelNumber != Label.TICK;
            return matches ? Optional.of(bound) : Optional.empty();
        }
        Label label = alphabet.label(labelNumber);
        if (label.kind() != (message.output() ? Label.Kind.OUTPUT : Label.Kind.INPUT)
                || label.values().size() != message.arguments().size()) {
            return Optional.empty();
        }
        int boundChannel = boundNames.lastIndexOf(message.channel().name());
        if (label.channel()
                != (boundChannel >= 0
                        ? bound.get(boundChannel)
                        : alphabet.name(Valuation.EMPTY.of(message.channel())))) {
            return Optional.empty();
        }
        List<String> names = new ArrayList<>(boundNames);
        IntArrayList values = new IntArrayList(bound.values());
        for (int i = 0; i < label.values().size(); i++) {
            int sent = label.values().get(i);
            if (message.arguments().get(i) instanceof Formula.NewName name) {
                if (label.created().indexOf(sent) < 0 || label.values().indexOf(sent) < i) {
                    return Optional.empty();
                }
                names.add(name.name());
                values.add(sent);
            } else if (message.arguments().get(i) instanceof Formula.Value value) {
                int index = value.value() instanceof Expr.Name name ? names.lastIndexOf(name.name()) : -1;
                if (sent != (index >= 0 ? values.getInt(index) : written(value.value()))) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new Tuple(values.toIntArray()));
    }

    int written(Expr value) {
        return value instanceof Expr.Name name
                ? alphabet.name(name.name())
                : alphabet.numeral(Valuation.EMPTY.of(value));
    }
}
