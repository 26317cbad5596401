/**
 * The semantics of the π-calculus and its timed form, on compiled code.
 *
 * <p>May use: core.*, lts.system, lts.timer, process.term, process.semantics.
 */
package org.tempi.process.pi;
