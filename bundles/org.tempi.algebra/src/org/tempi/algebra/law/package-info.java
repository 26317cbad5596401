/**
 * The entry point for laws: a proof, or else instances.
 *
 * <p>May use: core.*, process.term, process.data, process.ccs, process.check, algebra.*.
 */
package org.tempi.algebra.law;
