package org.tempi.rewriting.term;

import java.util.BitSet;

/** A sort of one {@link Signature}. */
public final class Sort {
    private final String name;
    private final boolean hidden;
    final int index;

    /** The indices of this sort and all above it. Like the rest, it is fixed once the signature is built. */
    final BitSet above = new BitSet();

    int kind;
    boolean greatest;
    boolean aboveIntegers;
    boolean nearIntegers;

    Sort(String name, boolean hidden, int index) {
        this.name = name;
        this.hidden = hidden;
        this.index = index;
        kind = index;
        above.set(index);
    }

    public String name() {
        return name;
    }

    public boolean isHidden() {
        return hidden;
    }

    /** Whether this is the other sort or a subsort of it. */
    public boolean isWithin(Sort other) {
        return above.get(other.index);
    }

    /** Whether subsort declarations connect the two. */
    public boolean hasKindOf(Sort other) {
        return kind == other.kind;
    }

    public boolean hasKindOfIntegers() {
        return nearIntegers;
    }

    /** Whether it holds every term of its kind. */
    public boolean isGreatest() {
        return greatest;
    }

    public boolean holds(Term term) {
        if (term instanceof Application) {
            return term.head.sorts.get(index);
        }
        return term instanceof Variable variable ? variable.sort().isWithin(this) : aboveIntegers;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof Sort sort
                        && index == sort.index
                        && name.equals(sort.name)
                        && hidden == sort.hidden
                        && above.equals(sort.above);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
