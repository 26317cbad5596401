package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Tuple;

/** Replaces what the running delays and timeouts of a node hold. */
final class NodeTimers {
    private static final int BLANK = -1;

    private final NodeTable nodes;
    private final Instantiator instantiator;
    private final Budget budget;
    private final Int2IntMap shapes = new Int2IntOpenHashMap();

    NodeTimers(NodeTable nodes, Instantiator instantiator, Budget budget) {
        this.nodes = nodes;
        this.instantiator = instantiator;
        this.budget = budget;
    }

    /** See {@link TimerSystem#retime}. */
    int retime(int number, IntUnaryOperator replacement) {
        return shape(number) == number ? number : rebuild(number, replacement, part -> retime(part, replacement));
    }

    /** The node with every timer blank, by which the parts of a node are ordered. */
    private int shape(int number) {
        int shape = shapes.getOrDefault(number, -1);
        if (shape < 0) {
            shape = rebuild(number, held -> BLANK, this::shape);
            shapes.put(number, shape);
        }
        return shape;
    }

    private int rebuild(int number, IntUnaryOperator replacement, IntUnaryOperator inner) {
        budget.spend(1);
        Node node = nodes.get(number);
        if (node instanceof Node.Delay delay) {
            int ticks = replacement.applyAsInt(delay.ticks());
            return ticks == 0 ? instantiator.head(delay.next()) : nodes.number(new Node.Delay(ticks, delay.next()));
        }
        if (node instanceof Node.Timeout timeout) {
            int ticks = replacement.applyAsInt(timeout.ticks());
            return ticks == 0
                    ? instantiator.head(timeout.fallback())
                    : nodes.number(new Node.Timeout(inner.applyAsInt(timeout.body()), timeout.fallback(), ticks));
        }
        if (node instanceof Node.Mapped mapped) {
            return nodes.mapped(mapped.map(), inner.applyAsInt(mapped.body()));
        }
        if (node instanceof Node.Choice choice) {
            IntList alternatives = new IntArrayList();
            for (int index : byShape(choice.alternatives(), 1)) {
                alternatives.add(inner.applyAsInt(choice.alternatives().get(index)));
            }
            return nodes.choice(alternatives);
        }
        return node instanceof Node.Parallel parallel ? rebuild(parallel.counted(), inner) : number;
    }

    /** Each copy of a component has timers of its own. */
    private int rebuild(Tuple counted, IntUnaryOperator inner) {
        IntList rebuilt = new IntArrayList();
        for (int index : byShape(counted, 2)) {
            int component = counted.get(index);
            int copies = counted.get(index + 1);
            int atOnce = shape(component) == component ? copies : 1;
            for (int done = 0; done < copies; done += atOnce) {
                budget.spend(1);
                rebuilt.add(inner.applyAsInt(component));
                rebuilt.add(atOnce);
            }
        }
        return nodes.counted(rebuilt);
    }

    /** The indices of every first, or every second, of some nodes. */
    private int[] byShape(Tuple parts, int stride) {
        int[] indices =
                IntStream.range(0, parts.size() / stride).map(i -> i * stride).toArray();
        IntArrays.stableSort(indices, (one, other) -> Integer.compare(shape(parts.get(one)), shape(parts.get(other))));
        return indices;
    }
}
