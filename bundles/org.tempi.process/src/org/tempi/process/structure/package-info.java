/**
 * Structural congruence, by standard forms.
 *
 * <p>May use: core.*, lts.system, process.term, process.data, process.semantics.
 */
package org.tempi.process.structure;
