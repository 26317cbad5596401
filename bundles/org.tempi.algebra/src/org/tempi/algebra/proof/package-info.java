/**
 * The search for proofs. It gives out none that the checker has not accepted.
 *
 * <p>May use: core.*, lts.system, process.term, algebra.axiom, algebra.replay.
 */
package org.tempi.algebra.proof;
