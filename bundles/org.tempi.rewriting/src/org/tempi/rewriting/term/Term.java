package org.tempi.rewriting.term;

import java.util.List;

/** An immutable term. Terms that are equal modulo the axioms of their operations are equal, and comparing them takes little stack. */
public abstract sealed class Term permits Application, Numeral, Variable {
    public static final int NUMERAL = -1;
    public static final int VARIABLE = -2;

    final Head head;
    final int hash;

    Term(Head head, int hash) {
        this.head = head;
        this.hash = hash;
    }

    static int mix(int soFar, int next) {
        int product = (soFar * 31 + next) * 0x9E3779B1;
        return product ^ product >>> 15;
    }

    /** The index of the operation on top, or else {@link #NUMERAL} or {@link #VARIABLE}. */
    public final int tag() {
        return head.tag;
    }

    /** Whether it has a built-in operation on top. */
    public final boolean is(Builtin builtin) {
        return head.operation != null && head.operation.is(builtin);
    }

    /** Those of an application; others have none. */
    public List<Term> arguments() {
        return List.of();
    }

    @Override
    public final boolean equals(Object other) {
        return this == other || other instanceof Term term && hash == term.hash && TermOrder.same(this, term);
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    /** As it is written in a theory, cut short if it is long. */
    @Override
    public final String toString() {
        return TermPrinter.brief(this);
    }
}
