/**
 * What to draw or simulate, and its layout as SVG or DOT.
 *
 * <p>May use: core.*, lts.explicit, process.term, process.explore, lang.*, ide.automata.
 */
package org.tempi.ide.explore;
