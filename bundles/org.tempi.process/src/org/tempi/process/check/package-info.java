/**
 * The entry point for checks on processes: it has a claim decided, and words the verdict.
 *
 * <p>May use: core.*, lts.*, process.term, process.semantics, process.ccs, process.pi, process.structure,
 * process.relation, process.explain.
 */
package org.tempi.process.check;
