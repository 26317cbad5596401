package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Numbering;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;

/** Numbers {@link ChannelMap}s, composes them, and applies them to actions. */
final class ChannelMaps {
    private static final int UNKNOWN = Integer.MIN_VALUE;

    private final Alphabet alphabet;
    private final ChannelTypes types;
    private final Faults faults;
    private final Numbering<ChannelMap> maps = new Numbering<>();
    private final Long2IntMap compositions = new Long2IntOpenHashMap();
    private final Map<Integer, Boolean> hiding = new HashMap<>();
    private final Long2IntMap actions = new Long2IntOpenHashMap();
    private final Int2ObjectMap<ChannelSet> writtenSets = new Int2ObjectOpenHashMap<>();

    ChannelMaps(Alphabet alphabet, ChannelTypes types, Faults faults) {
        this.alphabet = alphabet;
        this.types = types;
        this.faults = faults;
    }

    ChannelMap get(int number) {
        return maps.get(number);
    }

    /**
     * @param channels those of the set as it is written, with their indices evaluated
     * @param aliases channels that pass the restriction under other names, and get their own back
     */
    int restriction(Stream<Channel> channels, ChannelSet written, Map<Channel, Channel> aliases) {
        Int2IntMap changes = new Int2IntOpenHashMap();
        Map<String, ChannelMap.Image> families = new HashMap<>();
        channels.forEach(channel -> {
            if (channel.isFamily()) {
                families.put(channel.name(), new ChannelMap.Image(Actions.BLOCKED, false));
            } else {
                changes.put(name(channel), Actions.BLOCKED);
            }
        });
        changes.keySet()
                .removeIf(channel -> !alphabet.word(channel).indices().isEmpty()
                        && families.containsKey(alphabet.word(channel).name()));
        aliases.forEach((alias, channel) -> changes.put(name(alias), name(channel)));
        int map = maps.number(new ChannelMap(changes, families));
        writtenSets.putIfAbsent(map, written);
        return map;
    }

    /** @param pairs from old channels to new ones */
    int relabelling(Map<Channel, Channel> pairs) {
        Int2IntMap changes = new Int2IntOpenHashMap();
        Map<String, ChannelMap.Image> families = new HashMap<>();
        pairs.forEach((original, replacement) -> {
            if (!original.isFamily()) {
                if (!original.equals(replacement) || pairs.containsKey(Channel.family(original.name()))) {
                    changes.put(name(original), name(replacement));
                }
            } else if (!original.equals(replacement)) {
                families.put(original.name(), new ChannelMap.Image(name(replacement), replacement.isFamily()));
            }
        });
        return maps.number(new ChannelMap(changes, families));
    }

    private int name(Channel channel) {
        if (channel.equals(Channel.SILENT)) {
            return ChannelMap.SILENT;
        }
        return channel.isFamily() ? alphabet.name(channel.name()) : alphabet.name(channel.word());
    }

    /** How the user wrote the restriction that a map came from, if it did. */
    Optional<ChannelSet> writtenSet(int map) {
        return Optional.ofNullable(writtenSets.get(map));
    }

    /** The map that does what two do in turn, or -1 if they have to stay apart. */
    int composed(int outer, int inner) {
        return compositions.computeIfAbsent((long) outer << 32 | inner, key -> {
            ChannelMap both = get(outer).after(get(inner), alphabet);
            return both.makesExceptions(alphabet) || losesType(get(outer), get(inner)) ? -1 : maps.number(both);
        });
    }

    /** Whether a channel may pass through a declared type that it has neither before nor after both maps. */
    private boolean losesType(ChannelMap outer, ChannelMap inner) {
        Set<String> changed = new HashSet<>(outer.families().keySet());
        outer.changes()
                .keySet()
                .forEach(channel -> changed.add(alphabet.word(channel).name()));
        BiPredicate<Integer, Integer> loses = (source, image) -> image >= 0
                && changed.contains(alphabet.word(image).name())
                && types.of(image).isPresent()
                && !types.of(image).equals(types.of(source));
        return inner.changes().int2IntEntrySet().stream()
                        .anyMatch(change -> loses.test(change.getIntKey(), change.getIntValue()))
                || inner.families().entrySet().stream()
                        .anyMatch(family -> loses.test(
                                alphabet.name(family.getKey()),
                                family.getValue().channel()));
    }

    /** Whether a map makes some channel silent. */
    boolean hides(int map) {
        return hiding.computeIfAbsent(map, unseen -> get(map).images().anyMatch(image -> image == ChannelMap.SILENT));
    }

    /** The image of a channel, or of a word with the same message. */
    int image(int map, int word) {
        int channel = alphabet.channelOf(word);
        int image = get(map).image(channel, alphabet);
        return image < 0 || channel == word
                ? image
                : alphabet.carrying(image, alphabet.word(word).carried());
    }

    /** Where the new channel does not carry the message, an input is {@link Actions#BLOCKED} and an output is a fault. */
    int action(int map, int action) {
        if (Actions.isSilent(action)) {
            return action;
        }
        long key = (long) map << 32 | action;
        int image = actions.getOrDefault(key, UNKNOWN);
        if (image == UNKNOWN) {
            image = apply(map, Actions.channel(action), Actions.isOutput(action));
            actions.put(key, image);
        }
        return image;
    }

    private int apply(int map, int word, boolean output) {
        int image = image(map, word);
        if (image < 0) {
            return image == ChannelMap.SILENT ? Actions.TAU : Actions.BLOCKED;
        }
        if (image == word || types.admit(image)) {
            return Actions.of(image, output);
        }
        return output ? faults.action(types.misfit(word, image)) : Actions.BLOCKED;
    }
}
