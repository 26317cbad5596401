/**
 * Timed automata with data: the weakest condition for their bisimilarity, by quantifier elimination in Z3.
 *
 * <p>May use: core.*.
 */
package org.tempi.symbolic;
