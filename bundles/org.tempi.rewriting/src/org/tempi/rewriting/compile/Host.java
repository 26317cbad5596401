package org.tempi.rewriting.compile;

import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Term;

/** What compiled equations leave to the interpreter. Arguments and results are normal forms. */
public interface Host {
    /** Counts an application of the equation with this index in the theory. */
    void step(int equation);

    Term apply(Operation operation, Term left, Term right);

    Term apply(Operation operation, Term[] arguments);

    /** Notes a term that no equation rewrites, and gives it back. */
    Term irreducible(Term term);

    /** Whether an equation that does not match a term might, were the values of its stuck parts known. */
    boolean isInDoubt(Term term);

    /**
     * The normal form of a term with a lazy operation on top, whose first argument is stuck.
     *
     * @param values those of the variables of the term, from left to right
     */
    Term suspend(Term first, Term lazy, Term[] values);
}
