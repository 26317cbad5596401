package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Tuple;

/** Builds and numbers nodes up to structural congruence, and up to {@code P + P = P}. */
final class NodeTable {
    static final int NIL = 0;

    private final Numbering<Node> nodes = new Numbering<>();
    private final Numbering<ChannelMap> maps = new Numbering<>();
    private final Long2IntMap compositions = new Long2IntOpenHashMap();
    private final Budget budget;

    NodeTable(Budget budget) {
        this.budget = budget;
        nodes.number(new Node.Choice(Tuple.EMPTY));
    }

    Node get(int number) {
        return nodes.get(number);
    }

    ChannelMap map(int number) {
        return maps.get(number);
    }

    int number(ChannelMap map) {
        return maps.number(map);
    }

    int number(Node node) {
        budget.spend(1);
        return nodes.number(node);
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
        if (body == NIL || maps.get(map).changes().isEmpty()) {
            return body;
        }
        if (get(body) instanceof Node.Mapped inner) {
            int composed = compositions.computeIfAbsent(
                    (long) map << 32 | inner.map(),
                    key -> maps.number(maps.get(map).after(maps.get(inner.map()))));
            return mapped(composed, inner.body());
        }
        return number(new Node.Mapped(map, body));
    }
}
