/**
 * The axioms, and rewriting a term by one of them where its side conditions hold.
 *
 * <p>May use: core.*, lts.system, process.term, process.semantics, process.ccs.
 */
package org.tempi.algebra.axiom;
