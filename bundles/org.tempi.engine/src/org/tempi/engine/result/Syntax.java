package org.tempi.engine.result;

/** A piece of a model. A checker knows no source positions; a front end finds them by the identity of the piece. */
public interface Syntax {}
