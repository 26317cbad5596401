/**
 * Decides what a statement in a theory asks, and words the answer.
 *
 * <p>May use: core.*, rewriting.*.
 */
package org.tempi.rewriting.check;
