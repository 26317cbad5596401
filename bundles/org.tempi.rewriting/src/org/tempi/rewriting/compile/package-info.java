/**
 * Turns the equations of a theory into JVM bytecode, each operation into a matching automaton with its right sides.
 *
 * <p>May use: core.budget, rewriting.term, rewriting.theory.
 */
package org.tempi.rewriting.compile;
