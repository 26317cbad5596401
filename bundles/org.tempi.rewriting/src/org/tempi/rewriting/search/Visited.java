package org.tempi.rewriting.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.tempi.rewriting.term.Term;

/** The states found so far, in order, each with the one that it was found from. */
final class Visited {
    private final List<Term> states = new ArrayList<>();
    private final IntArrayList parents = new IntArrayList();

    /** Open addressing. An entry is a hash above an index plus one, so that a miss touches no term. */
    private long[] table = new long[64];

    /** False if it is known. */
    boolean add(Term state, int parent) {
        int hash = state.hashCode();
        int mask = table.length - 1;
        int place = hash & mask;
        for (long entry; (entry = table[place]) != 0; place = place + 1 & mask) {
            if ((int) (entry >> Integer.SIZE) == hash
                    && states.get((int) entry - 1).equals(state)) {
                return false;
            }
        }
        states.add(state);
        parents.add(parent);
        table[place] = (long) hash << Integer.SIZE | states.size();
        if (states.size() > table.length / 2) {
            grow();
        }
        return true;
    }

    private void grow() {
        long[] larger = new long[Math.multiplyExact(table.length, 2)];
        int mask = larger.length - 1;
        for (long entry : table) {
            if (entry != 0) {
                int place = (int) (entry >> Integer.SIZE) & mask;
                while (larger[place] != 0) {
                    place = place + 1 & mask;
                }
                larger[place] = entry;
            }
        }
        table = larger;
    }

    int size() {
        return states.size();
    }

    Term state(int index) {
        return states.get(index);
    }

    int parent(int index) {
        return parents.getInt(index);
    }
}
