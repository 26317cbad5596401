package org.tempi.lts.network;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;

/** Finite components in parallel. They all have the same number of entries. */
public record Network(List<Component> components) {
    /** The least restricted action. */
    public static final int HIDDEN = 1 << 29;

    /** For each action, the components that have it. */
    Int2ObjectMap<IntList> owners() {
        Int2ObjectMap<IntList> owners = new Int2ObjectOpenHashMap<>();
        for (int i = 0; i < components.size(); i++) {
            for (int action : components.get(i).actions()) {
                owners.computeIfAbsent(action, unseen -> new IntArrayList()).add(i);
            }
        }
        return owners;
    }

    /** Each component without the restricted steps that no other could answer, and minimised. */
    public Network minimise(Reduction reduction, Budget budget) {
        if (reduction == Reduction.NONE) {
            return this;
        }
        Int2ObjectMap<IntList> owners = owners();
        return new Network(IntStream.range(0, components.size())
                .mapToObj(i -> components
                        .get(i)
                        .relabel(action -> action < HIDDEN
                                        || owners.getOrDefault(action ^ 1, IntList.of())
                                                .intStream()
                                                .anyMatch(partner -> partner != i)
                                ? action
                                : -1))
                .map(component -> reduction.minimise(component, budget))
                .toList());
    }
}
