package org.tempi.process.pi;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.tempi.lts.system.Tuple;

/** A running π process. Every restriction is extruded to the top, where it is implied by {@link Names#isPrivate}. */
sealed interface Agent {
    Agent NIL = new Group(false, List.of(), 0);
    Agent INOPERABLE = new Inoperable();

    /** The {@code remaining} of an input that has been chosen, in late semantics, and waits for its values. */
    int RECEIVING = -1;

    /**
     * Code with names for its slots.
     *
     * @param remaining ticks until the code starts; if 0, the code is guarded, a replication, or a match that is false for now
     */
    record Task(Code code, Tuple names, int remaining, int hash) implements Agent {
        Task(Code code, Tuple names, int remaining) {
            this(code, names, remaining, Tuple.hash(HashCommon.mix(code.hashCode()) + remaining, names.values()));
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Task task
                    && code == task.code
                    && remaining == task.remaining
                    && names.equals(task.names);
        }

        boolean is(Code.Kind kind) {
            return remaining == 0 && code.kind() == kind;
        }

        int operand(int index) {
            return names.get(code.operands().get(index));
        }
    }

    /** A choice or a parallel composition, flat and sorted by hash. */
    record Group(boolean choice, List<Agent> parts, int hash) implements Agent {
        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Group group
                    && hash == group.hash
                    && choice == group.choice
                    && parts.equals(group.parts);
        }
    }

    /** All inoperable processes behave alike, so they are one. */
    record Inoperable() implements Agent {}

    static Agent group(boolean choice, Collection<Agent> operands) {
        Collection<Agent> flat = choice ? new LinkedHashSet<>() : new ArrayList<>(operands.size() + 2);
        for (Agent operand : operands) {
            if (operand == INOPERABLE) {
                return INOPERABLE;
            }
            if (operand instanceof Group group
                    && (group.choice() == choice || group.parts().isEmpty())) {
                flat.addAll(group.parts());
            } else {
                flat.add(operand);
            }
        }
        if (flat.size() < 2) {
            return flat.isEmpty() ? NIL : flat.iterator().next();
        }
        Agent[] parts = flat.toArray(new Agent[0]);
        Arrays.sort(parts, Comparator.comparingInt(Agent::hashCode));
        int hash = choice ? 1 : 2;
        for (Agent part : parts) {
            hash = HashCommon.mix(hash + part.hashCode());
        }
        return new Group(choice, List.of(parts), hash);
    }

    /** The parallel components. */
    default List<Agent> components() {
        return this instanceof Group group && !group.choice() ? group.parts() : List.of(this);
    }

    default void forEachTask(Consumer<Task> visitor) {
        if (this instanceof Task task) {
            visitor.accept(task);
        } else if (this instanceof Group group) {
            group.parts().forEach(part -> part.forEachTask(visitor));
        }
    }

    /** The names of all tasks, with repeats. */
    default int[] allNames() {
        IntArrayList names = new IntArrayList(32);
        addNames(names);
        return names.toIntArray();
    }

    default void addNames(IntArrayList names) {
        if (this instanceof Task task) {
            names.addElements(names.size(), task.names().values());
        } else if (this instanceof Group group) {
            for (int i = 0; i < group.parts().size(); i++) {
                group.parts().get(i).addNames(names);
            }
        }
    }

    default Agent mapTasks(Function<Task, Agent> mapping) {
        if (!(this instanceof Group group)) {
            return this instanceof Task task ? mapping.apply(task) : this;
        }
        List<Agent> parts = new ArrayList<>(group.parts().size());
        for (Agent part : group.parts()) {
            parts.add(part.mapTasks(mapping));
        }
        return group(group.choice(), parts);
    }

    default Agent rename(IntUnaryOperator mapping) {
        return mapTasks(task -> {
            Tuple names = task.names().map(mapping);
            return names.equals(task.names()) ? task : new Task(task.code(), names, task.remaining());
        });
    }
}
