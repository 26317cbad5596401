package org.tempi.engine.system;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.tempi.engine.term.Channel;

/** The written names and the labels of one transition system, by number. */
public final class Alphabet {
    private sealed interface Written {}

    private record Word(Channel channel) implements Written {}

    private record Numeral(int value) implements Written {}

    private final Numbering<Written> names = new Numbering<>();
    private final Numbering<Label> labels = new Numbering<>();
    private final Int2ObjectMap<List<String>> spellings = new Int2ObjectOpenHashMap<>();

    public Alphabet() {
        labels.number(Label.of(Label.Kind.TAU, 0));
        labels.number(Label.of(Label.Kind.TICK, 0));
    }

    public int name(String spelling) {
        return name(Channel.of(spelling));
    }

    /** @param channel a channel whose index, if it has one, is a literal */
    public int name(Channel channel) {
        return names.number(new Word(channel));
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
        return names.find(new Word(Channel.of(spelling))) >= 0;
    }

    public Channel channel(int name) {
        return names.get(name) instanceof Word word ? word.channel() : Channel.of(Integer.toString(valueOf(name)));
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
