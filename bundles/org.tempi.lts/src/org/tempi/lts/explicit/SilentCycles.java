package org.tempi.lts.explicit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Label;

/** The strongly connected components of the silent steps, by Tarjan's algorithm without recursion. */
public final class SilentCycles {
    private SilentCycles() {}

    /** The components are numbered so that a silent step never leads to a higher one. */
    public static Classes of(Lts lts, Budget budget) {
        int[] component = new int[lts.states()];
        int[] low = new int[lts.states()];
        Arrays.fill(component, -1);
        IntArrayList open = new IntArrayList();
        // Triples of a state, its next transition, and its place among the open states.
        IntArrayList path = new IntArrayList();
        int count = 0;
        // Most steps lead to higher states, so this way round the result is nearly the order of storage, backwards.
        for (int root = lts.states() - 1; root >= 0; root--) {
            int entering = component[root] < 0 ? root : -1;
            while (entering >= 0 || !path.isEmpty()) {
                budget.spend(1);
                if (entering >= 0) {
                    open.add(entering);
                    low[entering] = open.size();
                    path.add(entering);
                    path.add(lts.offsets()[entering]);
                    path.add(open.size());
                    entering = -1;
                }
                int top = path.size() - 3;
                int state = path.getInt(top);
                int step = path.getInt(top + 1);
                for (; step < lts.offsets()[state + 1]; step++) {
                    int target = lts.targets()[step];
                    if (lts.labels()[step] == Label.TAU && component[target] < 0) {
                        if (low[target] == 0) {
                            entering = target;
                            break;
                        }
                        low[state] = Math.min(low[state], low[target]);
                    }
                }
                path.set(top + 1, step);
                if (entering < 0) {
                    if (low[state] == path.getInt(top + 2)) {
                        while (open.size() >= low[state]) {
                            component[open.popInt()] = count;
                        }
                        count++;
                    }
                    path.size(top);
                }
            }
        }
        return new Classes(count, component);
    }
}
