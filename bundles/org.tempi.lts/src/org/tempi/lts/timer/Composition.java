package org.tempi.lts.timer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.tempi.lts.system.Alphabet;

/**
 * A state taken apart into processes that run side by side. What a label carries is part of its word.
 *
 * @param assembly puts a state together from one state for each part
 * @param hasFamilies whether some channel that a part may come to use has an index, or carries values
 */
public record Composition(List<Part> parts, boolean hasFamilies, ToIntFunction<int[]> assembly) {
    /** The scope of a channel that no restriction hides. */
    public static final int OPEN = 0;

    public record Part(int state, Scopes scopes) {}

    /** The number of the innermost restriction around a part, for each channel and each whole family that one hides. */
    public record Scopes(Map<Integer, Integer> channels, Map<String, Integer> families) {
        public static final Scopes NONE = new Scopes(Map.of(), Map.of());

        /** Within a further restriction, whose number is greater than all so far. */
        public Scopes within(int scope, Set<Integer> hiddenChannels, Set<String> hiddenFamilies) {
            Scopes inner = new Scopes(new HashMap<>(channels), new HashMap<>(families));
            hiddenChannels.forEach(channel -> inner.channels.put(channel, scope));
            hiddenFamilies.forEach(family -> inner.families.put(family, scope));
            return inner;
        }

        int of(int name, Alphabet alphabet) {
            Alphabet.Word word = alphabet.word(name);
            return Math.max(
                    channels.getOrDefault(alphabet.channelOf(name), OPEN),
                    word.indices().isEmpty() ? OPEN : families.getOrDefault(word.name(), OPEN));
        }
    }
}
