package org.tempi.engine.term;

/** A piece of a model. The engine knows no source positions; a front end finds them by the identity of the piece. */
public sealed interface Syntax permits Term, Expr, Formula.Pattern {}
