package org.tempi.rewriting.theory;

import java.util.List;
import java.util.Optional;
import org.tempi.rewriting.term.Term;

/** What a statement in a theory asks, without its {@code not}. */
public sealed interface TheoryClaim {
    /** {@code check left = right} */
    record Equal(Term left, Term right) implements TheoryClaim {}

    /** {@code check term} */
    record True(Term term) implements TheoryClaim {}

    /** {@code reduce term} */
    record Reduce(Term term) implements TheoryClaim {}

    /** {@code check start ==> pattern if condition} */
    record Reaches(Term start, Term pattern, Optional<Term> condition) implements TheoryClaim {}

    /** @param earlier the laws before it, those of base theories first; one may serve as a lemma once it is proved */
    record Law(Property property, List<Property> earlier) implements TheoryClaim {}

    /** {@code refute}: holds if the law has a counterexample, and fails if it is proved. */
    record Refute(Law law) implements TheoryClaim {}
}
