package org.tempi.rewriting.proof;

import java.util.List;
import org.tempi.rewriting.term.Term;

/** A term, and what it is rewritten to step by step. */
public record Chain(Term start, List<Step> steps, Term end) {
    /** Where the context has its {@linkplain Names#hole hole}, one term is replaced by another. */
    public record Step(Term context, Term before, Term after, Reason reason) {}

    public Chain {
        steps = List.copyOf(steps);
    }

    public static Chain of(Term term) {
        return new Chain(term, List.of(), term);
    }
}
