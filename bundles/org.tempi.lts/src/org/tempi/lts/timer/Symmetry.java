package org.tempi.lts.timer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.ModelError;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.zone.Zone;

/**
 * Sorts the interchangeable parts of a network, so that symmetric states mostly coincide (Hendriks, Behrmann, Larsen, Niebert and
 * Vaandrager, Adding Symmetry Reduction to Uppaal). Where they do not, a state is merely stored twice.
 */
final class Symmetry {
    private static final long SEARCH_EFFORT = 10_000_000;

    private final Automata automata;
    private final Budget budget;
    private final List<Swap> swaps = new ArrayList<>();

    /** For each part and location, the first of those that swaps can make of it. Empty if only copies are swapped. */
    private int[][] orbits = {};

    /** Likewise, a number that grows with the swaps that it takes to get there. */
    private int[][] ranks = {};

    /** @param alike whether the question cannot tell two labels apart */
    Symmetry(Automata automata, boolean hasFamilies, BiPredicate<Integer, Integer> alike, Budget budget) {
        this.automata = automata;
        this.budget = budget;
        for (int part = 1; part < automata.size(); part++) {
            if (automata.areCopies(part - 1, part)) {
                budget.spend(automata.size());
                swaps.add(Swap.ofCopies(automata.size(), part - 1, part));
            }
        }
        IndexSwaps search = new IndexSwaps(automata, alike, budget);
        if (hasFamilies && automata.size() > 2 && swaps.addAll(indexSwaps(search))) {
            findOrbits(search);
        }
    }

    /** A part may be faulty or have too many timers on its own, and neither in its context. */
    private List<Swap> indexSwaps(IndexSwaps search) {
        try {
            return budget.onTheSide(() -> budget.attempt(SEARCH_EFFORT, search::find))
                    .orElse(List.of());
        } catch (ModelError | NotCovered outOfContext) {
            return List.of();
        }
    }

    private void findOrbits(IndexSwaps search) {
        orbits = new int[automata.size()][];
        ranks = new int[automata.size()][];
        for (int part = 0; part < orbits.length; part++) {
            orbits[part] = new int[search.locations(part).intStream().max().orElseThrow() + 1];
            ranks[part] = new int[orbits[part].length];
        }
        int rank = 0;
        for (int first = 0; first < orbits.length; first++) {
            for (int start : search.locations(first)) {
                int orbit = rank + 1;
                Deque<Tuple> pending = new ArrayDeque<>(List.of(Tuple.of(first, start)));
                while (!pending.isEmpty()) {
                    int part = pending.element().get(0);
                    int location = pending.remove().get(1);
                    if (ranks[part][location] == 0) {
                        budget.spend(swaps.size());
                        orbits[part][location] = orbit;
                        ranks[part][location] = ++rank;
                        swaps.forEach(swap -> pending.add(Tuple.of(swap.partners()[part], swap.image(part, location))));
                    }
                }
            }
        }
    }

    boolean isTrivial() {
        return swaps.isEmpty();
    }

    /** The swaps that leave a vector as it is and move no timer. A step does nothing new that one makes of another. */
    List<Swap> stabilisers(int[] vector) {
        List<Swap> found = new ArrayList<>();
        for (Swap swap : swaps) {
            boolean same = true;
            for (int part : swap.touched()) {
                same = same
                        && swap.after(vector, part) == vector[part]
                        && (swap.partners()[part] == part || automata.timers(vector[part]) == 0);
            }
            if (same) {
                found.add(swap);
            }
        }
        return found;
    }

    /**
     * Applies swaps for as long as one makes the state less, and lists them.
     *
     * @param firstTimers for each part, the number of its first timer in the zone
     */
    List<Swap> sort(int[] vector, int[] firstTimers, Zone zone) {
        budget.spend(1 + swaps.size() / 4);
        long[] lateness = new long[zone.timers()];
        for (int timer = 0; timer < lateness.length; timer++) {
            lateness[timer] = zone.lateness(timer);
        }
        int[] kinds = new int[vector.length];
        for (int part = 0; part < kinds.length; part++) {
            kinds[part] = orbits.length == 0 ? vector[part] : orbits[part][vector[part]];
        }
        List<Swap> applied = new ArrayList<>();
        for (int i = 0; i < swaps.size(); i++) {
            Swap swap = swaps.get(i);
            int order = byKinds(swap, kinds);
            order = order != 0 ? order : byRanks(swap, vector);
            if (order < 0 || order == 0 && byTimers(swap, vector, firstTimers, lateness) < 0) {
                swap.apply(vector, firstTimers);
                swap.move(kinds);
                applied.add(swap);
                i = Math.max(-1, i - 2);
            }
        }
        return applied;
    }

    /** Compares the state after a swap with the one before it, as do the next two. */
    private static int byKinds(Swap swap, int[] kinds) {
        for (int part : swap.touched()) {
            if (kinds[swap.partners()[part]] != kinds[part]) {
                return kinds[swap.partners()[part]] - kinds[part];
            }
        }
        return 0;
    }

    private int byRanks(Swap swap, int[] vector) {
        for (int part : swap.touched()) {
            int after = swap.after(vector, part);
            if (after != vector[part]) {
                return ranks[part][after] - ranks[part][vector[part]];
            }
        }
        return 0;
    }

    private int byTimers(Swap swap, int[] vector, int[] firstTimers, long[] lateness) {
        for (int part : swap.touched()) {
            int arriving = firstTimers[swap.partners()[part]];
            for (int timer = 0; timer < automata.timers(vector[part]); timer++) {
                if (lateness[arriving + timer] != lateness[firstTimers[part] + timer]) {
                    return Long.compare(lateness[arriving + timer], lateness[firstTimers[part] + timer]);
                }
            }
        }
        return 0;
    }
}
