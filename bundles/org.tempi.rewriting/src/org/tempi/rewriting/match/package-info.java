/**
 * Matching of order-sorted terms modulo associativity, commutativity and a unit, by backtracking.
 *
 * <p>May use: core.budget, rewriting.term.
 */
package org.tempi.rewriting.match;
