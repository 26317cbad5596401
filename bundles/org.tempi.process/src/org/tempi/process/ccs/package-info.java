/**
 * The semantics of CCS and RtCCS, on shared nodes and as networks of components.
 *
 * <p>May use: core.*, lts.*, process.term, process.data, process.semantics.
 */
package org.tempi.process.ccs;
