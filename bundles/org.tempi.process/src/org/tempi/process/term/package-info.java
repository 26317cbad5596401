/**
 * The syntax of the calculi as values: terms, expressions and claims, how they are printed, and what can be told
 * without running them.
 *
 * <p>May use: core.*, lts.system, lts.logic.
 */
package org.tempi.process.term;
