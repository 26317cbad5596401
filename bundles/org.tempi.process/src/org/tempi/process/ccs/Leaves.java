package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Steps;

/** Explores components on their own, and tells which of them would be large only because they turn into a composition. */
final class Leaves {
    /**
     * The state space of a component, labelled by {@link Actions}.
     *
     * @param nodes the node of each state
     */
    record Leaf(Lts lts, Numbering<Integer> nodes) {
        boolean has(int node) {
            return nodes.find(node) >= 0;
        }
    }

    private final CcsSystem system;
    private final NodeTable nodes;
    private final int fewStates;
    private final Budget budget;
    private final Int2ObjectMap<Leaf> leaves = new Int2ObjectOpenHashMap<>();
    private final IntSet launchers = new IntOpenHashSet();

    /** The nodes that are known to lead to no large composition. */
    private final IntSet settled = new IntOpenHashSet();

    private boolean besideOthers;

    /** @param fewStates a composition with more is large */
    Leaves(CcsSystem system, int fewStates, Budget budget) {
        this.system = system;
        this.fewStates = fewStates;
        this.budget = budget;
        nodes = system.nodes();
    }

    CcsSystem system() {
        return system;
    }

    Leaf of(int node) {
        return leaves.computeIfAbsent(
                node, unseen -> explore(IntList.of(node), false).orElseThrow());
    }

    /** With the states of both. */
    Leaf union(Leaf one, Leaf other) {
        IntList roots = new IntArrayList();
        for (Leaf leaf : List.of(one, other)) {
            IntStream.range(0, leaf.nodes().size())
                    .forEach(state -> roots.add(leaf.nodes().get(state).intValue()));
        }
        return explore(roots, false).orElseThrow();
    }

    boolean isComposition(int node) {
        return nodes.get(node) instanceof Node.Mapped scope
                ? isComposition(scope.body())
                : nodes.get(node) instanceof Node.Parallel;
    }

    /** Whether some component of a node can turn into a large composition. */
    boolean launches(int node) {
        budget.spend(1);
        if (nodes.get(node) instanceof Node.Mapped scope) {
            return launches(scope.body());
        }
        if (nodes.get(node) instanceof Node.Parallel parallel) {
            boolean launches = IntStream.range(0, parallel.counted().size() / 2)
                    .anyMatch(i -> launches(parallel.counted().get(2 * i)));
            besideOthers |= launches;
            return launches;
        }
        if (fewStates < Integer.MAX_VALUE && !settled.contains(node) && !launchers.contains(node)) {
            explore(IntList.of(node), true).ifPresent(leaf -> {
                leaves.put(node, leaf);
                settle(leaf.nodes());
            });
        }
        return launchers.contains(node);
    }

    /** Whether {@link #launches} has been true of a parallel composition. */
    boolean hasMetLauncherBesideOthers() {
        return besideOthers;
    }

    /** @param wary whether to give up at a large composition, and to note the nodes on the way there as launchers */
    private Optional<Leaf> explore(IntList roots, boolean wary) {
        Numbering<Integer> states = new Numbering<>();
        roots.forEach(root -> states.numberState(root, budget));
        IntList parents = new IntArrayList(new int[states.size()]);
        Lts.Builder lts = new Lts.Builder();
        while (lts.states() < states.size()) {
            int node = states.get(lts.states());
            if (wary && (launchers.contains(node) || isLargeComposition(node))) {
                for (int state = lts.states(); state > 0; state = parents.getInt(state)) {
                    launchers.add(states.get(parents.getInt(state)).intValue());
                }
                return Optional.empty();
            }
            for (long step : system.nodeSteps(node)) {
                lts.addStep(Steps.label(step), states.numberState(Steps.target(step), budget));
                if (parents.size() < states.size()) {
                    parents.add(lts.states());
                }
            }
            lts.endState(false);
        }
        return Optional.of(new Leaf(lts.build(), states));
    }

    private boolean isLargeComposition(int node) {
        if (settled.contains(node) || !isComposition(node)) {
            return false;
        }
        Numbering<Integer> reached = new Numbering<>();
        reached.number(node);
        for (int next = 0; next < reached.size(); next++) {
            if (reached.size() > fewStates) {
                launchers.add(node);
                return true;
            }
            for (long step : system.nodeSteps(reached.get(next))) {
                reached.number(Steps.target(step));
            }
        }
        settle(reached);
        return false;
    }

    private void settle(Numbering<Integer> reached) {
        IntStream.range(0, reached.size())
                .forEach(state -> settled.add(reached.get(state).intValue()));
    }
}
