/**
 * Deciding a relation between two terms. Each class named By... is one method, and a scheduler gives them turns.
 *
 * <p>May use: core.*, lts.*, process.term, process.semantics, process.ccs, process.pi, process.structure.
 */
package org.tempi.process.relation;
