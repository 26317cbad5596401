package org.tempi.rewriting.match;

import java.util.Arrays;
import org.tempi.core.budget.Budget;
import org.tempi.rewriting.term.Term;

/** The values of a pattern's variables, by slot, while it is matched. */
public final class Bindings {
    private final Term[] values;
    private final int[] trail;
    private int bound;
    final Budget budget;

    /** What an associative subject has on either side of the matched part, or null. */
    Term before;

    Term after;

    /** @param slots at least the number of variables; further ones are the caller's */
    public Bindings(int slots, Budget budget) {
        values = new Term[slots];
        trail = new int[slots];
        this.budget = budget;
    }

    /** The live array, in which an unbound slot is null. */
    public Term[] values() {
        return values;
    }

    public void clear() {
        Arrays.fill(values, null);
        bound = 0;
        before = null;
        after = null;
    }

    /** Whether the match left some arguments of the subject aside. */
    public boolean isPartial() {
        return before != null || after != null;
    }

    /** The subject of a partial match, with the matched part replaced. */
    public Term[] around(Term replacement) {
        if (before == null) {
            return new Term[] {replacement, after};
        }
        return after == null ? new Term[] {before, replacement} : new Term[] {before, replacement, after};
    }

    void bind(int slot, Term value) {
        values[slot] = value;
        trail[bound++] = slot;
    }

    int mark() {
        return bound;
    }

    void undo(int mark) {
        while (bound > mark) {
            values[trail[--bound]] = null;
        }
    }
}
