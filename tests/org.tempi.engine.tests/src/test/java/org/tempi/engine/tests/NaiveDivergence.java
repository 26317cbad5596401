package org.tempi.engine.tests;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Divergence as in van Glabbeek, Luttik and Trčka, "Branching Bisimilarity with Explicit Divergence": for each endless silent run of one
 * side, one or more silent steps lead the other side to a state that is related to some state of the run.
 */
final class NaiveDivergence {
    private NaiveDivergence() {}

    /** The states of each run that ends when it first comes back to one of them. Every endless run passes all of one such set. */
    static <T> Set<Set<T>> runs(T start, Function<T, Set<T>> silentSteps) {
        Set<Set<T>> runs = new HashSet<>();
        List<List<T>> paths = new ArrayList<>(List.of(List.of(start)));
        for (int i = 0; i < paths.size(); i++) {
            if (paths.size() > 5_000) {
                throw new NaiveRules.TooLarge();
            }
            List<T> path = paths.get(i);
            for (T next : silentSteps.apply(path.get(path.size() - 1))) {
                if (path.contains(next)) {
                    runs.add(Set.copyOf(path));
                } else {
                    List<T> longer = new ArrayList<>(path);
                    longer.add(next);
                    paths.add(longer);
                }
            }
        }
        return runs;
    }

    static <T> Set<T> answers(T defender, Function<T, Set<T>> silentSteps) {
        return NaiveRules.closure(silentSteps.apply(defender), silentSteps);
    }
}
