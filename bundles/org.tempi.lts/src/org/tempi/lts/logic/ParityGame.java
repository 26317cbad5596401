package org.tempi.lts.logic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import org.tempi.core.budget.Budget;

/**
 * A parity game between the verifier and the refuter of a formula, solved by Zielonka's algorithm. The verifier wins a play
 * whose highest recurring priority is even. Vertices get their edges in the order of their numbers, and the game can be solved
 * while the last ones have none yet.
 */
final class ParityGame {
    static final int TRUE = 0;
    static final int FALSE = 1;

    /** Who wins where, and the move of the winner where it owns the vertex. */
    record Solution(BitSet refuted, int[] moves) {}

    private final Budget budget;
    private final BitSet refuters = new BitSet();
    private final IntArrayList priorities = IntArrayList.of(0, 1);
    private final IntArrayList offsets = IntArrayList.of(0, 1, 2);
    private final IntArrayList edges = IntArrayList.of(TRUE, FALSE);

    ParityGame(Budget budget) {
        this.budget = budget;
    }

    int addVertex(boolean refutersChoice, int priority) {
        refuters.set(priorities.size(), refutersChoice);
        priorities.add(priority);
        return priorities.size() - 1;
    }

    int vertices() {
        return priorities.size();
    }

    /** The number of vertices that have their edges. */
    int expanded() {
        return offsets.size() - 1;
    }

    /** Gives the next vertex its edges. A player who cannot move loses. */
    void expand(IntList successors) {
        if (successors.isEmpty()) {
            edges.add(refuters.get(expanded()) ? TRUE : FALSE);
        }
        for (int i = 0; i < successors.size(); i++) {
            edges.add(successors.getInt(i));
        }
        offsets.add(edges.size());
    }

    /** @param assumed where the vertices without edges lead: {@link #TRUE} or {@link #FALSE} */
    Solution solve(int assumed) {
        int known = expanded();
        int knownEdges = edges.size();
        try {
            while (expanded() < vertices()) {
                expand(IntList.of(assumed));
            }
            return new Zielonka().solve();
        } finally {
            offsets.size(known + 1);
            edges.size(knownEdges);
        }
    }

    private final class Zielonka {
        private final int[] sourceOffsets = new int[vertices() + 1];
        private final int[] sources = new int[edges.size()];
        private final int[] escapes = new int[vertices()];
        private final int[] moves = new int[vertices()];
        private final BitSet refuted = new BitSet();

        Solution solve() {
            edges.forEach(target -> sourceOffsets[target]++);
            for (int vertex = 0; vertex < vertices(); vertex++) {
                sourceOffsets[vertex + 1] += sourceOffsets[vertex];
            }
            for (int vertex = vertices() - 1; vertex >= 0; vertex--) {
                for (int i = offsets.getInt(vertex); i < offsets.getInt(vertex + 1); i++) {
                    sources[--sourceOffsets[edges.getInt(i)]] = vertex;
                }
            }
            BitSet arena = new BitSet();
            arena.set(0, vertices());
            // Finite plays first, so that the refuter takes a shortest path where there is one.
            for (int end : List.of(FALSE, TRUE)) {
                BitSet goal = new BitSet();
                goal.set(end);
                award(attract(goal, end == FALSE, arena), end == FALSE, arena);
            }
            solve(arena);
            return new Solution(refuted, moves);
        }

        private void award(BitSet region, boolean toRefuter, BitSet arena) {
            if (toRefuter) {
                refuted.or(region);
            } else {
                refuted.andNot(region);
            }
            arena.andNot(region);
        }

        private void solve(BitSet arena) {
            while (!arena.isEmpty()) {
                int highest = arena.stream().map(priorities::getInt).max().orElseThrow();
                boolean refuter = highest % 2 == 1;
                BitSet top = new BitSet();
                arena.stream()
                        .filter(vertex -> priorities.getInt(vertex) == highest)
                        .forEach(top::set);
                BitSet opponents = (BitSet) arena.clone();
                opponents.andNot(attract(top, refuter, arena));
                solve((BitSet) opponents.clone());
                if (refuter) {
                    opponents.andNot(refuted);
                } else {
                    opponents.and(refuted);
                }
                if (opponents.isEmpty()) {
                    top.stream().forEach(vertex -> moves[vertex] = firstSuccessorIn(vertex, arena));
                    award((BitSet) arena.clone(), refuter, arena);
                } else {
                    award(attract(opponents, !refuter, arena), !refuter, arena);
                }
            }
        }

        /** No vertex of an arena is without a successor in it. */
        private int firstSuccessorIn(int vertex, BitSet arena) {
            int i = offsets.getInt(vertex);
            while (!arena.get(edges.getInt(i))) {
                i++;
            }
            return edges.getInt(i);
        }

        private int countSuccessorsIn(int vertex, BitSet arena) {
            int count = 0;
            for (int i = offsets.getInt(vertex); i < offsets.getInt(vertex + 1); i++) {
                count += arena.get(edges.getInt(i)) ? 1 : 0;
            }
            return count;
        }

        /** The vertices from which a player can force the play into a goal. */
        private BitSet attract(BitSet goal, boolean refuter, BitSet arena) {
            BitSet attracted = (BitSet) goal.clone();
            BitSet counted = new BitSet();
            IntArrayList queue = IntArrayList.toList(goal.stream());
            for (int next = 0; next < queue.size(); next++) {
                int target = queue.getInt(next);
                budget.spend(1);
                for (int i = sourceOffsets[target]; i < sourceOffsets[target + 1]; i++) {
                    int source = sources[i];
                    if (!arena.get(source) || attracted.get(source)) {
                        continue;
                    }
                    if (!counted.get(source)) {
                        counted.set(source);
                        escapes[source] = refuters.get(source) == refuter ? 1 : countSuccessorsIn(source, arena);
                    }
                    if (--escapes[source] == 0) {
                        moves[source] = target;
                        attracted.set(source);
                        queue.add(source);
                    }
                }
            }
            return attracted;
        }
    }
}
