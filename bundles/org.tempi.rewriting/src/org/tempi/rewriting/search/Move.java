package org.tempi.rewriting.search;

import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.theory.Rule;

/** A transition, and the normal form that it leads to. */
public record Move(Rule rule, Term target) {}
