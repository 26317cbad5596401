package org.tempi.lts.zonegraph;

import java.util.Optional;
import java.util.function.IntFunction;
import org.tempi.lts.zone.Federation;

/**
 * A finished set of states.
 *
 * @param sets its part in each node that is not within a tick
 * @param proof the equations of which it is the least solution, if it is
 */
record Fact(IntFunction<Federation> sets, Optional<Solution> proof) {
    static Fact of(IntFunction<Federation> sets) {
        return new Fact(sets, Optional.empty());
    }

    boolean holdsAtStart(Snapshot graph) {
        return sets.apply(Snapshot.START).contains(graph.startValues());
    }
}
