/**
 * The states that a theory's transitions reach, and the shortest way to one that matches a pattern.
 *
 * <p>May use: core.*, rewriting.term, rewriting.theory, rewriting.reduce.
 */
package org.tempi.rewriting.search;
