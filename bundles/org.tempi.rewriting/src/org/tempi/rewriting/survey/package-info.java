/**
 * What the searches for proofs and for counterexamples both need: which operations call which, and shares of work.
 *
 * <p>May use: core.*, rewriting.term, rewriting.theory.
 */
package org.tempi.rewriting.survey;
