package org.tempi.process.term;

import java.util.List;
import java.util.Optional;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Tuple;

/** {@code c[-]} in a modality: an input or an output on any member of a family of channels. */
public record AnyMember(boolean output, String name) implements Formula.Visible {
    @Override
    public List<String> binds() {
        return List.of();
    }

    @Override
    public boolean rangesOverInputs() {
        return false;
    }

    @Override
    public int[] written(Alphabet alphabet, List<String> boundNames) {
        return new int[0];
    }

    @Override
    public Optional<Tuple> match(Alphabet alphabet, Label label, List<String> boundNames, Tuple bound) {
        if (label.kind() != (output ? Label.Kind.OUTPUT : Label.Kind.INPUT) || label.channel() < 0) {
            return Optional.empty();
        }
        Alphabet.Word channel = alphabet.word(label.channel());
        return channel.name().equals(name) && channel.index().isPresent() ? Optional.of(bound) : Optional.empty();
    }
}
