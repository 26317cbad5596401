package org.tempi.ide.explore;

import java.util.List;
import org.tempi.process.explore.Graph;

/** What stands out in the graph of a search. A graph that has marks implements this. */
public interface Marks {
    Marks NONE = new Marks() {};

    static Marks of(Graph graph) {
        return graph instanceof Marks marks ? marks : NONE;
    }

    /** Whether a state is one of those that are looked for. */
    default boolean isGoal(int state) {
        return false;
    }

    /** The states of the shortest path to a goal, from the initial one on; none if no path is known. */
    default List<Integer> path() {
        return List.of();
    }

    default boolean isOnPath(int source, Graph.Arc arc) {
        return false;
    }
}
