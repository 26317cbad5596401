package org.tempi.core.result;

/** A piece of a model. A checker knows no source positions; a front end finds them by the identity of the piece. */
public interface Syntax {}
