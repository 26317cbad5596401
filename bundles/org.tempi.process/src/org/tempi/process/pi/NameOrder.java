package org.tempi.process.pi;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Names;

/**
 * Orders the unspelled names of an agent by the part that they play, through colour refinement, so that the order does not
 * depend on how they happen to be numbered. Where it does all the same, a state is merely stored twice.
 */
final class NameOrder {
    private final Agent agent;
    private final Budget budget;
    private final IntArrayList names = new IntArrayList();

    /** At the negation of each name. */
    private long[] colours = new long[32];

    private NameOrder(Agent agent, Budget budget) {
        this.agent = agent;
        this.budget = budget;
        for (int name : agent.allNames()) {
            if (name < 0) {
                colours = LongArrays.grow(colours, 1 - name);
                if (colours[-name] == 0) {
                    colours[-name] = Names.isFresh(name) ? 1 : 2;
                    names.add(name);
                }
            }
        }
    }

    static int[] of(Agent agent, Budget budget) {
        return new NameOrder(agent, budget).sorted();
    }

    private int[] sorted() {
        int[] order = names.toIntArray();
        // Within one task, the order of the slots already is what is wanted.
        if (order.length < 2 || agent instanceof Agent.Task) {
            return order;
        }

        int distinct = 0;
        while (true) {
            long[] refined = colours.clone();
            spread(agent, 0, refined);
            colours = refined;
            IntArrays.quickSort(
                    order,
                    (one, other) -> colour(one) != colour(other)
                            ? Long.compare(colour(one), colour(other))
                            : Integer.compare(other, one));
            int before = distinct;
            int tie = -1;
            distinct = 1;
            for (int i = order.length - 1; i > 0; i--) {
                if (colour(order[i]) == colour(order[i - 1])) {
                    tie = i - 1;
                } else {
                    distinct++;
                }
            }
            if (tie < 0) {
                return order;
            }
            if (distinct <= before) {
                // The tied names look symmetric, so any one of them may be singled out.
                colours[-order[tie]] += 1;
            }
        }
    }

    private long colour(int name) {
        return name >= 0 ? name + 3 : colours[-name];
    }

    private void spread(Agent part, long context, long[] refined) {
        if (part instanceof Agent.Task task) {
            for (int slot = 0; slot < task.names().size(); slot++) {
                int name = task.names().get(slot);
                if (name < 0) {
                    refined[-name] += mix(context, slot);
                }
            }
        } else if (part instanceof Agent.Group group) {
            for (Agent inner : group.parts()) {
                spread(inner, mix(context, hash(inner)), refined);
            }
        }
    }

    private long hash(Agent part) {
        budget.spend(1);
        long hash = 0;
        if (part instanceof Agent.Task task) {
            hash = mix(mix(0, task.code().hashCode()), task.remaining());
            for (int name : task.names().values()) {
                hash = mix(hash, colour(name));
            }
        } else if (part instanceof Agent.Group group) {
            for (Agent inner : group.parts()) {
                hash += mix(1, hash(inner));
            }
        }
        return hash;
    }

    private static long mix(long hash, long value) {
        return HashCommon.murmurHash3(hash * 0x9E3779B97F4A7C15L + value + 1);
    }
}
