package org.tempi.rewriting.reduce;

import java.util.Optional;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.theory.Rule;

/**
 * One step of a reduction, on a part of the term.
 *
 * @param equation nothing if a built-in operation was evaluated
 * @param depth within how many conditions it was taken
 */
public record Step(Term redex, Term result, Optional<Rule> equation, int depth) {}
