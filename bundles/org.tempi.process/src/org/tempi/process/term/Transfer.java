package org.tempi.process.term;

import java.util.List;
import java.util.Optional;
import org.tempi.core.value.Value;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Tuple;

/**
 * An input or an output in a modality of CCS that has values, or leaves an index open. Its patterns bind nothing.
 *
 * @param indices a lone {@link Pattern#ANY} stands for any number of them
 * @param values none stand for whatever the channel carries
 */
public record Transfer(boolean output, String name, List<Pattern> indices, List<Pattern> values)
        implements Formula.Visible {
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
        Alphabet.Word word = alphabet.word(label.channel());
        boolean matches = word.name().equals(name)
                && (indices.equals(List.of(Pattern.ANY)) ? !word.indices().isEmpty() : fit(indices, word.indices()))
                && (values.isEmpty() || fit(values, word.carried()));
        return matches ? Optional.of(bound) : Optional.empty();
    }

    private static boolean fit(List<Pattern> patterns, List<Value> found) {
        return Pattern.match(patterns, found, Valuation.EMPTY).isPresent();
    }

    /** The action on its channel, whatever that carries. */
    public Message onChannel() {
        return new Message(output, channel(), List.of());
    }

    /** With an index that has no value unless it is one known value. */
    private Channel channel() {
        if (indices.isEmpty()) {
            return Channel.of(name);
        }
        return new Channel(
                name,
                Optional.of(
                        indices.size() == 1 && indices.get(0) instanceof Pattern.Equal only
                                ? only.value()
                                : new Expr.Variable("-")));
    }
}
