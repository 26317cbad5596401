/**
 * Order-sorted signatures, and their terms modulo associativity, commutativity and a unit.
 *
 * <p>May use: nothing.
 */
package org.tempi.rewriting.term;
