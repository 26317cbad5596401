package org.tempi.lts.system;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.tempi.core.value.Value;

/** The written names and the labels of one transition system, by number. */
public final class Alphabet {
    private sealed interface Written {}

    /**
     * A name as it is written: {@code c}, or the member {@code c[3]} of a family. In CCS a channel has a word of its own for each
     * message that it carries, so that two actions meet exactly if their words are equal.
     */
    public record Word(String name, List<Value> indices, List<Value> carried) implements Written {
        public static Word of(String name) {
            return new Word(name, List.of(), List.of());
        }

        public Word carrying(List<Value> values) {
            return new Word(name, indices, values);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Word word
                    && name.equals(word.name)
                    && indices.equals(word.indices)
                    && carried.equals(word.carried);
        }

        @Override
        public int hashCode() {
            return Value.hash(Value.hash(name.hashCode(), indices), carried);
        }
    }

    private record Numeral(int value) implements Written {}

    private final Numbering<Written> names = new Numbering<>();
    private final Numbering<Label> labels = new Numbering<>();
    private final Int2ObjectMap<List<String>> spellings = new Int2ObjectOpenHashMap<>();

    public Alphabet() {
        labels.number(Label.of(Label.Kind.TAU, 0));
        labels.number(Label.of(Label.Kind.TICK, 0));
    }

    public int name(String spelling) {
        return name(Word.of(spelling));
    }

    public int name(Word word) {
        return names.number(word);
    }

    /** The channel of a word, whatever it carries. */
    public int channelOf(int name) {
        return name >= 0
                        && names.get(name) instanceof Word word
                        && !word.carried().isEmpty()
                ? name(word.carrying(List.of()))
                : name;
    }

    /** The word of a channel with a message. */
    public int carrying(int channel, List<Value> values) {
        return name(word(channel).carrying(values));
    }

    public int numeral(int value) {
        return names.number(new Numeral(value));
    }

    public boolean isNumeral(int name) {
        return name >= 0 && names.get(name) instanceof Numeral;
    }

    public int valueOf(int numeral) {
        return ((Numeral) names.get(numeral)).value();
    }

    public boolean isSpelled(String spelling) {
        return names.find(Word.of(spelling)) >= 0;
    }

    public Word word(int name) {
        return names.get(name) instanceof Word word ? word : Word.of(Integer.toString(valueOf(name)));
    }

    public int number(Label label) {
        return labels.number(label);
    }

    /** Numbers a label, and notes how the user spelled the binders of the names that it creates. */
    public int number(Label label, Supplier<List<String>> binders) {
        int number = labels.number(label);
        if (label.created().size() > 0 && !spellings.containsKey(number)) {
            spellings.put(number, binders.get());
        }
        return number;
    }

    public Label label(int number) {
        return labels.get(number);
    }

    /** A spelling for each name that the label creates. */
    public List<String> bindersOf(int label) {
        return spellings.getOrDefault(label, List.of());
    }
}
