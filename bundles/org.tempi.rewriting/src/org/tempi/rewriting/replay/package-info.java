/**
 * Checks proofs of laws. It has its own substitution, constructors, induction schemes and arithmetic, and neither matches nor reduces.
 *
 * <p>May use: core.*, rewriting.term, rewriting.theory, rewriting.proof.
 */
package org.tempi.rewriting.replay;
