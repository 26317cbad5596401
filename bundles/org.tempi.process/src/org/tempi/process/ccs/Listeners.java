package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tempi.core.value.Value;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.Tuple;
import org.tempi.process.term.Data;

/** The rules for inputs that take more than one message. They get a step only for a message that someone sends. */
final class Listeners {
    /**
     * A {@link Node.Receive} as it looks from further out.
     *
     * @param carriage the outermost declared type among the channels that it has been relabelled to
     */
    private record Listener(int input, int channel, Optional<Data.Carriage> carriage) {}

    /** The words that the environment can send, or else the action of a fault. */
    private record Offer(IntList words, int fault) {}

    private final Workshop workshop;
    private final NodeTable nodes;
    private final Alphabet alphabet;
    private final Int2ObjectMap<List<Listener>> ofComponent = new Int2ObjectOpenHashMap<>();
    private final Long2ObjectMap<int[]> componentTargets = new Long2ObjectOpenHashMap<>();
    private final Map<Listener, Offer> offers = new HashMap<>();

    Listeners(Workshop workshop) {
        this.workshop = workshop;
        nodes = workshop.nodes();
        alphabet = workshop.alphabet();
    }

    private List<Listener> of(int number) {
        workshop.budget().spend(1);
        Node node = nodes.get(number);
        if (node instanceof Node.Receive input) {
            return List.of(
                    new Listener(number, input.channel(), workshop.types().of(input.channel())));
        }
        List<Listener> found = new ArrayList<>();
        if (node instanceof Node.Mapped mapped) {
            for (Listener inner : of(mapped.body())) {
                int image = nodes.maps().image(mapped.map(), inner.channel());
                if (image >= 0) {
                    found.add(new Listener(
                            inner.input(), image, workshop.types().of(image).or(inner::carriage)));
                }
            }
        } else {
            nodes.activeParts(number)
                    .forEach(part -> found.addAll(node instanceof Node.Parallel ? ofComponent(part) : of(part)));
        }
        return found;
    }

    private List<Listener> ofComponent(int number) {
        List<Listener> found = ofComponent.get(number);
        if (found == null) {
            found = of(number);
            ofComponent.put(number, found);
        }
        return found;
    }

    /** What a component of a parallel composition can become with a word. */
    int[] targets(int component, int word) {
        int channel = alphabet.channelOf(word);
        if (ofComponent(component).stream().noneMatch(listener -> listener.channel() == channel)) {
            return IntArrays.EMPTY_ARRAY;
        }
        long key = (long) component << 32 | word;
        int[] targets = componentTargets.get(key);
        if (targets == null) {
            targets = receive(component, word).toArray();
            componentTargets.put(key, targets);
        }
        return targets;
    }

    private IntStream receive(int number, int word) {
        Node node = nodes.get(number);
        if (node instanceof Node.Receive input) {
            return input.channel() == alphabet.channelOf(word)
                    ? IntStream.of(workshop.received(number, word)).filter(target -> target >= 0)
                    : IntStream.empty();
        }
        if (node instanceof Node.Mapped mapped) {
            List<Value> message = alphabet.word(word).carried();
            return of(mapped.body()).stream()
                    .mapToInt(Listener::channel)
                    .distinct()
                    .filter(channel -> nodes.maps().image(mapped.map(), channel) == alphabet.channelOf(word)
                            && workshop.types().admit(word))
                    .flatMap(channel -> receive(mapped.body(), alphabet.carrying(channel, message)))
                    .map(target -> nodes.mapped(mapped.map(), target));
        }
        if (node instanceof Node.Parallel parallel) {
            Tuple counted = parallel.counted();
            return IntStream.range(0, counted.size() / 2)
                    .flatMap(i -> Arrays.stream(targets(counted.get(2 * i), word))
                            .map(target -> nodes.replace(counted, i, target, -1, NodeTable.NIL)));
        }
        return nodes.activeParts(number).flatMap(part -> receive(part, word));
    }

    /** Adds the steps in which the environment sends to those inputs of a node that are on some channels. */
    void addOpenSteps(int number, IntPredicate channels, LongArrayList steps) {
        IntSet words = new IntLinkedOpenHashSet();
        for (Listener listener : of(number)) {
            if (channels.test(listener.channel())) {
                Offer offer = offers.computeIfAbsent(listener, this::offer);
                words.addAll(offer.words());
                if (offer.fault() != Actions.TAU) {
                    steps.add(Steps.of(offer.fault(), number));
                }
            }
        }
        for (int word : words) {
            receive(number, word).forEach(target -> steps.add(Steps.of(Actions.of(word, false), target)));
        }
    }

    private Offer offer(Listener listener) {
        return Faults.recovering(
                () -> new Offer(
                        workshop.offeredTo(listener.input(), listener.channel(), listener.carriage()), Actions.TAU),
                error -> new Offer(IntList.of(), workshop.faults().action(error)));
    }
}
