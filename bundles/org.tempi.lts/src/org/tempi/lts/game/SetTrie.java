package org.tempi.lts.game;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.IntPredicate;
import org.tempi.core.budget.Budget;

/** Sets of numbers, each filed under a key and with a value, among which the subsets of a set are quick to find. */
final class SetTrie {
    private static final int NONE = -1;

    /** A search is given up after so many look-ups for each member, so that a wide antichain costs no quadratic time. */
    private static final int MOST_PROBES = 64;

    private final Long2IntMap roots = new Long2IntOpenHashMap();
    private final Long2IntMap children = new Long2IntOpenHashMap();
    private final IntArrayList values = new IntArrayList();
    private final Budget budget;

    SetTrie(Budget budget) {
        this.budget = budget;
        children.defaultReturnValue(NONE);
    }

    /** Files a sorted set, unless it is there already, and tells whether it did. */
    boolean add(long key, int[] set, int value) {
        budget.spend(1 + set.length);
        int node = roots.computeIfAbsent(key, unseen -> newNode());
        for (int member : set) {
            node = children.computeIfAbsent(edge(node, member), unseen -> newNode());
        }
        boolean isNew = values.getInt(node) == NONE;
        if (isNew) {
            values.set(node, value);
        }
        return isNew;
    }

    /** Whether a subset of a sorted set was found under a key that is in use, with a value that is wanted. It may miss one. */
    boolean findsSubset(long key, int[] set, IntPredicate wanted) {
        // Pairs of a node and the index of the next member to try below it.
        IntArrayList pending = IntArrayList.of(roots.get(key), 0);
        for (long probes = (long) MOST_PROBES * set.length; probes > 0 && !pending.isEmpty(); probes--) {
            budget.spend(1);
            int index = pending.popInt();
            int child = children.get(edge(pending.topInt(), set[index]));
            if (child != NONE && values.getInt(child) != NONE && wanted.test(values.getInt(child))) {
                return true;
            }
            if (index + 1 == set.length) {
                pending.popInt();
                continue;
            }
            pending.push(index + 1);
            if (child != NONE) {
                pending.push(child);
                pending.push(index + 1);
            }
        }
        return false;
    }

    private static long edge(int node, int member) {
        return (long) node << Integer.SIZE | member;
    }

    private int newNode() {
        values.add(NONE);
        return values.size() - 1;
    }
}
