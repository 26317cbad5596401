package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Label;

/**
 * Splits nodes into components. A component is whatever stands below the outermost parallel compositions, restrictions and
 * injective relabellings. Nodes that can reach the same states are made entries of one shape, so that those are explored once.
 */
final class Shapes {
    private final NodeTable nodes;
    private final Leaves leaves;
    private final Budget budget;
    private boolean hasCopies;

    Shapes(NodeTable nodes, Leaves leaves, Budget budget) {
        this.nodes = nodes;
        this.leaves = leaves;
        this.budget = budget;
    }

    boolean hasCopies() {
        return hasCopies;
    }

    /** The shape that is a node at one entry. */
    Shape of(int node, int entry) {
        budget.spend(1);
        if (nodes.get(node) instanceof Node.Parallel) {
            return new Shape.Beside(operands(node)
                    .intStream()
                    .mapToObj(operand -> of(operand, entry))
                    .toList());
        }
        Optional<Shape> scoped = nodes.get(node) instanceof Node.Mapped scope
                ? scope(scope.map(), of(scope.body(), entry))
                : Optional.empty();
        return scoped.orElseGet(() -> new Shape.Slot(leaves.of(node), new Shape.Held(entry, node, Optional.empty())));
    }

    /** A shape that is also a node, at a further entry. Nothing if the two seem to have no states in common. */
    Optional<Shape> join(Shape shape, int node, int entry) {
        return join(shape, node, entry, true);
    }

    /** @param widens whether components may get more states, and compositions more components */
    private Optional<Shape> join(Shape shape, int node, int entry, boolean widens) {
        budget.spend(1);
        if (shape instanceof Shape.Beside beside) {
            return joinOperands(beside, operands(node), entry, widens);
        }
        if (shape instanceof Shape.Scope scope) {
            return nodes.get(node) instanceof Node.Mapped mapped && mapped.map() == scope.map()
                    ? join(scope.body(), mapped.body(), entry, widens).flatMap(body -> scope(scope.map(), body))
                    : Optional.empty();
        }
        Shape.Slot slot = (Shape.Slot) shape;
        Shape.Held held = new Shape.Held(entry, node, Optional.of(slot.held()));
        if (slot.leaf().has(node)) {
            return Optional.of(new Shape.Slot(slot.leaf(), held));
        }
        return widens && !leaves.isComposition(node) && overlap(slot.leaf(), leaves.of(node))
                ? Optional.of(new Shape.Slot(leaves.union(slot.leaf(), leaves.of(node)), held))
                : Optional.empty();
    }

    /** Whatever finds no partner is {@code 0} on the other side. */
    private Optional<Shape> joinOperands(Shape.Beside beside, IntList operands, int entry, boolean widens) {
        List<Shape> joined = new ArrayList<>(beside.operands());
        BitSet taken = new BitSet();
        IntList rest = place(operands, joined, taken, entry, false);
        if (widens) {
            rest = place(rest, joined, taken, entry, true);
        }
        if (taken.isEmpty() || !widens && !rest.isEmpty()) {
            return Optional.empty();
        }
        rest.forEach(operand -> joined.add(of(operand, entry)));
        return IntStream.range(0, joined.size())
                        .allMatch(i -> taken.get(i) || joined.get(i).canEnd())
                ? Optional.of(new Shape.Beside(joined))
                : Optional.empty();
    }

    /** Joins each operand to the first shape that takes it and is not yet taken. Gives those that are left over. */
    private IntList place(IntList operands, List<Shape> shapes, BitSet taken, int entry, boolean widens) {
        IntList rest = new IntArrayList();
        for (int operand : operands) {
            Optional<Shape> joined = Optional.empty();
            for (int i = taken.nextClearBit(0); joined.isEmpty() && i < shapes.size(); i = taken.nextClearBit(i + 1)) {
                joined = join(shapes.get(i), operand, entry, widens);
                if (joined.isPresent()) {
                    shapes.set(i, joined.get());
                    taken.set(i);
                }
            }
            if (joined.isEmpty()) {
                rest.add(operand);
            }
        }
        return rest;
    }

    /** That both can end does not count. */
    private boolean overlap(Leaves.Leaf one, Leaves.Leaf other) {
        budget.spend(other.nodes().size());
        return IntStream.range(0, other.nodes().size())
                .map(other.nodes()::get)
                .anyMatch(node -> node != NodeTable.NIL && one.has(node));
    }

    /** Each copy on its own; a node that is no parallel composition is its only operand. */
    private IntList operands(int node) {
        if (!(nodes.get(node) instanceof Node.Parallel parallel)) {
            return IntList.of(node);
        }
        IntList operands = new IntArrayList();
        for (int i = 0; i < parallel.counted().size(); i += 2) {
            hasCopies |= parallel.counted().get(i + 1) > 2;
            for (int copy = 0; copy < parallel.counted().get(i + 1); copy++) {
                budget.spend(1);
                operands.add(parallel.counted().get(i));
            }
        }
        return operands;
    }

    /** Nothing if the map merges channels, since components could then meet on them that must not. */
    private Optional<Shape> scope(int number, Shape body) {
        boolean renames = nodes.maps().get(number).images().anyMatch(image -> image >= 0);
        if (renames && body.slots().count() > 1) {
            int[] images = images(number, channels(body)).toArray();
            if (Arrays.stream(images).distinct().count() < images.length) {
                return Optional.empty();
            }
        }
        return Optional.of(new Shape.Scope(number, body));
    }

    private IntStream images(int map, IntStream channels) {
        return channels.distinct()
                .map(channel -> nodes.maps().image(map, channel))
                .filter(image -> image >= 0);
    }

    /** Those that are not restricted, perhaps with repeats. */
    private IntStream channels(Shape shape) {
        if (shape instanceof Shape.Beside beside) {
            return beside.operands().stream().flatMapToInt(this::channels);
        }
        if (shape instanceof Shape.Scope scope) {
            return images(scope.map(), channels(scope.body()));
        }
        Lts lts = ((Shape.Slot) shape).leaf().lts();
        budget.spend(lts.transitions());
        return Arrays.stream(lts.labels(), 0, lts.transitions())
                .filter(action -> action > Label.TICK)
                .map(Actions::channel);
    }
}
