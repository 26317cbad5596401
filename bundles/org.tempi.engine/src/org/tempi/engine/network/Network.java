package org.tempi.engine.network;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.engine.budget.Budget;
import org.tempi.engine.lts.Bisimilarity;
import org.tempi.engine.lts.Classes;
import org.tempi.engine.lts.Lts;
import org.tempi.engine.system.Label;

/**
 * Finite components in parallel. A label of a component is {@link Label#TAU}, {@link Label#TICK} or an action; complementary
 * actions differ in their last bit, and those from {@link #HIDDEN} up are restricted. Each component starts in state 0.
 */
public record Network(List<Component> components) {
    public static final int HIDDEN = 1 << 29;

    /** @param origin for each state, the number of a process that behaves like it */
    public record Component(Lts lts, IntUnaryOperator origin) {
        /** The component with other labels, and without the steps whose label becomes negative. */
        public Component relabel(IntUnaryOperator labels) {
            Lts.Builder relabelled = new Lts.Builder();
            for (int state = 0; state < lts.states(); state++) {
                for (int i = lts.offsets()[state]; i < lts.offsets()[state + 1]; i++) {
                    int label = lts.labels()[i] <= Label.TICK ? lts.labels()[i] : labels.applyAsInt(lts.labels()[i]);
                    if (label >= 0) {
                        relabelled.addStep(label, lts.targets()[i]);
                    }
                }
                relabelled.endState(false);
            }
            return new Component(relabelled.build(), origin);
        }

        public IntStream actions() {
            return Arrays.stream(lts.labels(), 0, lts.transitions())
                    .filter(label -> label > Label.TICK)
                    .distinct();
        }

        Component minimise(Bisimilarity bisimilarity, Budget budget) {
            Classes classes = bisimilarity.partition(lts, budget).classes().inOrderFrom(0);
            int[] first = classes.firstMembers();
            return new Component(bisimilarity.quotient(lts, classes, budget), state -> origin.applyAsInt(first[state]));
        }
    }

    /** For each action, the components that have it. */
    Int2ObjectMap<IntList> owners() {
        Int2ObjectMap<IntList> owners = new Int2ObjectOpenHashMap<>();
        for (int i = 0; i < components.size(); i++) {
            int component = i;
            components
                    .get(i)
                    .actions()
                    .forEach(action -> owners.computeIfAbsent(action, unseen -> new IntArrayList())
                            .add(component));
        }
        return owners;
    }

    /**
     * Each component without the restricted steps that no other could answer, and minimised. Strong and branching bisimilarity
     * are kept by parallel composition and restriction, also under maximal progress.
     */
    public Network minimise(Bisimilarity bisimilarity, Budget budget) {
        Int2ObjectMap<IntList> owners = owners();
        return new Network(IntStream.range(0, components.size())
                .mapToObj(i -> components
                        .get(i)
                        .relabel(action -> action < HIDDEN
                                        || owners.getOrDefault(action ^ 1, IntList.of())
                                                .intStream()
                                                .anyMatch(partner -> partner != i)
                                ? action
                                : -1)
                        .minimise(bisimilarity, budget))
                .toList());
    }

    /** Whether the components of two networks can be paired off as bisimilar, which makes the networks so. */
    public boolean matchesPartByPart(Network other, Bisimilarity bisimilarity, Budget budget) {
        Lts.Builder all = new Lts.Builder();
        int[] starts = Stream.concat(components.stream(), other.components.stream())
                .mapToInt(component -> all.append(component.lts()))
                .toArray();
        Classes classes = bisimilarity.partition(all.build(), budget).classes();
        Function<IntStream, int[]> kinds =
                states -> states.map(classes::of).sorted().toArray();
        return Arrays.equals(
                kinds.apply(Arrays.stream(starts, 0, components.size())),
                kinds.apply(Arrays.stream(starts, components.size(), starts.length)));
    }
}
