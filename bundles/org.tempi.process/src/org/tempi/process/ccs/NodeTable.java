package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Tuple;

/** Builds and numbers nodes up to structural congruence, and up to {@code P + P = P}. */
final class NodeTable {
    static final int NIL = 0;

    private final Numbering<Node> nodes = new Numbering<>();
    private final ChannelMaps maps;
    private final Int2IntMap faulty = new Int2IntOpenHashMap();
    private final Budget budget;

    NodeTable(ChannelMaps maps, Budget budget) {
        this.maps = maps;
        this.budget = budget;
        nodes.number(new Node.Choice(Tuple.EMPTY));
    }

    Node get(int number) {
        return nodes.get(number);
    }

    ChannelMaps maps() {
        return maps;
    }

    /** The parts of a node that act as it does now. */
    IntStream activeParts(int number) {
        Node node = get(number);
        if (node instanceof Node.Choice choice) {
            return Arrays.stream(choice.alternatives().values());
        }
        if (node instanceof Node.Parallel parallel) {
            return IntStream.range(0, parallel.counted().size() / 2)
                    .map(i -> parallel.counted().get(2 * i));
        }
        if (node instanceof Node.Mapped mapped) {
            return IntStream.of(mapped.body());
        }
        return node instanceof Node.Timeout timeout ? IntStream.of(timeout.body()) : IntStream.empty();
    }

    /** The action of a {@link Node.Fault} among the active parts of a node, or {@link Actions#TAU}. */
    int faultIn(int number) {
        return faulty.getOrDefault(number, Actions.TAU);
    }

    int number(Node node) {
        budget.spend(1);
        int known = nodes.size();
        int number = nodes.number(node);
        if (node instanceof Node.Fault fault) {
            faulty.put(number, fault.action());
        } else if (number == known && !faulty.isEmpty()) {
            activeParts(number)
                    .filter(faulty::containsKey)
                    .findFirst()
                    .ifPresent(part -> faulty.put(number, faulty.get(part)));
        }
        return number;
    }

    int choice(IntList operands) {
        IntArrayList flat = new IntArrayList(operands.size());
        for (int i = 0; i < operands.size(); i++) {
            if (get(operands.getInt(i)) instanceof Node.Choice inner) {
                flat.addElements(flat.size(), inner.alternatives().values());
            } else {
                flat.add(operands.getInt(i));
            }
        }
        budget.spend(flat.size());
        int[] alternatives = flat.intStream().sorted().distinct().toArray();
        return alternatives.length == 1 ? alternatives[0] : number(new Node.Choice(new Tuple(alternatives)));
    }

    int parallel(IntList operands) {
        IntArrayList counted = new IntArrayList();
        operands.forEach(operand -> {
            counted.add(operand);
            counted.add(1);
        });
        return counted(counted);
    }

    /** @param counted components, each followed by a number of copies that may be 0 */
    int counted(IntList counted) {
        LongArrayList flat = new LongArrayList(counted.size());
        for (int i = 0; i < counted.size(); i += 2) {
            flatten(counted.getInt(i), counted.getInt(i + 1), flat);
        }
        budget.spend(flat.size() / 4);
        Arrays.sort(flat.elements(), 0, flat.size());
        int[] merged = new int[2 * flat.size()];
        int size = 0;
        for (int i = 0; i < flat.size(); i++) {
            int component = (int) (flat.getLong(i) >> 32);
            if (size == 0 || merged[size - 2] != component) {
                merged[size] = component;
                size += 2;
            }
            merged[size - 1] = copies(merged[size - 1] + (long) (int) flat.getLong(i));
        }
        if (size == 0 || size == 2 && merged[1] == 1) {
            return size == 0 ? NIL : merged[0];
        }
        return number(new Node.Parallel(new Tuple(size == merged.length ? merged : Arrays.copyOf(merged, size))));
    }

    /** Replaces a copy of one component, and of a second one unless that is -1. */
    int replace(Tuple counted, int first, int firstTarget, int second, int secondTarget) {
        int size = counted.size();
        int[] changed = Arrays.copyOf(counted.values(), size + 4);
        changed[2 * first + 1]--;
        changed[size] = firstTarget;
        changed[size + 1] = 1;
        if (second >= 0) {
            changed[2 * second + 1]--;
            changed[size + 2] = secondTarget;
            changed[size + 3] = 1;
        }
        return counted(IntArrayList.wrap(changed));
    }

    private void flatten(int component, int copies, LongArrayList flat) {
        if (copies == 0 || component == NIL) {
            return;
        }
        if (get(component) instanceof Node.Parallel inner) {
            for (int i = 0; i < inner.counted().size(); i += 2) {
                flatten(
                        inner.counted().get(i),
                        copies((long) copies * inner.counted().get(i + 1)),
                        flat);
            }
        } else {
            flat.add((long) component << 32 | copies);
        }
    }

    private static int copies(long count) {
        if (count > Integer.MAX_VALUE) {
            throw new LimitReached(LimitReached.Kind.SHAPE, "a state has more than 2^31 parallel components");
        }
        return (int) count;
    }

    int mapped(int map, int body) {
        if (body == NIL || maps.get(map).isEmpty()) {
            return body;
        }
        if (get(body) instanceof Node.Mapped inner && maps.composed(map, inner.map()) >= 0) {
            return mapped(maps.composed(map, inner.map()), inner.body());
        }
        return number(new Node.Mapped(map, body));
    }
}
