package org.tempi.process.ccs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How the components of a network are put together, and what each of them is at each entry. */
sealed interface Shape {
    /** The node that a component is at one entry, and the same for the entries before. At any other entry it is {@code 0}. */
    record Held(int entry, int node, Optional<Held> earlier) {}

    /** One component. */
    record Slot(Leaves.Leaf leaf, Held held) implements Shape {
        /** Its state at each of so many entries. */
        int[] entries(int count) {
            int[] states = new int[count];
            Arrays.fill(states, leaf.nodes().find(NodeTable.NIL));
            for (Held next = held; next != null; next = next.earlier().orElse(null)) {
                states[next.entry()] = leaf.nodes().find(next.node());
            }
            return states;
        }
    }

    /** A parallel composition. */
    record Beside(List<Shape> operands) implements Shape {}

    /** Restrictions and relabellings that let no two components meet which otherwise could not. */
    record Scope(int map, Shape body) implements Shape {}

    default Stream<Slot> slots() {
        return this instanceof Beside beside
                ? beside.operands().stream().flatMap(Shape::slots)
                : this instanceof Scope scope ? scope.body().slots() : Stream.of((Slot) this);
    }

    /** Whether it may stand for {@code 0}. */
    default boolean canEnd() {
        return slots().allMatch(slot -> slot.leaf().has(NodeTable.NIL));
    }
}
