/**
 * Reduces terms to normal form by equations and built-in operations, innermost first.
 *
 * <p>May use: core.*, rewriting.term, rewriting.theory, rewriting.match, rewriting.compile.
 */
package org.tempi.rewriting.reduce;
