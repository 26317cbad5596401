/**
 * What to draw or simulate, and its layout as SVG or DOT.
 *
 * <p>May use: core.*, lts.system, lts.explicit, lts.aut, process.term, process.explore, rewriting.*, lang.*, ide.assist, ide.automata.
 */
package org.tempi.ide.explore;
