package org.tempi.rewriting.proof;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/** One step of a proof, read from the goal to what remains to be shown. */
public sealed interface Inference {
    /** The sides are the same, or a fact is {@code false}. */
    record Evident() implements Inference {}

    /** Both sides are rewritten. */
    record Rewrite(Chain left, Chain right) implements Inference {}

    /** A fact is rewritten, and the result is a fact. */
    record Derive(Chain fact) implements Inference {}

    /** {@code left == right} is rewritten, and the result is the claim. */
    record Restate(Chain equality) implements Inference {}

    /** A Boolean claim is taken apart at its top. */
    record Unpack() implements Inference {}

    /** The sides have one operation on top, and their arguments are to be equal. */
    record Congruence() implements Inference {}

    /** A condition is true, or else false. */
    record Split(Term condition) implements Inference {}

    /** It is a fact that the variable equals the value. */
    record Substitute(Variable variable, Term value) implements Inference {}

    /** The subject is an instance of one of the patterns, whose variables are new. */
    record Cases(Term subject, List<Term> patterns) implements Inference {}

    /** Like {@link Cases}, and the statement holds for the parts of each pattern, whatever its other variables are. */
    record Induction(Variable variable, List<Term> patterns) implements Inference {}

    /** If the integer is not negative, the statement holds wherever it is less. */
    record Measure(Term integer) implements Inference {}

    /** An instance of a law or a hypothesis is a fact. */
    record Use(Source source, Map<Variable, Term> values) implements Inference {}

    /** The goal is an instance of the premise. */
    record Generalise(Map<Variable, Term> values) implements Inference {}

    /**
     * The operations of the basis cannot tell the sides apart, and no other operation tells apart what they cannot.
     *
     * @param lookahead 0 if the hypotheses may be used under other operations; or else how deep those may look into a state
     */
    record Coinduction(Set<Operation> basis, int lookahead) implements Inference {}
}
