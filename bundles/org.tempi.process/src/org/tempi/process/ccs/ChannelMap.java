package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tempi.lts.system.Alphabet;

/**
 * A restriction, a relabelling or any composition of them. The image of a channel is a channel, {@link Actions#BLOCKED} or
 * {@link #SILENT}.
 *
 * @param families what becomes of the members that {@code changes} does not mention
 */
record ChannelMap(Int2IntMap changes, Map<String, Image> families) {
    static final int SILENT = -2;

    /** @param keepsIndices whether the channel only lends its name to a family */
    record Image(int channel, boolean keepsIndices) {}

    boolean isEmpty() {
        return changes.isEmpty() && families.isEmpty();
    }

    /** All images, with repeats. */
    IntStream images() {
        return IntStream.concat(
                changes.values().intStream(), families.values().stream().mapToInt(Image::channel));
    }

    int image(int channel, Alphabet alphabet) {
        return channel < 0
                ? channel
                : changes.containsKey(channel) ? changes.get(channel) : byFamily(channel, alphabet);
    }

    private int byFamily(int channel, Alphabet alphabet) {
        Alphabet.Word word = alphabet.word(channel);
        Image image = word.indices().isEmpty() ? null : families.get(word.name());
        if (image == null) {
            return channel;
        }
        return image.keepsIndices() ? member(alphabet.word(image.channel()).name(), word, alphabet) : image.channel();
    }

    private static int member(String family, Alphabet.Word like, Alphabet alphabet) {
        return alphabet.name(new Alphabet.Word(family, like.indices(), List.of()));
    }

    /** This map applied to the result of another. */
    ChannelMap after(ChannelMap inner, Alphabet alphabet) {
        Map<String, Image> wholes = new HashMap<>(families);
        IntSet mentioned = new IntOpenHashSet(changes.keySet());
        mentioned.addAll(inner.changes.keySet());
        inner.families.forEach((family, image) -> {
            if (!image.keepsIndices()) {
                wholes.put(family, new Image(image(image.channel(), alphabet), false));
                return;
            }
            String between = alphabet.word(image.channel()).name();
            wholes.put(family, families.getOrDefault(between, image));
            wholes.remove(family, new Image(alphabet.name(family), true));
            changes.keySet()
                    .intStream()
                    .mapToObj(alphabet::word)
                    .filter(word ->
                            word.name().equals(between) && !word.indices().isEmpty())
                    .forEach(word -> mentioned.add(member(family, word, alphabet)));
        });
        ChannelMap composed = new ChannelMap(new Int2IntOpenHashMap(), wholes);
        for (int channel : mentioned) {
            int image = image(inner.image(channel, alphabet), alphabet);
            if (image != composed.byFamily(channel, alphabet)) {
                composed.changes.put(channel, image);
            }
        }
        return composed;
    }

    /** Whether it lets a member of a restricted family through, which no restriction followed by a relabelling does. */
    boolean makesExceptions(Alphabet alphabet) {
        return !families.isEmpty()
                && changes.keySet().intStream().anyMatch(channel -> byFamily(channel, alphabet) == Actions.BLOCKED);
    }
}
