package org.tempi.rewriting.refute;

import java.util.Map;
import java.util.Optional;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/**
 * What came of trying a statement on instances.
 *
 * @param agreed how many met the condition and the claim
 * @param excluded how many did not meet the condition
 * @param unfinished how many took too long
 * @param stuck the first whose condition got stuck, or whose sides did so in different ways
 * @param endless the first of the very smallest whose reduction did not end
 */
public record Findings(
        int agreed,
        int excluded,
        int undecided,
        int unfinished,
        Optional<Instance> counterexample,
        Optional<Instance> stuck,
        Optional<Map<Variable, Term>> endless) {
    /** Values of the variables, and two terms with their normal forms. For a stuck condition the second is {@code true}. */
    public record Instance(Map<Variable, Term> values, Term left, Term right, Term leftValue, Term rightValue) {}
}
