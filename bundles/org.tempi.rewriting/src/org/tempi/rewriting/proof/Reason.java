package org.tempi.rewriting.proof;

import java.util.List;
import java.util.Map;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/** Why a term may replace another. */
public sealed interface Reason {
    /**
     * They are the sides of an instance, in either order.
     *
     * @param settled takes each condition to {@code true}; for {@code otherwise}, also something that each other equation needs to
     *     {@code false}
     */
    record Instance(Source source, Map<Variable, Term> values, List<Chain> settled) implements Reason {}

    /** A fact of the goal says so. */
    record Fact(Term fact) implements Reason {}

    /** It follows from what the built-in operation on top means. */
    record Evaluation() implements Reason {}

    /** A comparison is replaced by a truth value, since the facts contradict the other one. */
    record Arithmetic(Certificate certificate) implements Reason {}
}
