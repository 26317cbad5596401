package org.tempi.engine.pi;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.tempi.engine.budget.Budget;
import org.tempi.engine.system.Names;

/**
 * Orders the unspelled names of an agent by the part that they play, through colour refinement, so that the order does not
 * depend on how they happen to be numbered. Where it does all the same, a state is merely stored twice.
 */
final class NameOrder {
    private final Agent agent;
    private final Budget budget;
    private final Int2IntMap indices = new Int2IntOpenHashMap();
    private final IntArrayList names = new IntArrayList();
    private long[] colours;

    private NameOrder(Agent agent, Budget budget) {
        this.agent = agent;
        this.budget = budget;
        agent.forEachName(name -> {
            if (name < 0 && !indices.containsKey(name)) {
                indices.put(name, names.size());
                names.add(name);
            }
        });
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
        colours =
                names.intStream().mapToLong(name -> Names.isFresh(name) ? 1 : 2).toArray();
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
                colours[indices.get(order[tie])] += 1;
            }
        }
    }

    private long colour(int name) {
        return name >= 0 ? name + 3 : colours[indices.get(name)];
    }

    private void spread(Agent part, long context, long[] refined) {
        if (part instanceof Agent.Task task) {
            for (int slot = 0; slot < task.names().size(); slot++) {
                int name = task.names().get(slot);
                if (name < 0) {
                    refined[indices.get(name)] += mix(context, slot);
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
