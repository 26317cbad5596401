package org.tempi.rewriting.theory;

import java.util.Optional;
import org.tempi.rewriting.term.Term;

/**
 * What a {@code law} or a {@code refute} says of all values of its variables. For {@code law b}, the right side is {@code true}.
 *
 * @param label empty if it has none
 * @param behavioural whether it says {@code ~} and not {@code =}
 */
public record Property(String label, Term left, Term right, Optional<Term> condition, boolean behavioural) {}
