package org.tempi.lts.system;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** The written names and the labels of one transition system, by number. */
public final class Alphabet {
    private sealed interface Written {}

    /** A name as it is written: {@code c}, or the member {@code c[3]} of a family. */
    public record Word(String name, OptionalInt index) implements Written {
        public static Word of(String name) {
            return new Word(name, OptionalInt.empty());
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
