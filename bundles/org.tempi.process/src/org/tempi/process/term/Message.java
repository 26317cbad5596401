package org.tempi.process.term;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Tuple;

/** An input or an output in a modality. In CCS it has no arguments, and matches whatever its channel carries. */
public record Message(boolean output, Channel channel, List<Argument> arguments) implements Formula.Visible {
    public sealed interface Argument {}

    public record AnyValue() implements Argument {}

    public record Value(Expr value) implements Argument {}

    /** A name that neither the process nor the formula knows yet. It is bound in the rest of the modality. */
    public record NewName(String name) implements Argument {}

    @Override
    public List<String> binds() {
        return arguments.stream()
                .filter(NewName.class::isInstance)
                .map(argument -> ((NewName) argument).name())
                .toList();
    }

    @Override
    public boolean rangesOverInputs() {
        return !output && arguments.contains(new AnyValue());
    }

    @Override
    public int[] written(Alphabet alphabet, List<String> boundNames) {
        IntList found = new IntArrayList();
        if (channel.index().isEmpty() && !boundNames.contains(channel.name())) {
            found.add(alphabet.name(channel.name()));
        }
        List<String> names = new ArrayList<>(boundNames);
        for (Argument argument : arguments) {
            if (argument instanceof NewName name) {
                names.add(name.name());
            } else if (argument instanceof Value value && value.value().names().noneMatch(names::contains)) {
                found.add(number(value.value(), alphabet));
            }
        }
        return found.toIntArray();
    }

    @Override
    public Optional<Tuple> match(Alphabet alphabet, Label label, List<String> boundNames, Tuple bound) {
        if (label.kind() != (output ? Label.Kind.OUTPUT : Label.Kind.INPUT)
                || label.values().size() != arguments.size()) {
            return Optional.empty();
        }
        int boundChannel = boundNames.lastIndexOf(channel.name());
        if (alphabet.channelOf(label.channel())
                != (boundChannel >= 0
                        ? bound.get(boundChannel)
                        : alphabet.name(Valuation.EMPTY.of(channel).word()))) {
            return Optional.empty();
        }
        List<String> names = new ArrayList<>(boundNames);
        IntArrayList values = new IntArrayList(bound.values());
        for (int i = 0; i < arguments.size(); i++) {
            int sent = label.values().get(i);
            if (arguments.get(i) instanceof NewName name) {
                if (label.created().indexOf(sent) < 0 || label.values().indexOf(sent) < i) {
                    return Optional.empty();
                }
                names.add(name.name());
                values.add(sent);
            } else if (arguments.get(i) instanceof Value value) {
                int index = value.value() instanceof Expr.Name name ? names.lastIndexOf(name.name()) : -1;
                if (sent != (index >= 0 ? values.getInt(index) : number(value.value(), alphabet))) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new Tuple(values.toIntArray()));
    }

    private static int number(Expr value, Alphabet alphabet) {
        return value instanceof Expr.Name name
                ? alphabet.name(name.name())
                : alphabet.numeral(Valuation.EMPTY.of(value));
    }
}
