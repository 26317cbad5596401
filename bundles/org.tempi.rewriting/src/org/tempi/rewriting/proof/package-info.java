/**
 * Proofs of laws as data: what the search hands to the checker. Nothing here judges a proof.
 *
 * <p>May use: rewriting.term, rewriting.theory.
 */
package org.tempi.rewriting.proof;
