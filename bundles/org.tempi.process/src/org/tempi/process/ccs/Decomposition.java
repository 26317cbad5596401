package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.timer.Composition;

/** Takes a state apart below its outermost parallel compositions and restrictions. */
final class Decomposition {
    /** More copies of a component than this stay one part, which counts them. */
    private static final int MOST_COPIES = 256;

    private final CcsSystem system;
    private final NodeTable nodes;
    private final List<Composition.Part> parts = new ArrayList<>();
    private int restrictions = Composition.OPEN;

    Decomposition(CcsSystem system) {
        this.system = system;
        nodes = system.nodes();
    }

    Composition of(int state, boolean hasFamilies) {
        ToIntFunction<int[]> assembly = split(system.node(state), Composition.Scopes.NONE);
        return new Composition(parts, hasFamilies, states -> system.state(assembly.applyAsInt(states)));
    }

    /** Adds the parts of a node, and gives the way back from the states of all parts to a node. */
    private ToIntFunction<int[]> split(int number, Composition.Scopes scopes) {
        Node node = nodes.get(number);
        if (node instanceof Node.Parallel parallel) {
            List<ToIntFunction<int[]>> operands = operands(parallel.counted(), scopes);
            return states -> nodes.parallel(
                    IntArrayList.toList(operands.stream().mapToInt(operand -> operand.applyAsInt(states))));
        }
        if (node instanceof Node.Mapped mapped && onlyRestricts(nodes.maps().get(mapped.map()))) {
            ChannelMap map = nodes.maps().get(mapped.map());
            Composition.Scopes inner = scopes.within(
                    ++restrictions, map.changes().keySet(), map.families().keySet());
            ToIntFunction<int[]> body = split(mapped.body(), inner);
            return states -> nodes.mapped(mapped.map(), body.applyAsInt(states));
        }
        return part(number, scopes);
    }

    private static boolean onlyRestricts(ChannelMap map) {
        return map.images().allMatch(image -> image == Actions.BLOCKED);
    }

    private List<ToIntFunction<int[]>> operands(Tuple counted, Composition.Scopes scopes) {
        Int2IntOpenHashMap users = new Int2IntOpenHashMap();
        for (int i = 0; i < counted.size(); i += 2) {
            users.addTo(mapOf(counted.get(i)), Math.min(2, counted.get(i + 1)));
        }
        List<ToIntFunction<int[]>> operands = new ArrayList<>();
        for (int i = 0; i < counted.size(); i += 2) {
            int operand = counted.get(i);
            int copies = counted.get(i + 1);
            if (copies > MOST_COPIES) {
                operands.add(part(nodes.counted(IntList.of(operand, copies)), scopes));
                continue;
            }
            // Operands with the same restriction are likely symmetric, which shows only if each stays whole.
            boolean whole = users.get(mapOf(operand)) > 1;
            for (int copy = 0; copy < copies; copy++) {
                operands.add(whole ? part(operand, scopes) : split(operand, scopes));
            }
        }
        return operands;
    }

    private int mapOf(int number) {
        return nodes.get(number) instanceof Node.Mapped mapped ? mapped.map() : -1;
    }

    private ToIntFunction<int[]> part(int number, Composition.Scopes scopes) {
        int index = parts.size();
        parts.add(new Composition.Part(system.state(number), scopes));
        return states -> system.node(states[index]);
    }
}
