/**
 * Checks proofs. It reads terms and the statements of the axioms, and calls nothing of the search: binding, arithmetic,
 * contexts, side conditions and schemas are all written here a second time, on terms without spellings for their bound
 * names.
 *
 * <p>May use: core.*, process.term, algebra.axiom.
 */
package org.tempi.algebra.replay;
