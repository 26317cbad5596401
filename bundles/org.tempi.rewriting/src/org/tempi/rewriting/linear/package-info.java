/**
 * Polynomials over terms, and linear integer arithmetic that gives certificates.
 *
 * <p>May use: rewriting.term, rewriting.proof.
 */
package org.tempi.rewriting.linear;
