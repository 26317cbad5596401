/**
 * Strategies and counterexamples in the user's words: plays, distinguishing formulas and witnesses.
 *
 * <p>May use: core.*, lts.*, process.term.
 */
package org.tempi.process.explain;
