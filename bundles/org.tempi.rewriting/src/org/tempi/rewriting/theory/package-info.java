/**
 * A theory's equations and transitions, what they leave of its constructors, and the claims about it.
 *
 * <p>May use: core.*, rewriting.term.
 */
package org.tempi.rewriting.theory;
